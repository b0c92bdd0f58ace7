package org.fiable.analysis.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fiable.Fixtures;
import org.fiable.data.Dataset;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.repairable.CrowInference;
import org.fiable.text.InputException;
import org.fiable.validation.ProcessCoverage;
import org.junit.jupiter.api.Test;

class FleetTest {
    private static Report run(String name, String... options) {
        return Fixtures.analyse("repairable", Fixtures.misleading(name), options);
    }

    private static void assertLimits(Value value, double lower, double upper) {
        assertThat(value.lower()).isCloseTo(lower, withinPercentage(1e-4));
        assertThat(value.upper()).isCloseTo(upper, withinPercentage(1e-4));
    }

    @Test
    void theOrderOfTheRowsChangesNoValue() {
        Report first = run("unlike_fleet", "mission", "50", "model", "all");
        Report second = run("unlike_fleet_reordered", "mission", "50", "model", "all");
        assertThat(second.values()).containsKey("moranda.mtbf").isEqualTo(first.values());
        assertThat(Fixtures.conclusion(second))
                .isEqualTo(Fixtures.conclusion(first))
                .doesNotContain("Moranda");
    }

    /** Eight systems fail 2, 2, 3, 3, 4, 5, 6 and 40 times in 1,000. From qt and qgamma in R. */
    @Test
    void theLimitsOfAConstantRateAllowForUnlikeSystems() {
        Report report = run("unlike_fleet");
        assertThat(Fixtures.codes(report)).contains("systems_differ");
        assertLimits(report.values().get("hpp.mtbf"), 32.45250098, 466.77231444);
        assertLimits(report.values().get("hpp.mtbf_shared"), 96.56257066, 159.47174115);
    }

    /** Pearson's χ² is 144.6, of mean 7 and variance 14(1 − 1/65) when the shares are equal. */
    @Test
    void theCountsAreTestedByPearsonsStatistic() {
        assertThat(run("unlike_fleet").values().get("poisson.test.shared_rate").value())
                .isCloseTo(144.6 * 65 / 64, within(1e-8));
    }

    /** With one end, ln of the intensity has the influence (n − n̄ + Σ(1 + β ln(t/τ)))/N; R gives a stretch of 3.815958. */
    @Test
    void crowsLimitsAreStretchedByTheSandwichVariance() {
        Value rate = run("unlike_fleet").values().get("crow.intensity");
        Interval plain = CrowInference.intensityRatio(65, Confidence.USUAL, true);
        assertThat(Math.log(rate.upper() / rate.value()) / Math.log(plain.upper()))
                .isCloseTo(3.815958, within(1e-3));
    }

    /** The robust variance is 0, so the Poisson one stands: exp(t(0.975; 7)/√8) above, and qgamma(0.025, 8)/8 below. */
    @Test
    void systemsThatAllFailOnceStillHaveLimitsWithWidth() {
        assertLimits(run("one_failure_each", "at", "1000").values().get("mcf@1000"), 0.4317290221, 2.3071682843);
    }

    @Test
    void aModelOfGapsAloneGivesAFleetNoMtbf() {
        Report report = run("unlike_fleet", "model", "moranda");
        assertThat(Fixtures.findings(report)).contains("mean_count").doesNotContain("mtbf");
        assertThat(Fixtures.codes(report)).contains("gaps_of_one_system");
    }

    /** Three of the four systems are gone after 100. */
    @Test
    void theMeanCountIsQuotedWhereEnoughSystemsRemain() {
        Dataset data = Fixtures.table("unit,time,status|a,30,F|a,100,S|b,100,S|c,60,F|c,90,S|d,400,F|d,900,S");
        assertThat(Fixtures.analyse("repairable", data).values()).containsKeys("mcf@100", "mcf@900");
        assertThat(Fixtures.codes(Fixtures.analyse("repairable", data, "at", "500")))
                .contains("few_systems_left");
        assertThat(Fixtures.codes(Fixtures.analyse("repairable", data, "at", "100")))
                .doesNotContain("few_systems_left");
    }

    /** North has 3 failures in 200 and South 1 in 50. An end with no label belongs to its system's group. */
    @Test
    void eachGroupIsAnalysedAlone() {
        Dataset data = Fixtures.table(
                "unit,time,status,site|a,20,F,North|a,70,F,North|a,100,S,|b,40,F,North|b,100,S,North|c,10,F,South|c,50,S,South");
        Report report =
                Fixtures.analyse("repairable", data, "by", "site", "model", "hpp", "only", "fit", "horizon", "10");
        assertThat(report.values().get("North/hpp.rate").value()).isCloseTo(0.015, within(1e-15));
        assertThat(report.values().get("South/hpp.mtbf").value()).isCloseTo(50, within(1e-12));
        assertThat(report.values().get("South/hpp.predicted_failures").upper()).isPositive();
        assertThat(report.values()).doesNotContainKey("North/trend.laplace");
        assertThatThrownBy(() -> Fixtures.analyse("repairable", data, "by", "town"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("town");
    }

    @Test
    void boundsHoldOnEachSideForSevenUnlikeSystems() {
        assertThat(ProcessCoverage.fleetBounds(new ProcessCoverage.Layout(7, 0.7, 8, false), 600)
                        .subList(0, 4))
                .allSatisfy(share -> assertThat(share).isBetween(90.0, 99.0));
    }
}
