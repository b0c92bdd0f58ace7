package org.fiable.stats.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.numeric.Integrals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every law must satisfy, each checked against quadrature of its own density or reliability. */
class LawContractTest {
    static Stream<Law> laws() {
        return Stream.of(
                LifeModel.EXPONENTIAL.law(0.02),
                LifeModel.WEIBULL.law(0.7, 50),
                LifeModel.WEIBULL.law(4, 50),
                LifeModel.GAMMA.law(0.6, 0.1),
                LifeModel.GAMMA.law(80, 2),
                LifeModel.LOGNORMAL.law(3, 0.5),
                LifeModel.LOGLOGISTIC.law(6, 40),
                LifeModel.NORMAL.law(100, 9),
                LifeModel.GUMBEL.law(100, 4),
                LifeModel.WEIBULL3.law(2, 30, 12),
                LifeModel.EXPONENTIAL2.law(0.1, 7),
                LifeModel.DEFECTIVE.law(1, 2, 50),
                LifeModel.MIXTURE.law(0.3, 0.8, 20, 5, 300),
                LifeModel.COMPETING.law(0.6, 1200, 5.6, 340),
                LifeModel.GENGAMMA.law(3, 0.5, 2.5),
                LifeModel.GENGAMMA.law(3, 0.5, 0.004),
                LifeModel.GENGAMMA.law(3, 0.2, -0.7),
                new ParetoLaw(7, 100));
    }

    /** ∫f between two quantiles, on panels that are even in the logit of the probability. */
    private static double integral(Law law, double from, double to, DoubleUnaryOperator function) {
        double[] cuts = Arrays.stream(Grid.linear(Math.log(from / (1 - from)), Math.log(to / (1 - to)), 200))
                .map(logit -> law.quantile(1 / (1 + Math.exp(-logit))))
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToDouble(i -> Integrals.over(
                        time -> function.applyAsDouble(time) * law.density(time), cuts[i - 1], cuts[i], 1))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("laws")
    void quantilesInvertTheDistributionFarIntoBothTails(Law law) {
        DoubleStream.of(1e-6, 0.1, 0.5, 0.99)
                .forEach(p -> assertThat(law.failed(law.quantile(p))).isCloseTo(p, withinPercentage(1e-5)));
        assertThat(law.cumulativeHazard(law.timeAtHazard(300))).isCloseTo(300, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theDensityIntegratesToTheDistribution(Law law) {
        assertThat(integral(law, 0.2, 0.9, time -> 1)).isCloseTo(0.7, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void momentsAndResidualLifeMatchTheDensity(Law law) {
        double tail = 1e-13;
        double median = law.quantile(0.5);
        assertThat(integral(law, tail, 1 - tail, time -> time)).isCloseTo(law.mean(), withinPercentage(1e-3));
        assertThat(Math.sqrt(integral(law, tail, 1 - tail, time -> Math.pow(time - law.mean(), 2))))
                .isCloseTo(law.standardDeviation(), withinPercentage(1e-3));
        assertThat(2 * integral(law, 0.5, 1 - tail, time -> time - median))
                .isCloseTo(law.meanResidualLife(median), withinPercentage(1e-3));
    }
}
