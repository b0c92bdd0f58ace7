package org.fiable.analysis.life.parametric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fiable.Fixtures;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.junit.jupiter.api.Test;

class LawFindingsTest {
    private static final String TWO_POPULATIONS = IntStream.range(0, 30)
            .mapToObj(unit -> (unit % 2 == 0 ? 1 : 100) * (100 + unit) + (unit > 26 ? ",S" : ",F"))
            .collect(Collectors.joining("|", "time,status|", ""));

    private static Report fans(String... options) {
        return Fixtures.analyse("life", Fixtures.published("generator_fans"), options);
    }

    @Test
    void aForecastFromALawThatDoesNotFitIsFlaggedEvenWithoutTheTests() {
        assertThat(Fixtures.codes(Fixtures.life(TWO_POPULATIONS, "horizon", "500", "only", "fit")))
                .contains("poor_fit");
        assertThat(Fixtures.codes(fans("horizon", "500", "only", "fit"))).doesNotContain("poor_fit");
    }

    @Test
    void lawsThatAgreeInTheDataAreSaidToDisagreeOutsideThem() {
        assertThat(Fixtures.codes(fans("model", "weibull,lognormal", "b-life", "90", "only", "fit")))
                .contains("laws_disagree", "extrapolation");
        assertThat(Fixtures.codes(fans("model", "weibull", "b-life", "90", "only", "fit")))
                .doesNotContain("laws_disagree");
    }

    /** The mean is within twice the last time, so only the B-life is outside. */
    @Test
    void aBLifePastTheDataIsAnExtrapolation() {
        String table = "time,status|60,F|75,F|82,F|90,F|95,F|100,S|100,S|100,S|100,S|100,S";
        assertThat(Fixtures.codes(Fixtures.life(table, "b-life", "90", "only", "fit")))
                .contains("extrapolation");
        assertThat(Fixtures.codes(Fixtures.life(table, "b-life", "20", "only", "fit")))
                .doesNotContain("extrapolation");
    }

    @Test
    void rankRegressionIsNotShownInsideTheLimitsOfTheLikelihood() {
        Report report = fans("method", "rrx", "horizon", "500", "only", "fit");
        Map<String, Value> ranks = report.values();
        assertThat(report.tables())
                .filteredOn(table -> table.id().equals("weibull"))
                .singleElement()
                .satisfies(table -> assertThat(table.header()).hasSize(2));
        assertThat(ranks.get("weibull.shape").method().orElseThrow().id()).isEqualTo("of_mle");
        assertThat(ranks.get("weibull.expected_failures").upper()).isNaN();
        assertThat(ranks.get("weibull.mle.shape"))
                .isEqualTo(fans("only", "fit").values().get("weibull.shape"));
    }

    /** Three failures cannot show wear-out, so never replacing stays possible. */
    @Test
    void theReplacementAgeIsBoundedAboveOnlyWhenWearOutIsShown() {
        Value few = Fixtures.life("time|40|90|170", "costs", "1,10").values().get("weibull.replacement_age");
        assertThat(few.upper()).isEqualTo(Double.POSITIVE_INFINITY);
        Value clear = Fixtures.life("time|71|80|88|93|99|104|110|121", "costs", "1,10")
                .values()
                .get("weibull.replacement_age");
        assertThat(List.of(1.0, clear.lower(), clear.value(), clear.upper(), 100.0))
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
