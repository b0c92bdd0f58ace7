package org.fiable.ui.view.help;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.commonmark.node.Heading;
import org.fiable.text.Language;
import org.fiable.ui.model.Manual;
import org.fiable.ui.view.Look;
import org.fiable.ui.view.Widgets;
import org.fiable.ui.view.Zoomed;

/** The manual, with its contents beside it. It needs no browser and no network. */
public final class HelpWindow extends Zoomed {
    private static final double WIDTH = 1000;

    private final TreeView<Entry> contents = Widgets.named("contents", new TreeView<>(new TreeItem<>()));
    private final ScrollPane scroller = Widgets.named("manual", Widgets.scrolling(new Region()));
    private final Language language;
    private String page = "";

    private record Entry(String title, String topic) {
        @Override
        public String toString() {
            return title;
        }
    }

    private HelpWindow(BorderPane frame, Language language) {
        super(frame);
        this.language = language;
        contents.setShowRoot(false);
        contents.setPrefWidth(236);
        contents.setAccessibleText(language.say("help.contents"));
        contents.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        Manual.pages(language).forEach(name -> contents.getRoot().getChildren().add(outline(name)));
        contents.getSelectionModel().selectedItemProperty().addListener((observable, before, item) -> {
            if (item != null) {
                display(item.getValue().topic);
            }
        });
        frame.setLeft(contents);
        frame.setCenter(scroller);
    }

    /** Opens the manual at a topic, in the window that this owner has for it already or in a new one. */
    public static void show(Window owner, Language language, String topic) {
        Stage stage = Window.getWindows().stream()
                .filter(window -> window.getScene().getRoot() instanceof HelpWindow help
                        && help.language.equals(language)
                        && ((Stage) window).getOwner().equals(owner))
                .map(Stage.class::cast)
                .findFirst()
                .orElseGet(() -> open(owner, language));
        stage.toFront();
        ((HelpWindow) stage.getScene().getRoot()).go(Manual.in(language, topic));
    }

    private static Stage open(Window owner, Language language) {
        var stage = new Stage();
        double height = Math.min(760, Screen.getPrimary().getVisualBounds().getHeight() - 50);
        stage.initOwner(owner);
        stage.setTitle(language.say("window.title", language.say("menu.manual")));
        stage.getIcons().add(Widgets.icon(48));
        var help = new HelpWindow(new BorderPane(), language);
        double wanted = owner.getScene().getRoot() instanceof Zoomed zoomed
                ? zoomed.zoom().get()
                : 1;
        double zoom = Math.max(
                1, Math.min(wanted, Screen.getPrimary().getVisualBounds().getWidth() / (WIDTH + 20)));
        help.zoom().set(zoom);
        stage.setScene(new Scene(help, WIDTH * zoom, height));
        stage.getScene().getStylesheets().add(Look.styleSheet());
        stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE || (event.isShortcutDown() && event.getCode() == KeyCode.W)) {
                stage.close();
            }
        });
        stage.setMinWidth(WIDTH * zoom - 10);
        stage.setMinHeight(Math.min(height, 560));
        stage.show();
        return stage;
    }

    private static TreeItem<Entry> outline(String name) {
        List<String> headings = Manual.children(Manual.page(name)).stream()
                .filter(block -> block instanceof Heading heading && heading.getLevel() <= 2)
                .map(Manual::words)
                .toList();
        var item = new TreeItem<>(new Entry(headings.get(0), name));
        headings.stream()
                .skip(1)
                .forEach(title ->
                        item.getChildren().add(new TreeItem<>(new Entry(title, name + "#" + Manual.anchor(title)))));
        return item;
    }

    private void go(String link) {
        String topic = link.startsWith("#") ? page + link : link;
        contents.getRoot().getChildren().stream()
                .flatMap(item -> Stream.concat(Stream.of(item), item.getChildren().stream()))
                .filter(item -> item.getValue().topic.equals(topic))
                .forEach(item -> {
                    item.setExpanded(true);
                    contents.getSelectionModel().select(item);
                });
        display(topic);
        scroller.requestFocus();
    }

    private void display(String topic) {
        String[] parts = topic.split("#", 2);
        if (!parts[0].equals(page)) {
            page = parts[0];
            scroller.setContent(new PageView(page, language, this::go));
        }
        applyCss();
        layout();
        var view = (PageView) scroller.getContent();
        double spare = view.getHeight() - scroller.getViewportBounds().getHeight();
        scroller.setVvalue(parts.length > 1 && spare > 0 ? Math.min(1, view.top(parts[1]) / spare) : 0);
    }
}
