package org.fiable.ui.view.options;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.study.Study;
import org.fiable.text.Language;
import org.fiable.ui.controller.OptionsController;
import org.fiable.ui.model.ReadOnlyWorkspace;
import org.fiable.ui.view.Fold;
import org.fiable.ui.view.Widgets;

/** The options of the analysis in view: the common ones, and the rest under "More". */
public final class OptionsForm extends VBox {
    private final Language language;
    private final OptionsController options;
    private List<OptionControl> controls = List.of();
    private Optional<Analysis> analysis = Optional.empty();

    public OptionsForm(Language language, ReadOnlyWorkspace workspace, OptionsController options) {
        super(13);
        this.language = language;
        this.options = options;
        getStyleClass().add("options");
        workspace.follow(state -> {
            Optional<Analysis> now = state.task().map(Study.Task::analysis);
            if (!now.equals(analysis)) {
                analysis = now;
                now.ifPresent(found -> build(found, state.settings()));
            }
            now.ifPresent(found -> controls.forEach(control -> {
                control.show(state);
                Widgets.show(control.box(), found.applies(control.option(), state.settings()));
            }));
        });
    }

    private void build(Analysis shown, Settings settings) {
        controls = shown.options().stream()
                .filter(option -> option.place() != Option.Place.PLAN && option.place() != Option.Place.ELSEWHERE)
                .map(option -> new OptionControl(language, options, option, "option-"))
                .toList();
        var rest = new VBox(13);
        getChildren().clear();
        controls.forEach(control -> (control.option().place() == Option.Place.MORE ? rest : this)
                .getChildren()
                .add(control.explained()));
        var more = Widgets.named("more-options", new Fold(language.say("options.more"), rest));
        more.open()
                .set(controls.stream()
                        .map(OptionControl::option)
                        .anyMatch(option -> option.place() == Option.Place.MORE && settings.has(option)));
        if (!rest.getChildren().isEmpty()) {
            getChildren().add(more);
        }
    }
}
