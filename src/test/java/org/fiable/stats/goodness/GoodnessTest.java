package org.fiable.stats.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fiable.Fixtures;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.sample.LifeSample;
import org.fiable.validation.Experiment;
import org.fiable.validation.IntervalCoverage;
import org.fiable.validation.TestLevels;
import org.junit.jupiter.api.Test;

class GoodnessTest {
    /** The textbook sums, for the points u = 0.1, 0.4, 0.9. */
    @Test
    void statisticsByHand() {
        Law law = LocationScaleLaw.exponential(1);
        Distances found = Distances.of(
                LifeSample.complete(law.quantile(0.1), law.quantile(0.4), law.quantile(0.9)),
                law,
                Double.POSITIVE_INFINITY);
        assertThat(found.ks()).isCloseTo(2.0 / 3 - 0.4, within(1e-12));
        assertThat(found.cvm())
                .isCloseTo(1.0 / 36 + Math.pow(0.1 - 1.0 / 6, 2) + 0.01 + Math.pow(0.9 - 5.0 / 6, 2), within(1e-12));
        assertThat(found.ad())
                .isCloseTo(
                        -3 - (Math.log(0.1 * 0.1) + 3 * Math.log(0.4 * 0.6) + 5 * Math.log(0.9 * 0.9)) / 3,
                        within(1e-12));
    }

    @Test
    void simulatedPValuesHoldTheirLevelUnderCensoring() {
        Law law = IntervalCoverage.WEIBULL;
        assertThat(TestLevels.distances(LifeModel.WEIBULL, law, Experiment.typeTwo(16, 8), 500))
                .allSatisfy(share -> assertThat(share).isBetween(2.0, 8.0));
    }

    @Test
    void wearOutIsToldFromAConstantRate() {
        assertThat(TestLevels.distances(
                                LifeModel.EXPONENTIAL, LocationScaleLaw.weibull(3, 1), Experiment.typeTwo(30, 20), 50)
                        .subList(0, 3))
                .allSatisfy(share -> assertThat(share).isGreaterThan(90));
    }

    /** Half-life 1, 100 units: 50, 25 and 25 are expected, against 40, 30 and 30. */
    @Test
    void pearsonByHand() {
        PearsonTest test = PearsonTest.of(Fixtures.sample(Fixtures.table("lower,upper,count|0,1,40|1,2,30|2,,30")))
                .orElseThrow();
        assertThat(test.statistic(LocationScaleLaw.exponential(Math.log(2))))
                .isCloseTo(100.0 / 50 + 25.0 / 25 + 25.0 / 25, within(1e-9));
    }
}
