package org.fiable.ui.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, made the same way everywhere. */
public final class Widgets {
    private Widgets() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action, String... classes) {
        var button = styled(new Button(text), classes);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** An icon alone, named for tooltips and screen readers. */
    public static Button tool(Ikon icon, String name, Runnable action) {
        Button button = button("", action, Styles.BUTTON_ICON, Styles.FLAT, Styles.SMALL);
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(name);
        button.setTooltip(tip(name));
        return button;
    }

    public static Tooltip tip(String text) {
        var tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(360);
        tip.setShowDelay(Duration.millis(350));
        return tip;
    }

    public static MenuItem item(String text, Runnable action) {
        var item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Region spacer() {
        return grown(new Region());
    }

    public static <N extends Node> N grown(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static HBox row(double spacing, Node... nodes) {
        var row = new HBox(spacing, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Shows a node, or takes it out of the layout. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static ScrollPane scrolling(Node content) {
        var pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Has the pane scroll to whichever of its controls takes the focus. */
    public static ScrollPane followingFocus(ScrollPane pane) {
        Node content = pane.getContent();
        pane.sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((observable, before, owner) -> {
            double seen = pane.getViewportBounds().getHeight();
            double spare = content.getLayoutBounds().getHeight() - seen;
            if (spare > 0
                    && owner != null
                    && Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(content::equals)) {
                Bounds place = content.sceneToLocal(owner.localToScene(owner.getLayoutBounds()));
                double top =
                        Math.min(place.getMinY() - 8, Math.max(pane.getVvalue() * spare, place.getMaxY() + 8 - seen));
                pane.setVvalue(Math.max(0, Math.min(1, top / spare)));
            }
        });
        return pane;
    }

    /** A drop-down list whose items are shown by name. */
    public static <T> ComboBox<T> chooser(List<T> items, Function<T, String> name) {
        var box = new ComboBox<>(FXCollections.observableArrayList(items));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        box.setMaxWidth(Double.MAX_VALUE);
        return box;
    }

    /** Calls the listener now, and whenever the value changes. */
    public static <T> void follow(ObservableValue<T> value, Consumer<T> listener) {
        value.addListener((observable, before, after) -> listener.accept(after));
        listener.accept(value.getValue());
    }

    public static <T> void followList(ObservableList<T> list, Runnable listener) {
        list.addListener((ListChangeListener<T>) change -> listener.run());
        listener.run();
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static String copied() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    public static Image icon(int size) {
        return new Image(
                Objects.requireNonNull(Widgets.class.getResourceAsStream("/org/fiable/icons/fiable-" + size + ".png")));
    }
}
