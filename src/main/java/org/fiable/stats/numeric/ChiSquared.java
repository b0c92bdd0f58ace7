package org.fiable.stats.numeric;

/** A statistic that follows a χ² law when the hypothesis holds. */
public record ChiSquared(double statistic, double degrees) {
    /** NaN when there is no degree of freedom. */
    public double p() {
        return degrees > 0 ? Special.chiSquaredTail(degrees, statistic) : Double.NaN;
    }
}
