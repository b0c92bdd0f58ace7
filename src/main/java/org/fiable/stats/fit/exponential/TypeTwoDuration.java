package org.fiable.stats.fit.exponential;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.numeric.Special;

/**
 * How long a test of exponential units takes to reach its r-th failure.
 *
 * <p>Source: Epstein and Sobel 1953, JASA 48.
 */
public record TypeTwoDuration(double units, double failures, double rate) {

    public double expected() {
        return harmonic(failures) / rate;
    }

    public double standardDeviation() {
        return Math.sqrt(Trigamma.value(units - failures + 1) - Trigamma.value(units + 1)) / rate;
    }

    /** Limits for the duration itself: the share failed by then is Beta(r, n − r + 1). */
    public Interval limits(Confidence confidence) {
        var left = BetaDistribution.of(units - failures + 1, failures);
        return Interval.of(
                p -> -Math.log(left.inverseSurvivalProbability(p)) / rate, confidence, IntervalMethod.PREDICTION);
    }

    /** The share of the time saved against waiting for every unit. */
    public double timeSaved() {
        return 1 - harmonic(failures) / harmonic(units);
    }

    /** The expected wait from the r-th failure to the next. */
    public double waitForNext() {
        return 1 / (rate * (units - failures));
    }

    /** Prediction limits for that wait, which over its estimate is F with 2 and 2r degrees of freedom. */
    public Interval waitLimits(Confidence confidence) {
        return Interval.of(
                p -> waitForNext() * failures * Math.expm1(-Math.log1p(-p) / failures),
                confidence,
                IntervalMethod.PREDICTION);
    }

    /** The expected wait from the r-th failure to the last, which is what stopping there saves. */
    public double waitForLast() {
        return (harmonic(units) - harmonic(failures)) / rate;
    }

    /**
     * Prediction limits for that wait, when the rate is the test's own estimate. The wait is the longest of n − r lives, and
     * rλ/λ̂ is Gamma(r), so P(W ≤ w) is the mean of (1 − exp(−λw))^(n − r) over that law of λ.
     */
    public Interval lastLimits(Confidence confidence) {
        var pivot = new GammaLaw(failures, failures);
        double from = Math.log(pivot.quantile(1e-10));
        double to = Math.log(pivot.quantile(1 - 1e-10));
        DoubleUnaryOperator chance = logWait -> Integrals.over(
                log -> Math.exp(log
                        + pivot.logDensity(Math.exp(log))
                        + (units - failures) * Special.logOneMinusExp(-Math.exp(log + logWait))),
                from,
                to,
                40);
        return Interval.of(
                p -> Math.exp(Roots.increasing(log -> chance.applyAsDouble(log) - p, 0, 0.5, 60)) / rate,
                confidence,
                IntervalMethod.PREDICTION);
    }

    private double harmonic(double count) {
        return Digamma.value(units + 1) - Digamma.value(units - count + 1);
    }
}
