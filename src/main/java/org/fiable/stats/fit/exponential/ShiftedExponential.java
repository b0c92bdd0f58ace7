package org.fiable.stats.fit.exponential;

import org.fiable.stats.sample.LifeSample;

/**
 * Exact inference for an exponential law with a threshold, from the first r failures of n. With S = T − n·x(1),
 * λS is Gamma(r − 1) and, independently, nλ(x(1) − μ) is exponential.
 *
 * <p>Source: Lawless 2003, chapter 4.
 */
public record ShiftedExponential(double units, double failures, double first, double beyondFirst) {

    public static ShiftedExponential of(LifeSample sample) {
        double first = sample.firstFailure();
        return new ShiftedExponential(
                sample.units(), sample.failureCount(), first, sample.from(first).totalTime());
    }

    /** (r − 2)/S; NaN under three failures. */
    public double unbiasedRate() {
        return failures < 3 ? Double.NaN : (failures - 2) / beyondFirst;
    }

    public double unbiasedThreshold() {
        return first - beyondFirst / (units * (failures - 1));
    }
}
