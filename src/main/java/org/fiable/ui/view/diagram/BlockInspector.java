package org.fiable.ui.view.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.fiable.analysis.system.SystemDesign;
import org.fiable.text.Language;
import org.fiable.ui.model.ReadOnlyWorkspace;
import org.fiable.ui.view.Widgets;
import org.fiable.ui.view.options.LawMenu;

/** The fields of the chosen block: a component's name and behaviour, or how many branches of a vote must work. */
final class BlockInspector extends StackPane {
    private final Language language;

    private final DiagramEditor editor;
    private final TextField name = Widgets.named("block-name", new TextField());
    private final TextField law = Widgets.named("block-law", Widgets.grown(new TextField()));

    private final ComboBox<Integer> needed =
            Widgets.named("block-needed", Widgets.<Integer>chooser(List.of(), String::valueOf));
    private final HBox component;
    private final HBox vote;
    private final Label group;
    private boolean following;

    BlockInspector(Language language, ReadOnlyWorkspace workspace, DiagramEditor editor) {
        this.language = language;

        this.editor = editor;
        name.setPrefColumnCount(9);
        var choices = Widgets.named(
                "block-choices",
                new LawMenu(
                        language,
                        List.of("0.99", "exponential(0.001)", "weibull(2, 1000)", "lognormal(7, 0.5)"),
                        workspace::study,
                        law::setText));
        component = Widgets.row(8, label("diagram.name", name), name, label("diagram.law", law), law, choices);
        vote = Widgets.row(8, label("diagram.needed", needed), needed);
        group = Widgets.label(language.say("diagram.group"), "hint");
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(component, vote, group);
        name.textProperty()
                .addListener((observable, before, text) ->
                        edit("block-name", design -> design.rename(editor.chosen(), text.strip())));
        law.textProperty()
                .addListener((observable, before, text) ->
                        edit("block-law", design -> Optional.of(design.define(editor.chosen(), text))));
        needed.valueProperty()
                .addListener((observable, before, count) ->
                        edit("", design -> Optional.ofNullable(count).map(k -> design.setNeeded(editor.chosen(), k))));
    }

    private Label label(String key, Node control) {
        Label label = Widgets.label(language.say(key), "hint");
        label.setLabelFor(control);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private void edit(String kind, Function<SystemDesign, Optional<SystemDesign.Edit>> edit) {
        if (!following) {
            editor.apply(kind, edit);
        }
    }

    void show(SystemDesign design, List<Integer> path) {
        following = true;
        Optional<String> chosen = design.nameAt(path);
        Optional<List<Integer>> counts = design.voteAt(path);
        component.setVisible(chosen.isPresent());
        vote.setVisible(counts.isPresent());
        group.setVisible(chosen.isEmpty() && counts.isEmpty());
        chosen.filter(text -> !text.equals(name.getText().strip())).ifPresent(name::setText);
        chosen.map(design::definition)
                .filter(text -> !text.equals(law.getText().strip()))
                .ifPresent(law::setText);
        counts.ifPresent(both -> {
            if (needed.getItems().size() != both.get(1)) {
                needed.getItems()
                        .setAll(IntStream.rangeClosed(1, both.get(1)).boxed().toList());
            }
            needed.setValue(both.get(0));
        });
        following = false;
    }
}
