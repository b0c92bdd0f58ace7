package org.fiable.stats.repairable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.fiable.Fixtures;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.Observation;
import org.fiable.validation.LateEntryLevels;
import org.fiable.validation.ProcessCoverage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProcessModelTest {
    private static final Fleet NTDS =
            Fleet.of(Observation.accumulate(Fixtures.rows(Fixtures.published("ntds"))), OptionalDouble.empty());

    /** Each model's likelihood as its definition gives it, from the hazard of every gap. */
    private static double logLikelihood(ProcessModel model, double[] p) {
        double sum = 0;
        double start = 0;
        double[] gaps = NTDS.lead().gaps();
        for (int i = 0; i < gaps.length; i++) {
            int before = i;
            double from = start;
            DoubleUnaryOperator hazard = x -> switch (model) {
                case HPP -> p[0];
                case CROW -> p[1] * p[0] * Math.pow(from + x, p[0] - 1);
                case MORANDA -> p[1] * Math.pow(p[0], before);
                case JELINSKI_MORANDA -> p[1] * (p[0] - before);
                case GOEL_OKUMOTO -> p[0] * p[1] * Math.exp(-p[1] * (from + x));
                case LOG_LINEAR -> Math.exp(p[0] + p[1] * (from + x));
                case SCHICK_WOLVERTON -> p[1] * (p[0] - before) * x;
                case LITTLEWOOD_VERRALL -> p[0] / (x + p[1] + p[2] * (before + 1));
                case DELAYED_S -> p[0] * p[1] * p[1] * (from + x) * Math.exp(-p[1] * (from + x));
                case WEIBULL_RENEWAL -> p[0] / p[1] * Math.pow(x / p[1], p[0] - 1);
                case KIJIMA1, KIJIMA2 -> throw new IllegalArgumentException("Their maximum may be at an end");
            };
            double length = gaps[i];
            sum += Math.log(hazard.applyAsDouble(length))
                    - Integrals.over(
                            u -> hazard.applyAsDouble(length * Math.pow(u, 6)) * 6 * length * Math.pow(u, 5), 0, 1, 12);
            start += length;
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"KIJIMA1", "KIJIMA2"})
    void everyFitMaximisesItsOwnLikelihood(ProcessModel model) {
        Fit.Found<FailureProcess> fit = model.fit(NTDS).ifFound().orElseThrow();
        double[] best = fit.model().parameters().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        assertThat(logLikelihood(model, best)).isCloseTo(fit.logLikelihood(), within(1e-6));
        for (int nudge = 0; nudge < 2 * best.length; nudge++) {
            double[] moved = best.clone();
            moved[nudge / 2] *= nudge % 2 == 0 ? 1.01 : 0.99;
            assertThat(logLikelihood(model, moved)).isLessThan(fit.logLikelihood());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CROW", "MORANDA"})
    void limitsHoldTheirLevel(ProcessModel model) {
        for (boolean timeStopped : new boolean[] {false, true}) {
            assertThat(ProcessCoverage.of(model, timeStopped, 400))
                    .allSatisfy(share -> assertThat(share).isBetween(91.5, 98.5));
        }
    }

    @Test
    void boundsAndTestsHoldTheirLevelWithLateEntry() {
        for (LateEntryLevels.Layout layout : LateEntryLevels.LAYOUTS) {
            assertThat(LateEntryLevels.bounds(layout, 500))
                    .allSatisfy(share -> assertThat(share).isBetween(91.0, 99.0));
            assertThat(LateEntryLevels.trends(layout, 1000).subList(0, 4))
                    .allSatisfy(share -> assertThat(share).isBetween(3.0, 7.0));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"JELINSKI_MORANDA", "GOEL_OKUMOTO"})
    void modelsOfGrowthHaveNoEstimateWithoutIt(ProcessModel model) {
        assertThat(model.fit(Fleet.of(List.of(History.toLastFailure("", 50, 80, 95, 103, 107, 109)))))
                .isEqualTo(Fit.missing(Obstacle.NO_GROWTH));
    }

    /** Ten failures in 100 h: over 50 h more the count is negative binomial, with mean 5.25 and 95% of it from 1 to 12. */
    @Test
    void aForecastHoldsBothKindsOfUncertainty() {
        Fleet fleet = Fleet.of(List.of(History.toTime("", 100, Grid.linear(5, 95, 10))));
        Interval limits = new Forecast(
                        ProcessModel.HPP.fit(fleet).ifFound().orElseThrow(),
                        fleet,
                        new double[] {50},
                        Simulation.of(1, 20_000))
                .limits(0, Confidence.USUAL);
        assertThat(List.of(limits.lower(), limits.upper())).containsExactly(1.0, 12.0);
    }
}
