package org.fiable.stats.interval;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.fiable.stats.numeric.Special;

/**
 * Two limits, each passed with the chance {@link Confidence#tail}. Callers that want one side drop the other.
 *
 * <p>Sources: for a Poisson mean, Garwood 1936, Biometrika 28; for a proportion, Clopper and Pearson 1934, Biometrika
 * 26.
 */
public record Interval(double lower, double upper, IntervalMethod method) {

    /** The limits of a monotone function of the quantity. */
    public Interval map(DoubleUnaryOperator monotone) {
        double a = monotone.applyAsDouble(lower);
        double b = monotone.applyAsDouble(upper);
        return new Interval(Math.min(a, b), Math.max(a, b), method);
    }

    public Interval by(IntervalMethod other) {
        return new Interval(lower, upper, other);
    }

    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    /** Limits from the quantile function of a confidence distribution. */
    public static Interval of(DoubleUnaryOperator quantile, Confidence confidence, IntervalMethod method) {
        return new Interval(
                quantile.applyAsDouble(confidence.tail()), quantile.applyAsDouble(1 - confidence.tail()), method);
    }

    /** Estimate ± z·error. */
    public static Interval normal(double estimate, double error, Confidence confidence, IntervalMethod method) {
        double half = confidence.z() * error;
        return new Interval(estimate - half, estimate + half, method);
    }

    /** Normal limits for the logarithm of a positive estimate. */
    public static Interval logNormal(double estimate, double error, Confidence confidence, IntervalMethod method) {
        return normal(Math.log(estimate), error / estimate, confidence, method).map(Math::exp);
    }

    /** Exact limits for the mean of a Poisson count. */
    public static Interval poisson(double count, Confidence confidence) {
        return new Interval(
                Special.gammaQuantile(count, confidence.tail()),
                Special.gammaQuantile(count + 1, 1 - confidence.tail()),
                IntervalMethod.EXACT);
    }

    /** Clopper–Pearson limits for a proportion. */
    public static Interval binomial(double successes, double trials, Confidence confidence) {
        double tail = confidence.tail();
        double others = trials - successes;
        return new Interval(
                successes == 0 ? 0 : BetaDistribution.of(successes, others + 1).inverseCumulativeProbability(tail),
                others == 0 ? 1 : BetaDistribution.of(successes + 1, others).inverseSurvivalProbability(tail),
                IntervalMethod.BINOMIAL);
    }
}
