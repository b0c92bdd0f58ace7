package org.fiable.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.fiable.Fixtures;
import org.fiable.analysis.life.PlanChoice;
import org.fiable.data.Edits;
import org.fiable.report.Note;
import org.fiable.report.Report;
import org.fiable.study.Sample;
import org.fiable.study.Study;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What reports say in words. */
class AdviceTest {
    private static Note note(Report report, String code) {
        return report.notes().stream()
                .filter(note -> note.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void wearOutIsClaimedOnlyWhenTheLowerLimitIsAboveOne() {
        assertThat(Fixtures.conclusion(Fixtures.life("time|80|90|95|100|104|110|120", "only", "fit")))
                .contains("wear out");
        Report open = Fixtures.life("time|20|60|150", "only", "fit");
        assertThat(open.values().get("weibull.shape").value()).isGreaterThan(1);
        assertThat(Fixtures.conclusion(open)).contains("Neither wear-out");
    }

    /** 2T/χ²(0.9; 2) = 20,000/2.3026. */
    @Test
    void noFailureGivesABound() {
        assertThat(Fixtures.conclusion(
                        Fixtures.life("time,status,count|1000,S,20", "sided", "lower", "confidence", "90")))
                .contains("at least 8,686", "90% confidence");
    }

    @Test
    void rowsThatLookLikeTypeTwoSuggestIt() {
        Note.Remedy remedy = note(Fixtures.life("time,status|3,F|8,F|8,S|8,S", "only", "fit"), "plan_suggested")
                .remedy()
                .orElseThrow();
        assertThat(remedy.settings()).containsEntry("plan", "type2");
    }

    @Test
    void gapsWithATrendAreSentToTheRepairableAnalysis() {
        assertThat(note(Fixtures.analyse("life", Fixtures.published("ntds"), "only", "fit"), "trend")
                        .remedy()
                        .orElseThrow()
                        .analysis())
                .isEqualTo("repairable");
        assertThat(Fixtures.codes(Fixtures.analyse("life", Fixtures.published("boeing_7909"), "only", "fit")))
                .doesNotContain("trend");
        assertThat(Fixtures.codes(Fixtures.analyse("life", Fixtures.published("valve_seats"), "only", "fit")))
                .contains("repeated_unit");
    }

    @Test
    void fewFailuresAndFarTimesAreWarnedOf() {
        assertThat(Fixtures.codes(
                        Fixtures.life("time|20|60|150", "at", "900", "model", "weibull,gamma", "only", "fit")))
                .contains("few_failures", "extrapolation")
                .doesNotContain("narrow_limits");
        assertThat(Fixtures.codes(Fixtures.life("time|20|60|150", "model", "gamma", "intervals", "likelihood")))
                .contains("narrow_limits");
    }

    @Test
    void oneFailedFitNeverStopsTheRest() {
        Report report = Fixtures.life("time|0|19|23|37", "model", "all", "only", "fit");
        assertThat(report.values())
                .containsKeys("exponential.rate", "normal.mean")
                .doesNotContainKeys("weibull.shape", "lognormal.mu");
        assertThat(Language.ENGLISH.say(note(report, "no_estimate").text())).contains("row 1");
    }

    @Test
    void onlyComputesJustThoseParts() {
        assertThat(Fixtures.life("time|2|6|15|20", "only", "empirical").values().keySet())
                .allMatch(key -> key.matches("(sample|km)\\..*"));
        assertThat(Fixtures.life("time|2|6|15|20", "only", "tests").values().keySet())
                .allMatch(key -> key.matches("sample\\..*|.*\\.(test\\.|spacings_).*"))
                .contains("weibull.test.ad");
    }

    @Test
    void excludedRowsAreLeftOutAndSaidToBe() {
        Report report = Fixtures.analyse(
                "life", Edits.exclude(Fixtures.table("time|2|oops|6"), new int[] {1}, true), "only", "fit");
        assertThat(report.values().get("sample.total_time").value()).isEqualTo(8);
        assertThat(Fixtures.codes(report)).contains("excluded");
    }

    @Test
    void trendVerdictsFollowTheTests() {
        assertThat(Fixtures.conclusion(Fixtures.analyse("repairable", Fixtures.published("nist_growth"))))
                .containsIgnoringCase("rarer");
        assertThat(Fixtures.conclusion(
                        Fixtures.analyse("repairable", Fixtures.table("interarrival|90|70|40|20|9|5|3|2|1|1|0|1"))))
                .contains("more frequent");
        assertThat(Fixtures.conclusion(Fixtures.analyse("repairable", Fixtures.published("boeing_7909"))))
                .contains("no clear evidence");
    }

    @ParameterizedTest
    @EnumSource
    void everySampleGivesASoundReport(Sample sample) {
        Report report = Study.EMPTY.plus(sample.sheet(Language.ENGLISH)).run(new Study.Place(0, 0), Effort.full());
        AnyInputTest.sound(report);
        assertThat(report.charts()).isNotEmpty();
    }

    @Test
    void everyPlanHasASample() {
        assertThat(Arrays.stream(Sample.values())
                        .flatMap(sample -> PlanChoice.usedIn(Study.EMPTY
                                        .plus(sample.sheet(Language.ENGLISH))
                                        .run(new Study.Place(0, 0), Effort.quick(fraction -> {})))
                                .stream()))
                .contains(PlanChoice.values());
    }
}
