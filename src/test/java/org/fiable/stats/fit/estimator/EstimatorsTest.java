package org.fiable.stats.fit.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.sample.LifeSample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EstimatorsTest {
    /** With two points the line is exact: median ranks 0.7/2.4 and 1.7/2.4. */
    @ParameterizedTest
    @EnumSource(names = {"RRX", "RRY"})
    void rankRegressionPassesThroughTwoPoints(FitMethod method) {
        LifeSample sample = LifeSample.complete(10, 40);
        Law law = method.fit(LifeModel.WEIBULL, sample, () -> PlotPoints.of(sample, PlotPoints.Rule.MEDIAN_RANKS))
                .ifFound()
                .orElseThrow()
                .model();
        assertThat(law.failed(10)).isCloseTo(0.7 / 2.4, within(1e-12));
        assertThat(law.failed(40)).isCloseTo(1.7 / 2.4, within(1e-12));
    }

    /** From 400,000 simulated samples in R, each good to about 0.0004. The older tables' 0.859 and 0.955 are slightly high. */
    @ParameterizedTest
    @CsvSource({"10,0.8557", "30,0.9534"})
    void theUnbiasingFactorAgreesWithR(int units, double factor) {
        assertThat(new WeibullEstimators(LifeSample.complete(Grid.linear(1, 9, units))).unbiasingFactor())
                .isCloseTo(factor, within(0.001));
    }
}
