package org.fiable.stats.empirical;

import java.util.Optional;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.sample.LifeSample;

/**
 * The mean of a complete sample; otherwise the restricted mean, which is the area under the Kaplan–Meier curve up to
 * the last observation.
 *
 * <p>Source: Kaplan and Meier 1958, JASA 53.
 *
 * @param most the largest value that it can take
 */
public record MeanLife(double value, double standardError, double most) {
    public static MeanLife of(LifeSample sample, KaplanMeier curve) {
        KaplanMeier.Area area = curve.residualMean(0);
        return new MeanLife(
                area.value(), area.standardError(), sample.isComplete() ? Double.POSITIVE_INFINITY : sample.lastTime());
    }

    /** Normal limits, cut to the possible range; empty where the times do not vary. */
    public Optional<Interval> limits(Confidence confidence) {
        IntervalMethod method = Double.isInfinite(most) ? IntervalMethod.NORMAL : IntervalMethod.RESTRICTED_MEAN;
        return standardError > 0
                ? Optional.of(Interval.normal(value, standardError, confidence, method)
                        .map(time -> Math.max(0, Math.min(most, time))))
                : Optional.empty();
    }
}
