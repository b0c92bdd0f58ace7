package org.fiable.ui.controller;

import static org.assertj.core.api.Assertions.assertThat;

import org.fiable.analysis.options.CommonOptions;
import org.fiable.text.Language;
import org.fiable.text.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrenchOptionsTest extends ControllerCase {
    private final OptionsController french = new OptionsController(workspace, Language.of("fr"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,301|2.301",
                "2,301 h|2.301",
                "1\u202f500\u00a0h|1500",
                "7,4\u202f×\u202f10⁻⁵|0.000074",
                "1,5e3|1500",
                "1,250\u00a0; 2 000 h|1.25 2000"
            })
    void numbersAreTakenAsTheyArePrinted(String typed, String meant) {
        open("time|5|9");
        workspace.editData("", data -> data.with(data.about().measuredIn("h")));
        french.type(CommonOptions.AT, typed);
        assertThat(workspace.state().settings().get(CommonOptions.AT))
                .map(number -> Numbers.plain(number.value()))
                .containsExactly(meant.split(" "));
        assertThat(french.retyped(CommonOptions.AT, typed)).isEmpty();
    }
}
