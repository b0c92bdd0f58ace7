package org.fiable.stats.fit.exponential;

import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.sample.LifeSample;

/**
 * The maximum-likelihood fit of a constant rate, in time or, for a known Weibull shape, in a power of time.
 *
 * <p>Source: Epstein and Sobel 1953, JASA 48.
 */
public final class ExponentialFit {
    private ExponentialFit() {}

    /** λ = r/T, which is 0 when nothing failed. */
    public static Fit<Law> of(double failures, double totalTime) {
        if (!(totalTime > 0)) {
            return Fit.missing(Obstacle.NO_TIME);
        }
        double rate = failures / totalTime;
        return Fit.found(LocationScaleLaw.exponential(rate), failures == 0 ? 0 : failures * (Math.log(rate) - 1));
    }

    public static Fit<Law> of(LifeSample sample) {
        return sample.hasSpans() ? new KnownShape(sample, 1).fit() : of(sample.failureCount(), sample.totalTime());
    }
}
