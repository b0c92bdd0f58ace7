package org.fiable.analysis.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.fiable.Fixtures;
import org.fiable.report.Finding;
import org.fiable.report.Note;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
    private static final String WEARING = "time|80|90|95|100|104|110|120";
    private static final String EARLY = "time|0.01|0.05|0.3|1|2|9|40|150|900|4000";

    private static List<String> warnings(Report report) {
        return report.notes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Note::code)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"two", "lower", "upper"})
    void theSideShownChangesNoVerdict(String side) {
        Report early = Fixtures.life(EARLY, "only", "fit", "sided", side);
        assertThat(Fixtures.findings(early)).startsWith("early_failures");
        assertThat(Fixtures.conclusion(early)).contains("early failures");
        assertThat(early.findings())
                .isEqualTo(Fixtures.life(EARLY, "only", "fit").findings());
        assertThat(Fixtures.findings(Fixtures.life(WEARING, "only", "fit", "sided", side)))
                .startsWith("wear_out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"two", "lower", "upper"})
    void aReplacementAgeIsDoubtedOnEverySide(String side) {
        Report report = Fixtures.life("time|20|60|150|90", "only", "fit", "costs", "1,20", "sided", side);
        assertThat(Fixtures.findings(report)).contains("ageing_not_shown", "replace_early");
        assertThat(warnings(report)).contains("wear_out_unproven");
    }

    /** T = 493 with six failures: the mean is 82.17, and its limits are 986/χ²(0.975; 12) and 986/χ²(0.025; 12). */
    @Test
    void aFindingHoldsItsNumbersWithBothLimits() {
        Finding mean = Fixtures.analyse(
                        "life",
                        Fixtures.published("boeing_7907"),
                        "model",
                        "exponential",
                        "only",
                        "fit",
                        "sided",
                        "lower")
                .findings()
                .get(1);
        assertThat(mean.code()).isEqualTo("mean_life");
        Value value = mean.numbers().get(0).value();
        assertThat(value.lower()).isCloseTo(986 / 23.3367, within(1e-3));
        assertThat(value.upper()).isCloseTo(986 / 4.40379, within(1e-3));
        assertThat(Language.ENGLISH.say(mean.text())).contains("82.17", "42.25 to 223.9");
    }

    @Test
    void jsonListsTheFindingsBesideTheConclusion() {
        JsonNode json = Fixtures.run("repairable", Fixtures.data("published/valve_seats.csv"), "--json")
                .json();
        assertThat(json.at("/findings/0/code").asText()).isEqualTo("worsening");
        assertThat(json.at("/findings/0/text").asText()).startsWith("Reliability is worsening");
        assertThat(json.get("conclusion")).isNotEmpty();
    }
}
