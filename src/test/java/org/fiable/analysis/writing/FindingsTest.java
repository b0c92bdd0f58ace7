package org.fiable.analysis.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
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
    @ValueSource(strings = {"two", "lower", "upper", "safe"})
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
    @ValueSource(strings = {"two", "lower", "upper", "safe"})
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
        assertThat(Language.ENGLISH.say(mean.text())).isEqualTo("The mean life is 82: Exponential (95%: 42 to 220).");
    }

    @ParameterizedTest
    @ValueSource(strings = {"60", "99.99"})
    void theLevelChangesNoWarningOnAFit(String level) {
        assertThat(warnings(Fixtures.analyse(
                        "life", Fixtures.misleading("plain_weibull"), "model", "weibull", "confidence", level)))
                .doesNotContain("poor_fit");
        assertThat(warnings(Fixtures.analyse("repairable", Fixtures.published("ntds"), "confidence", level)))
                .contains("poor_crow_fit");
    }

    /** 986/χ²(0.95; 12) = 986/21.0261 bounds the mean from below, and its inverse the rate from above. */
    @Test
    void theSafeSideIsLowerForLivesAndUpperForRisks() {
        Map<String, Value> values = Fixtures.analyse(
                        "life", Fixtures.published("boeing_7907"), "only", "fit", "at", "50", "sided", "safe")
                .values();
        assertThat(values.get("exponential.mttf").lower()).isCloseTo(986 / 21.0261, within(1e-3));
        assertThat(values.get("exponential.rate").upper()).isCloseTo(21.0261 / 986, within(1e-6));
        for (String life : List.of("exponential.mttf", "weibull.b@10", "weibull.reliability@50")) {
            assertThat(values.get(life).fields()).as(life).containsOnlyKeys(Value.Field.VALUE, Value.Field.LOWER);
        }
        for (String risk : List.of("exponential.rate", "weibull.unreliability@50", "weibull.cumulative_hazard@50")) {
            assertThat(values.get(risk).fields()).as(risk).containsOnlyKeys(Value.Field.VALUE, Value.Field.UPPER);
        }
        assertThat(values.get("weibull.shape"))
                .isEqualTo(Fixtures.analyse("life", Fixtures.published("boeing_7907"), "only", "fit")
                        .values()
                        .get("weibull.shape"));
    }

    /** Freireich's patients on 6-MP stayed in remission longer. */
    @Test
    void theLongerLivedOfTwoGroupsIsNamed() {
        Report report =
                Fixtures.analyse("life", Fixtures.published("freireich_6mp"), "by", "group", "model", "weibull");
        assertThat(Fixtures.findings(report)).containsExactly("longer_life", "ratio", "groups_differ");
        assertThat(Language.ENGLISH.say(report.findings().get(0).verdict())).startsWith("6-MP outlasts control");
        assertThat(Fixtures.findings(Fixtures.life("time,group|5,a|9,a|20,a|6,b|11,b|18,b", "by", "group")))
                .containsExactly("longer_life_not_shown", "difference_not_shown");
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
