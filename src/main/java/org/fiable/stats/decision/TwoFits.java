package org.fiable.stats.decision;

import java.util.Optional;
import org.fiable.stats.fit.uncertainty.JointLimits;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;

/**
 * Compares two independent fits. The limits come from their joint likelihood.
 *
 * @param limits for the fit that is compared, then its reference
 */
public record TwoFits(JointLimits limits) {
    public static double ratio(Law one, Law reference, double fraction) {
        double life = one.quantile(fraction);
        double other = reference.quantile(fraction);
        return life > 0 && other > 0 ? life / other : Double.NaN;
    }

    /** For the ratio of the ages by which this fraction fail. */
    public Optional<Interval> ratio(double fraction) {
        return limits.of(laws -> ratio(laws.get(0), laws.get(1), fraction));
    }

    /** For the chance that a unit of the first outlives one of the reference. */
    public Optional<Interval> outlasts() {
        return limits.of(laws -> Outlasting.odds(laws.get(0), laws.get(1))).map(odds -> odds.map(Outlasting::chance));
    }
}
