package org.fiable.validation;

import java.util.Optional;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;

/** The limits that one simulated test gave for a known truth. Missing limits hold nothing. */
public record Trial(Optional<Interval> limits, double truth) {
    /** Each limit of such an interval is a 95% bound. */
    public static final Confidence LEVEL = new Confidence(0.9, Confidence.Sides.TWO);

    public static Trial of(Interval limits, double truth) {
        return new Trial(Optional.of(limits), truth);
    }

    boolean lowerHolds() {
        return limits.filter(found -> found.lower() <= truth).isPresent();
    }

    boolean upperHolds() {
        return limits.filter(found -> found.upper() >= truth).isPresent();
    }
}
