package org.fiable.analysis.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fiable.Fixtures;
import org.fiable.report.Report;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.trend.TrendTests;
import org.fiable.validation.TestLevels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendVerdictTest {
    @Test
    void irregularGapsAreNoTrend() {
        Report report = Fixtures.analyse("repairable", Fixtures.misleading("irregular_gaps"));
        assertThat(report.values().get("trend.laplace").p()).isLessThan(0.001);
        assertThat(Fixtures.findings(report)).startsWith("trend_not_shown");
        assertThat(Fixtures.codes(report)).contains("irregular_gaps");
        assertThat(Fixtures.codes(Fixtures.analyse("life", Fixtures.misleading("irregular_gaps"), "only", "fit")))
                .doesNotContain("trend");
    }

    @Test
    void fewIrregularHistoriesAreGivenATrend() {
        assertThat(TestLevels.verdicts(LocationScaleLaw.weibull(0.6, 1), 30, false, 1000)
                        .get(2))
                .isLessThan(8);
    }

    @Test
    void aTrendThatALongTailExplainsIsCalledDoubtful() {
        assertThat(TestLevels.verdicts(LifeModel.LOGNORMAL.law(0, 1.2), 30, true, 1000)
                        .get(4))
                .isLessThan(8);
        assertThat(Fixtures.codes(Fixtures.analyse("repairable", Fixtures.published("ntds"))))
                .contains("long_tailed_gaps");
        assertThat(Fixtures.codes(Fixtures.analyse("repairable", Fixtures.published("nist_growth"))))
                .doesNotContain("long_tailed_gaps");
    }

    /** Gaps 1, 2, 3 and an unfinished 6: Σ(t − 6) = −8, and its variance is 14 × 4 × 5/12. */
    @Test
    void theUnfinishedGapCountsInTheVariance() {
        assertThat(TrendTests.lewisRobinsonToEnd(Fleet.of(List.of(History.toTime("", 12, 1, 3, 6))))
                        .orElseThrow()
                        .statistic())
                .isCloseTo(-8 / Math.sqrt(14 * 20.0 / 12), within(1e-12));
    }

    @Test
    void aTieFromRoundingIsNoSignOfIrregularity() {
        Report report = Fixtures.analyse("repairable", Fixtures.table("interarrival|3|0|5|2|7|1|4|6|2|3"));
        assertThat(report.values().get("poisson.test.bartlett").p()).isGreaterThan(0.2);
    }

    @Test
    void aRejectedModelGivesWayToABetterOne() {
        Report report = Fixtures.analyse("repairable", Fixtures.published("ntds"));
        assertThat(Fixtures.codes(report)).contains("poor_crow_fit", "crow_set_aside");
        assertThat(Fixtures.conclusion(report)).contains("improving", "By the Moranda model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hpp", "hpp,crow"})
    void aRejectedModelThatMustServeIsFlagged(String models) {
        assertThat(Fixtures.findings(Fixtures.analyse("repairable", Fixtures.published("ntds"), "model", models)))
                .contains("mtbf", "poor_fit");
    }
}
