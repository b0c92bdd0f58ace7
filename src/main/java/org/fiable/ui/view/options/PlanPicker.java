package org.fiable.ui.view.options;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.PlanChoice;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.study.Study;
import org.fiable.text.Language;
import org.fiable.ui.controller.OptionsController;
import org.fiable.ui.model.ReadOnlyWorkspace;
import org.fiable.ui.model.Results;
import org.fiable.ui.model.Workspace;
import org.fiable.ui.view.Widgets;
import org.jspecify.annotations.Nullable;

/** The test plan of a life analysis, and the few options that the chosen plan needs. */
public final class PlanPicker extends VBox {
    private final Language language;
    private final ReadOnlyWorkspace workspace;
    private final Results results;
    private final OptionsController options;
    private final ComboBox<PlanChoice> picker =
            Widgets.named("plan", new ComboBox<>(FXCollections.observableArrayList(PlanChoice.values())));
    private final Label origin = Widgets.label("", "hint");
    private final HBox fields = new HBox(10);
    private List<OptionControl> controls = List.of();
    private Optional<Analysis> analysis = Optional.empty();
    private boolean following;

    public PlanPicker(Language language, ReadOnlyWorkspace workspace, Results results, OptionsController options) {
        super(6);
        this.language = language;
        this.workspace = workspace;
        this.results = results;
        this.options = options;
        getStyleClass().add("plan-picker");
        picker.setCellFactory(list -> new PlanCell(true));
        picker.setButtonCell(new PlanCell(false));
        picker.setVisibleRowCount(PlanChoice.values().length);
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setPrefWidth(100);
        picker.valueProperty().addListener((observable, before, plan) -> {
            if (!following && plan != null) {
                options.choose(plan);
            }
        });
        Label title = Widgets.label(language.say("option.plan"), "shelf");
        title.setLabelFor(picker);
        getChildren().addAll(Widgets.row(6, title, Widgets.spacer(), origin), picker, fields);
        workspace.follow(state -> show());
        Widgets.follow(results.report(), report -> show());
    }

    private void show() {
        Workspace.State state = workspace.state();
        Optional<Analysis> now = state.task().map(Study.Task::analysis);
        if (!now.equals(analysis)) {
            analysis = now;
            controls = now.stream()
                    .flatMap(found -> found.options().stream())
                    .filter(option -> option.place() == Option.Place.PLAN)
                    .map(option -> new OptionControl(language, options, option, "option-"))
                    .toList();
            fields.getChildren()
                    .setAll(controls.stream()
                            .map(control -> Widgets.grown(control.stacked()))
                            .toList());
        }
        boolean life = now.filter(found -> found.options().contains(LifeOptions.STOPPING))
                .isPresent();
        Optional<PlanChoice> stated = life ? PlanChoice.shown(state.settings()) : Optional.empty();
        Optional<PlanChoice> plan = stated.or(() -> results.report().get().flatMap(PlanChoice::usedIn))
                .or(() -> Optional.of(PlanChoice.MULTI));
        following = true;
        picker.setValue(plan.orElseThrow());
        following = false;
        origin.setText(life && stated.isEmpty() ? language.say("plan.from_rows") : "");
        Widgets.show(picker, life);
        Widgets.show(getChildren().get(0), life);
        // A dated table has its end of observation in its reading.
        boolean dated = state.data().reading().layout().isDated();
        for (int i = 0; i < controls.size(); i++) {
            Option<?> option = controls.get(i).option();
            controls.get(i).show(state);
            Widgets.show(
                    fields.getChildren().get(i),
                    (life
                                    ? plan.orElseThrow().asksFor(option)
                                    : !(dated && option.name().equals(CommonOptions.STOP.name())))
                            || state.settings().has(option));
        }
        Widgets.show(fields, fields.getChildren().stream().anyMatch(Node::isVisible));
        Widgets.show(this, life || fields.isVisible());
    }

    private final class PlanCell extends ListCell<PlanChoice> {
        private final boolean listed;

        PlanCell(boolean listed) {
            this.listed = listed;
            getStyleClass().add("plan-cell");
        }

        @Override
        protected void updateItem(@Nullable PlanChoice plan, boolean empty) {
            super.updateItem(plan, empty);
            setText(null);
            if (plan == null || empty) {
                setGraphic(null);
                return;
            }
            Label sentence = Widgets.label(language.say(plan.sentence()), "hint");
            sentence.setWrapText(!listed);
            Label name = Widgets.label(language.say(plan.label()), "card-title");
            var words = new VBox(name, sentence);
            words.setAlignment(Pos.CENTER_LEFT);
            if (!listed) {
                words.prefWidthProperty().bind(picker.widthProperty().subtract(116));
                name.setWrapText(true);
                Widgets.show(sentence, !plan.hasReplacement());
            }
            setId(listed ? "plan-" + Option.id(plan) : null);
            setAccessibleText(name.getText() + ". " + sentence.getText());
            setGraphic(Widgets.row(10, new PlanSketch(plan), words));
        }
    }
}
