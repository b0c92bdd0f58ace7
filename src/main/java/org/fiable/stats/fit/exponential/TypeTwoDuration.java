package org.fiable.stats.fit.exponential;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;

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

    private double harmonic(double count) {
        return Digamma.value(units + 1) - Digamma.value(units - count + 1);
    }
}
