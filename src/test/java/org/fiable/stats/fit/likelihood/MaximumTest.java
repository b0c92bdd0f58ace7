package org.fiable.stats.fit.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.fiable.Fixtures;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;
import org.junit.jupiter.api.Test;

class MaximumTest {
    private static final LifeSample FANS = Fixtures.sample(Fixtures.published("generator_fans"));

    static Maximum<Law> fit(LifeModel model, LifeSample sample, double... start) {
        return Maximum.of(model.definition().likelihood(LifeRow.of(sample), List.of(model.law(start))))
                .orElseThrow();
    }

    /** From survreg in R, whose parameters are ln η and −ln β. */
    @Test
    void estimatesAndCovarianceAgreeWithR() {
        Maximum<Law> fit = fit(LifeModel.WEIBULL, FANS, 3, 1000);
        double shape = 1 / 0.9447814454;
        double scale = Math.exp(10.1772042556);
        assertThat(fit.values()[0]).isCloseTo(shape, withinPercentage(1e-6));
        assertThat(fit.values()[1]).isCloseTo(scale, withinPercentage(1e-6));
        RealMatrix covariance = fit.covariance();
        assertThat(covariance.getEntry(0, 0) / (shape * shape)).isCloseTo(0.064231091062, within(1e-6));
        assertThat(covariance.getEntry(1, 1) / (scale * scale)).isCloseTo(0.217053176253, within(1e-6));
        assertThat(covariance.getEntry(0, 1) / (shape * scale)).isCloseTo(-0.095727611224, within(1e-6));
        assertThat(fit.waldLimits(Parameter.SCALE::of, Transform.LOG, Confidence.USUAL)
                        .upper())
                .isCloseTo(scale * Math.exp(1.959963985 * Math.sqrt(0.217053176253)), withinPercentage(1e-3));
    }

    /** The information on the log of a rate is the number of failures. */
    @Test
    void theInformationIsOnTheCoordinates() {
        Maximum<Law> fit = fit(LifeModel.EXPONENTIAL, LifeSample.of(Tally.of(4, 6), Tally.of(30)), 1);
        assertThat(fit.information().logDeterminant()).isCloseTo(Math.log(2), within(1e-6));
    }

    /** Values from a Cauchy law, whose likelihood has a peak at each cluster. */
    private record Cauchy(List<Double> data, List<double[]> starts, double most) implements Likelihood<Double> {
        @Override
        public List<ModelParameter> parameters() {
            return List.of(new ModelParameter("centre", Transform.IDENTITY));
        }

        @Override
        public Double model(double[] values) {
            return values[0];
        }

        @Override
        public int rows() {
            return data.size();
        }

        @Override
        public double count(int row) {
            return 1;
        }

        @Override
        public Terms terms(double[] values) {
            return row -> -Math.log1p(Math.pow(data.get(row) - values[0], 2));
        }

        @Override
        public boolean admits(double[] values) {
            return values[0] < most;
        }
    }

    @Test
    void theBestAdmittedPeakWins() {
        List<Double> data = List.of(0.0, 0.0, 100.0, 100.0, 100.0);
        List<double[]> starts = List.of(new double[] {-1.5}, new double[] {98});
        assertThat(Maximum.of(new Cauchy(data, starts, 1000)).orElseThrow().model())
                .isCloseTo(100, within(0.02));
        assertThat(Maximum.of(new Cauchy(data, starts, 50)).orElseThrow().model())
                .isCloseTo(0, within(0.02));
    }

    @Test
    void aLikelihoodThatRisesWithoutEndHasNoMaximum() {
        for (LifeSample sample : List.of(LifeSample.complete(5, 5, 5), LifeSample.of(Tally.EMPTY, Tally.of(1, 2)))) {
            assertThat(Maximum.of(LifeModel.WEIBULL
                            .definition()
                            .likelihood(LifeRow.of(sample), List.of(LifeModel.WEIBULL.law(1, 3)))))
                    .isEmpty();
        }
    }

    /** Three blocks of rows, from a law so narrow that a first step of the differences spans it. */
    @Test
    void aLongNarrowSampleGivesTheMeanAndDeviationOfItsLogs() {
        double[] logs = Grid.linear(-1e-5, 1e-5, 10_001);
        Maximum<Law> fit = fit(
                LifeModel.LOGNORMAL,
                LifeSample.complete(Arrays.stream(logs).map(Math::exp).toArray()),
                3e-6,
                1e-5);
        assertThat(fit.values()[0]).isCloseTo(0, within(1e-11));
        assertThat(fit.values()[1]).isCloseTo(1e-5 * Math.sqrt(10_002.0 / 10_000 / 3), withinPercentage(1e-3));
    }
}
