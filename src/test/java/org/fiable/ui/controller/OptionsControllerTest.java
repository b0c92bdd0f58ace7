package org.fiable.ui.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OptionsControllerTest extends ControllerCase {
    private final OptionsController english = new OptionsController(workspace, Language.ENGLISH.numbers());
    private final OptionsController french =
            new OptionsController(workspace, Language.of("fr").numbers());
    private final Option<List<EnteredNumber>> ages = CommonOptions.AT;

    @BeforeEach
    void openTable() {
        open("time|5|9");
    }

    private List<Double> values() {
        return workspace.state().settings().get(ages).stream()
                .map(EnteredNumber::value)
                .toList();
    }

    @Test
    void aCommaPartsAListOnlyWhereItIsNotDecimal() {
        english.type(ages, "12,5");
        assertThat(values()).containsExactly(12.0, 5.0);
        assertThat(french.retyped(ages, "")).contains("12;5");
        french.type(ages, "12,5");
        assertThat(values()).containsExactly(12.5);
        assertThat(french.retyped(ages, "12,5")).isEmpty();
    }

    @Test
    void keystrokesAreOneStepAndChoicesAreOneEach() {
        english.set(ages, "1");
        english.set(ages, "2");
        english.type(ages, "3");
        english.type(ages, "30");
        workspace.undo();
        assertThat(english.position(ages)).isEqualTo(2);
        workspace.undo();
        assertThat(english.position(ages)).isEqualTo(1);
    }

    @Test
    void aSliderRestsOnHundredthsOrOnWholeNumbers() {
        english.slide(ages, new Option.Scale(0, 5), 1.23678);
        assertThat(workspace.state().settings().text("at")).isEqualTo("1.24");
        english.slide(ages, new Option.Scale(0, 500), 123.678);
        assertThat(workspace.state().settings().text("at")).isEqualTo("124");
    }
}
