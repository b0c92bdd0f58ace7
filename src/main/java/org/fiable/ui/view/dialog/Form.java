package org.fiable.ui.view.dialog;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.fiable.text.Language;
import org.fiable.ui.view.Widgets;

/** Labelled controls in two columns. */
final class Form extends GridPane {
    private final Language language;

    Form(Language language) {
        super(12, 8);
        this.language = language;
    }

    /** Adds a row, whose label names the first control in it. */
    Form row(String key, Node first, Node... more) {
        Label label = Widgets.label(language.say(key));
        label.setLabelFor(first);
        label.setMinWidth(USE_PREF_SIZE);
        HBox controls = Widgets.row(8, Widgets.grown(first));
        controls.getChildren().addAll(more);
        setHgrow(controls, Priority.ALWAYS);
        addRow(getRowCount(), label, controls);
        return this;
    }

    void heading(String key) {
        add(Widgets.label(language.say(key), "shelf", "form-heading"), 0, getRowCount(), 2, 1);
    }
}
