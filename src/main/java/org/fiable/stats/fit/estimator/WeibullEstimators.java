package org.fiable.stats.fit.estimator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.StandardLaw;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.plan.Design;
import org.fiable.stats.sample.LifeSample;

/**
 * Weibull estimators other than maximum likelihood, for the first r failures of n.
 *
 * <p>Sources: Thoman, Bain and Antle 1969, Technometrics 11; Bain 1972, Technometrics 14.
 */
public final class WeibullEstimators {
    private static final int MOST_CACHED = 1000;
    private static final double MOST_SIMULATED = 100_000;
    private static final Map<List<Double>, Constants> CACHE = new ConcurrentHashMap<>();

    /** What depends on n and r alone: the unbiasing factor, E[Y(r)] and E[Σ(Y(r) − Y(i))]. */
    private record Constants(double unbiasing, double last, double spread) {}

    private final LifeSample sample;
    private final Constants constants;

    public WeibullEstimators(LifeSample sample) {
        this.sample = sample;
        double n = sample.units();
        double r = sample.failureCount();
        if (CACHE.size() > MOST_CACHED) {
            CACHE.clear();
        }
        constants = CACHE.computeIfAbsent(List.of(n, r), unused -> constants(n, r));
    }

    /** B = 1/E[β̂/β]; NaN under three failures, where the expectation is infinite. */
    public double unbiasingFactor() {
        return constants.unbiasing;
    }

    /** Bain's shape: E[Σ(Y(r) − Y(i))] over Σ ln(x(r)/x(i)). */
    public double explicitShape() {
        double last = sample.failures().last();
        return constants.spread / sample.failures().sum(time -> Math.log(last / time));
    }

    public double explicitScale() {
        return sample.failures().last() * Math.exp(-constants.last / explicitShape());
    }

    /** n ln n over Σ ln(x(i)/x(1)); NaN unless the sample is complete. */
    public double shapeFromFirst() {
        double first = sample.failures().first();
        double n = sample.units();
        return sample.isComplete()
                ? n * Math.log(n) / sample.failures().sum(time -> Math.log(time / first))
                : Double.NaN;
    }

    /** The large-sample standard errors of shape and scale, and their covariance, for complete data. */
    public record Asymptotic(double shapeError, double scaleError, double covariance) {
        public static Asymptotic of(LocationScaleLaw law, double units) {
            double k = 6 / (Math.PI * Math.PI);
            double g = 1 - Special.EULER;
            return new Asymptotic(
                    law.shape() * Math.sqrt(k / units),
                    law.scale() / law.shape() * Math.sqrt((1 + k * g * g) / units),
                    law.scale() * k * g / units);
        }
    }

    private static Constants constants(double n, double r) {
        // U(r) is Beta(r, n − r + 1). Given Y(r), the earlier logs are independent draws below it.
        var beta = BetaDistribution.of(r, n - r + 1);
        StandardLaw law = StandardLaw.EXTREME;
        double from = law.quantile(beta.inverseCumulativeProbability(1e-13));
        double to = Math.min(law.quantile(beta.inverseSurvivalProbability(1e-13)), Math.log(Math.log(n) + 30));
        double logBeta = LogBeta.value(r, n - r + 1);
        DoubleUnaryOperator density =
                y -> Math.exp(y - (n - r + 1) * Math.exp(y) + (r - 1) * Special.logOneMinusExp(-Math.exp(y)) - logBeta);
        double last = Integrals.over(y -> y * density.applyAsDouble(y), from, to, 24);
        double below = Integrals.over(
                y -> density.applyAsDouble(y) * Integrals.over(law::failed, y - 30, y, 20) / law.failed(y),
                from,
                to,
                24);
        // With huge counts the density's constant loses digits, which dividing by its integral gives back.
        double mass = Integrals.over(density, from, to, 24);
        return new Constants(r < 3 ? Double.NaN : 1 / meanShapeRatio(n, r), last / mass, (r - 1) * below / mass);
    }

    /**
     * E[β̂/β]. Conditional on a sample's ancillary statistics it is one integral, which hardly varies between samples. So
     * the mean over a few simulated samples gives four digits, where plain simulation would need millions.
     */
    private static double meanShapeRatio(double n, double r) {
        if (r > MOST_SIMULATED) {
            // The bias falls as 1/r, so that of a smaller test with the same share of failures gives it.
            double share = MOST_SIMULATED / r;
            return 1 + share * (meanShapeRatio(Math.rint(n * share), MOST_SIMULATED) - 1);
        }
        var draw = Design.Ordered.toFailure(n, r).under(LocationScaleLaw.weibull(1, 1));
        var random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
        return Stream.generate(() -> WeibullSurface.fit(draw.apply(random)))
                .limit((long) Math.max(2, Math.min(400, 4000 / r)))
                .flatMap(fit -> fit.ifFound().flatMap(Fit.Found::surface).stream())
                .mapToDouble(surface -> ((WeibullSurface) surface)
                        .conditionalDistribution()
                        .expectation(form -> Math.exp(surface.bestForm() - form)))
                .average()
                .orElse(Double.NaN);
    }
}
