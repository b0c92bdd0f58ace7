package org.fiable.ui.view.grid;

import atlantafx.base.theme.Styles;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.fiable.data.Search;
import org.fiable.text.Language;
import org.fiable.ui.controller.SearchController;
import org.fiable.ui.view.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Find and replace, above the table. Enter finds the next cell, and Escape puts the bar away. */
final class SearchBar extends VBox {
    private final SearchController controller;
    private final TextField text;
    private final TextField replacement;
    private final CheckBox whole;
    private final CheckBox inColumn;

    SearchBar(Language language, SearchController controller, Runnable closed) {
        super(4);
        this.controller = controller;
        text = field(language, "find");
        replacement = field(language, "replace");
        whole = Widgets.named("search-whole", new CheckBox(language.say("search.whole")));
        inColumn = Widgets.named("search-column", new CheckBox(language.say("search.column")));
        Runnable close = () -> {
            Widgets.show(this, false);
            closed.run();
        };
        Runnable replace = () -> controller.replace(search(), replacement.getText());
        text.setOnAction(event -> controller.next(search()));
        replacement.setOnAction(event -> replace.run());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close.run();
                event.consume();
            }
        });
        getChildren()
                .addAll(
                        Widgets.row(
                                2,
                                Widgets.grown(text),
                                Widgets.named(
                                        "search-next",
                                        Widgets.tool(
                                                Feather.ARROW_DOWN,
                                                language.say("search.next"),
                                                () -> controller.next(search()))),
                                Widgets.tool(Feather.X, language.say("search.close"), close)),
                        Widgets.row(
                                4,
                                Widgets.grown(replacement),
                                Widgets.named(
                                        "search-one",
                                        Widgets.button(language.say("search.one"), replace, Styles.SMALL)),
                                Widgets.named(
                                        "search-all",
                                        Widgets.button(
                                                language.say("search.all"),
                                                () -> controller.replaceAll(search(), replacement.getText()),
                                                Styles.SMALL))),
                        new FlowPane(12, 2, whole, inColumn));
        getStyleClass().add("search-bar");
        Widgets.show(this, false);
    }

    void open() {
        Widgets.show(this, true);
        text.requestFocus();
        text.selectAll();
    }

    private Search search() {
        return controller.search(text.getText(), whole.isSelected(), inColumn.isSelected());
    }

    private static TextField field(Language language, String name) {
        var field = Widgets.named("search-" + name, Widgets.styled(new TextField(), Styles.SMALL));
        field.setPromptText(language.say("search." + name));
        field.setAccessibleText(field.getPromptText());
        field.setPrefColumnCount(4);
        return field;
    }
}
