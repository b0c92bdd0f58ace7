package org.fiable.ui.view;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import javafx.animation.AnimationTimer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fiable.study.Lesson;
import org.fiable.study.Sample;
import org.fiable.study.StudyFile;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.controller.FileController;
import org.fiable.ui.controller.ImportController;
import org.fiable.ui.model.Autosave;
import org.fiable.ui.model.Preferences;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The first screen: ways to bring data in, recent files, and the samples. */
final class StartScreen {
    private static final int CARD_WIDTH = 224;

    /** The rest are below the edge of a small window, and would delay its first frame. */
    private static final int SHELVES_AT_ONCE = 2;

    private final Language language;
    private final Preferences preferences;
    private final Autosave autosave;
    private final FileController files;
    private final ImportController imports;

    private StartScreen(
            Language language,
            Preferences preferences,
            Autosave autosave,
            FileController files,
            ImportController imports) {
        this.language = language;
        this.preferences = preferences;
        this.autosave = autosave;
        this.files = files;
        this.imports = imports;
    }

    static Node of(
            Language language,
            Preferences preferences,
            Autosave autosave,
            FileController files,
            ImportController imports) {
        return new StartScreen(language, preferences, autosave, files, imports).build();
    }

    private Node build() {
        var logo = new ImageView(Widgets.icon(128));
        logo.setFitWidth(56);
        logo.setFitHeight(56);
        var left = Widgets.styled(
                new VBox(
                        8,
                        Widgets.row(10, logo, Widgets.label("Fiable", "brand")),
                        Widgets.paragraph(language.say("start.tagline"), "tagline"),
                        action("open", Feather.FOLDER, files::open, Styles.ACCENT),
                        action("paste", Feather.CLIPBOARD, () -> imports.paste(Widgets.copied())),
                        action("new", Feather.PLUS, imports::newTable),
                        Widgets.paragraph(language.say("start.drop"), "hint"),
                        recent()),
                "start-side");
        var gallery = Widgets.styled(new VBox(10, recovery()), "gallery");
        Sample.Shelf[] shelves = Sample.Shelf.values();
        Arrays.stream(shelves).limit(SHELVES_AT_ONCE).forEach(shelf -> shelve(gallery, shelf));
        afterFirstFrame(() -> {
            Arrays.stream(shelves).skip(SHELVES_AT_ONCE).forEach(shelf -> shelve(gallery, shelf));
            gallery.getChildren().addAll(Widgets.label(language.say("menu.lessons"), "shelf"), lessons());
        });
        return Widgets.named("start", new HBox(left, Widgets.grown(Widgets.scrolling(gallery))));
    }

    private static void afterFirstFrame(Runnable action) {
        new AnimationTimer() {
            private boolean drawn;

            @Override
            public void handle(long now) {
                if (drawn) {
                    stop();
                    action.run();
                }
                drawn = true;
            }
        }.start();
    }

    private void shelve(VBox gallery, Sample.Shelf shelf) {
        gallery.getChildren()
                .addAll(
                        Widgets.label(language.say(Text.named("shelf", shelf)), "shelf"),
                        new FlowPane(
                                10,
                                10,
                                Arrays.stream(Sample.values())
                                        .filter(sample -> sample.shelf() == shelf)
                                        .map(this::card)
                                        .toArray(Node[]::new)));
    }

    private Node lessons() {
        return new FlowPane(
                10,
                10,
                Arrays.stream(Lesson.values())
                        .map(lesson -> Widgets.named(
                                "start-" + lesson.id(),
                                Widgets.button(language.say(lesson.title()), () -> files.open(lesson))))
                        .toArray(Node[]::new));
    }

    private Button action(String name, Feather icon, Runnable action, String... classes) {
        Button button = Widgets.named("start-" + name, Widgets.button(language.say("start." + name), action, classes));
        button.setGraphic(new FontIcon(icon));
        button.setGraphicTextGap(10);
        button.setAlignment(Pos.CENTER_LEFT);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private Node recent() {
        var list = Widgets.named("recent", new VBox(2));
        Widgets.followList(preferences.recent(), () -> {
            list.getChildren().setAll(Widgets.label(language.say("start.recent"), "shelf"));
            for (Path file : preferences.recent()) {
                var link = new Hyperlink(
                        String.valueOf(file.getFileName()),
                        new FontIcon(StudyFile.isStudy(file) ? Feather.BOOK : Feather.FILE_TEXT));
                link.setMnemonicParsing(false);
                link.setTooltip(Widgets.tip(file.toString()));
                link.setOnAction(event -> files.open(file));
                list.getChildren().add(link);
            }
            if (preferences.recent().isEmpty()) {
                list.getChildren().add(Widgets.paragraph(language.say("start.no_recent"), "hint"));
            }
        });
        return list;
    }

    private Node recovery() {
        var offers = new VBox(6);
        Widgets.followList(autosave.left(), () -> {
            offers.getChildren()
                    .setAll(autosave.left().stream()
                            .map(copy -> {
                                String when = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")
                                        .format(Instant.ofEpochMilli(
                                                        copy.toFile().lastModified())
                                                .atZone(ZoneId.systemDefault()));
                                return Widgets.styled(
                                        Widgets.row(
                                                8,
                                                new FontIcon(Feather.LIFE_BUOY),
                                                Widgets.paragraph(language.say("start.recovered", when)),
                                                Widgets.spacer(),
                                                Widgets.named(
                                                        "restore",
                                                        Widgets.button(
                                                                language.say("start.restore"),
                                                                () -> files.restore(copy),
                                                                Styles.ACCENT)),
                                                Widgets.button(
                                                        language.say("dialog.discard"), () -> files.discard(copy))),
                                        "note",
                                        "warning");
                            })
                            .toList());
            Widgets.show(offers, !offers.getChildren().isEmpty());
        });
        return offers;
    }

    private Button card(Sample sample) {
        Label summary = Widgets.paragraph(language.say(sample.summary()), "hint");
        summary.setMaxWidth(CARD_WIDTH - 24);
        Button card =
                Widgets.named("sample-" + sample.id(), Widgets.button("", () -> files.open(sample), "sample-card"));
        card.setGraphic(new VBox(3, Widgets.label(language.say(sample.title()), "card-title"), summary));
        card.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        card.setAccessibleText(language.say(sample.title()) + ". " + summary.getText());
        card.setPrefSize(CARD_WIDTH, 84);
        card.setMinHeight(84);
        return card;
    }
}
