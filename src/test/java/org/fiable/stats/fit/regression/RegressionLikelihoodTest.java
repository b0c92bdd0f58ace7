package org.fiable.stats.fit.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.stats.fit.likelihood.Likelihood;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.likelihood.Transform;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Family;
import org.fiable.stats.sample.LifeRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionLikelihoodTest {
    /** The motorettes of Nelson and Hahn: ten at each of four temperatures, with those left suspended at the last time. */
    private static final double[][] HOURS = {
        {8064},
        {1764, 2772, 3444, 3542, 3780, 4860, 5196, 5448},
        {408, 408, 1344, 1344, 1440, 1680},
        {408, 408, 504, 504, 504, 528}
    };

    private static final double[] CELSIUS = {150, 170, 190, 220};

    private static List<LifeRow> rows() {
        return IntStream.range(0, 40)
                .mapToObj(i -> {
                    double[] own = HOURS[i / 10];
                    double time = own[Math.min(i % 10, own.length - 1)];
                    return new LifeRow(0, time, i % 10 < own.length - 1 ? time : Double.POSITIVE_INFINITY, 1);
                })
                .toList();
    }

    private static Optional<Maximum<RegressionModel>> fit(Family family, IntFunction<double[]> covariates) {
        return Maximum.of(new RegressionLikelihood(
                rows(), IntStream.range(0, 40).mapToObj(covariates).toList(), family.law(8, 1), false));
    }

    private static double g(int row) {
        return StressLaw.ARRHENIUS.transform(CELSIUS[row / 10]);
    }

    /** From survreg in R, with an indicator of odd rows as second column; the limits are from refits with an offset. */
    @Test
    void twoColumnsAgreeWithR() {
        Maximum<RegressionModel> fit =
                fit(Family.WEIBULL, i -> new double[] {g(i), (i + 1) % 2}).orElseThrow();
        assertThat(fit.model().law(0, 0).location()).isCloseTo(-13.22835844281, within(1e-6));
        assertThat(Arrays.copyOfRange(fit.values(), 1, 4))
                .containsExactly(new double[] {0.83610823117, -0.15157031179, 0.32263661797}, within(1e-7));
        assertThat(fit.logLikelihood()).isCloseTo(-145.79251349753, within(1e-8));
        assertThat(Math.sqrt(fit.covariance().getEntry(2, 2))).isCloseTo(0.161001958645, within(1e-6));
        Interval slope = fit.profile(model -> model.slopes().get(0), Transform.IDENTITY)
                .limits(Confidence.USUAL)
                .orElseThrow();
        assertThat(new double[] {slope.lower(), slope.upper()})
                .containsExactly(new double[] {0.71840624327, 0.97218470384}, within(1e-7));
    }

    /** Each kind of row: exact, suspended, before an inspection, between two, and with late entry. */
    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "LOGNORMAL", "LOGLOGISTIC"})
    void exactSecondDerivativesAreThoseOfDifferences(Family family) {
        List<LifeRow> rows = IntStream.range(0, 40)
                .mapToObj(i -> {
                    double time = rows().get(i).lower() * (1 + i % 7 / 10.0);
                    double entry = i % 3 == 0 ? time / 4 : 0;
                    return switch (i % 4) {
                        case 0 -> new LifeRow(entry, time, time, 1);
                        case 1 -> new LifeRow(entry, time, Double.POSITIVE_INFINITY, 2);
                        case 2 -> new LifeRow(entry, entry, 2 * time, 1);
                        default -> new LifeRow(entry, time, 1.5 * time, 3);
                    };
                })
                .toList();
        Maximum<RegressionModel> fit = Maximum.of(new RegressionLikelihood(
                        rows,
                        IntStream.range(0, 40)
                                .mapToObj(i -> new double[] {g(i), i % 5})
                                .toList(),
                        family.law(8, 1),
                        false))
                .orElseThrow();
        // A step of d standard errors, in any direction, lowers the log-likelihood by d²/2 on average over its two
        // signs.
        for (double[] way : new double[][] {{1, 0, 0, 0}, {0, 0.6, 0.8, 0}, {0.5, 0.5, 0.5, 0.5}, {0, 0, -0.6, 0.8}}) {
            double[] falls = DoubleStream.of(-0.01, 0.01)
                    .map(step -> {
                        RegressionModel moved = fit.displaced(
                                Arrays.stream(way).map(share -> share * step).toArray());
                        return fit.logLikelihood()
                                - IntStream.range(0, 40)
                                        .mapToDouble(i -> rows.get(i).count()
                                                * rows.get(i).logLikelihood(moved.law(g(i), i % 5)))
                                        .sum();
                    })
                    .toArray();
            assertThat(falls[0] + falls[1]).isCloseTo(1e-4, withinPercentage(0.01));
            assertThat(falls[0]).isCloseTo(falls[1], withinPercentage(2));
        }
    }

    /** From optim and uniroot in R, with the line rewritten in terms of each quantity at 130 °C. */
    @Test
    void livesInUseHaveTheLimitsThatRGives() {
        Maximum<RegressionModel> fit =
                fit(Family.LOGNORMAL, i -> new double[] {g(i)}).orElseThrow();
        double use = StressLaw.ARRHENIUS.transform(130);
        Interval b10 = fit.profile(model -> model.law(use).quantile(0.1), Transform.LOG)
                .limits(Confidence.USUAL)
                .orElseThrow();
        Interval mean = fit.profile(model -> model.law(use).mean(), Transform.LOG)
                .limits(Confidence.USUAL)
                .orElseThrow();
        assertThat(new double[] {b10.lower(), b10.upper(), mean.lower(), mean.upper()})
                .containsExactly(new double[] {11460.131774, 43506.916764, 30331.967677, 145881.113911}, within(0.02));
    }

    @Test
    void columnsThatCannotBeSeparatedGiveNoEstimate() {
        assertThat(fit(Family.WEIBULL, i -> new double[] {g(i), 3 - 2 * g(i)})).isEmpty();
        assertThat(fit(Family.WEIBULL, i -> new double[] {g(i), i < 10 ? 1 : 0}))
                .isEmpty();
    }

    @Property(seed = "19", tries = 40)
    void everyKindOfRowHasTheValueAndGradientOfItsLaw(@ForAll long seed) {
        var random = new Random(seed);
        Family family = Family.values()[random.nextInt(Family.values().length)];
        double time = 1 + random.nextDouble();
        double entry = random.nextBoolean() ? time / 2 : 0;
        List<LifeRow> rows = List.of(
                new LifeRow(entry, time, time, 1),
                new LifeRow(entry, time, Double.POSITIVE_INFINITY, 2),
                new LifeRow(entry, time, 2 * time, 1),
                new LifeRow(entry, 0, time, 3));
        List<double[]> design = Stream.generate(() -> new double[] {random.nextDouble()})
                .limit(4)
                .toList();
        var likelihood = new RegressionLikelihood(rows, design, family.law(0, 1), false);
        double[] values = {random.nextDouble(), random.nextDouble(), 0.5 + random.nextDouble()};
        for (int row = 0; row < rows.size(); row++) {
            double[] gradient = new double[3];
            double value = ((Likelihood.DifferentiableTerms) likelihood.terms(values)).value(row, gradient);
            assertThat(value)
                    .isCloseTo(
                            rows.get(row).logLikelihood(likelihood.model(values).law(design.get(row))), within(1e-10));
            for (int j = 0; j < 3; j++) {
                double[] moved = values.clone();
                moved[j] += 1e-7;
                assertThat(gradient[j]).isCloseTo((likelihood.terms(moved).value(row) - value) / 1e-7, within(1e-3));
            }
        }
    }
}
