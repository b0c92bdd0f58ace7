package org.fiable.ui.view.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import org.fiable.analysis.Option;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.study.Study;
import org.fiable.text.Language;
import org.fiable.ui.model.Workspace;
import org.fiable.ui.view.Widgets;

/** A chip for each other life analysis of the study. Any number may be on. */
final class LinksControl extends FlowPane {
    private final Language language;
    private final String id;
    private final Consumer<String> write;
    private final Map<String, ToggleButton> chips = new LinkedHashMap<>();

    LinksControl(Language language, String id, Consumer<String> write) {
        super(4, 4);
        this.language = language;
        this.id = id;
        this.write = write;
        build(List.of());
    }

    /** A link to an analysis that has gone keeps its chip until it is turned off. */
    void show(Workspace.State state, String text) {
        Study study = state.study();
        List<String> chosen = Option.Links.split(text);
        List<String> offered = Stream.concat(
                        study.places().stream()
                                .filter(place -> !place.equals(state.place())
                                        && study.task(place).analysis() instanceof LifeAnalysis)
                                .map(study::nameOf),
                        chosen.stream())
                .distinct()
                .toList();
        if (!offered.equals(List.copyOf(chips.keySet()))) {
            build(offered);
        }
        chips.forEach((name, chip) -> chip.setSelected(chosen.contains(name)));
    }

    private void build(List<String> names) {
        chips.clear();
        for (String name : names) {
            var chip = Widgets.named(id + "-" + chips.size(), Widgets.styled(new ToggleButton(name), "chip"));
            chip.setMnemonicParsing(false);
            chip.setMaxWidth(260);
            chip.setOnAction(event -> write.accept(chips.entrySet().stream()
                    .filter(one -> one.getValue().isSelected())
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining("\n"))));
            chips.put(name, chip);
        }
        getChildren().setAll(chips.values());
        if (names.isEmpty()) {
            getChildren().add(Widgets.label(language.say("options.no_table"), "hint"));
        }
    }
}
