package org.fiable.ui.view.options;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import org.fiable.analysis.Option;
import org.fiable.data.notation.Words;
import org.fiable.text.Language;
import org.fiable.ui.view.Widgets;

/** A button for each of several choices. The last one that is on cannot be turned off, and rare ones wait behind "More". */
final class Chips extends FlowPane {
    private static final String ALL = "all";

    private final Map<String, ToggleButton> chips = new LinkedHashMap<>();
    private final List<String> further;
    private final Button more;

    Chips(Language language, Option.Choices choices, String id, Consumer<String> write) {
        super(4, 4);
        further = choices.all().stream()
                .skip(choices.usual())
                .map(Option.Choice::id)
                .toList();
        for (Option.Choice choice : choices.all()) {
            ToggleButton chip = Widgets.named(
                    id + "-" + choice.id(), Widgets.styled(new ToggleButton(language.say(choice.label())), "chip"));
            chip.setOnAction(event -> {
                chip.setSelected(chip.isSelected() || chosen().findAny().isEmpty());
                write.accept(chosen().collect(Collectors.joining(",")));
            });
            chips.put(choice.id(), chip);
            getChildren().add(chip);
        }
        if (choices.usual() > 3) {
            Runnable all = () -> write.accept(Stream.concat(Stream.of(ALL), chosen().filter(further::contains))
                    .collect(Collectors.joining(",")));
            getChildren()
                    .add(
                            choices.usual(),
                            Widgets.named(
                                    id + "-all",
                                    Widgets.button(language.say("options.all"), all, "chip", Styles.FLAT)));
        }
        more = Widgets.named(
                id + "-more",
                Widgets.button(
                        language.say("options.further"),
                        () -> {
                            showFurther(true);
                            Objects.requireNonNull(chips.get(further.get(0))).requestFocus();
                        },
                        "chip",
                        Styles.FLAT));
        getChildren().add(more);
        showFurther(further.isEmpty());
    }

    void show(String text) {
        List<String> words = Arrays.stream(text.split(",", -1)).map(Words::fold).toList();
        chips.forEach((id, chip) ->
                chip.setSelected(words.contains(Words.fold(id)) || (words.contains(ALL) && !further.contains(id))));
        if (chosen().anyMatch(further::contains)) {
            showFurther(true);
        }
    }

    private Stream<String> chosen() {
        return chips.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey);
    }

    private void showFurther(boolean shown) {
        chips.forEach((id, chip) -> Widgets.show(chip, shown || !further.contains(id)));
        Widgets.show(more, !shown);
    }
}
