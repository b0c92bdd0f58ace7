package org.fiable.stats.history;

import org.apache.commons.statistics.distribution.TDistribution;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;

/**
 * The variance of a mean over systems that may not share one rate. The robust variance allows for their differences,
 * but is itself uncertain and can be 0, so the Poisson variance is its floor and Student's law gives the limits.
 *
 * <p>Source: Lawless and Nadeau 1995, Technometrics 37.
 *
 * @param robust the sum of the squares of the systems' own deviations
 * @param systems at least two
 */
public record FleetVariance(double poisson, double robust, int systems) {
    /** The variance of a fleet's failures over its total time. */
    public static FleetVariance ofRate(Fleet fleet) {
        double total = fleet.totalTime();
        double rate = fleet.count() / total;
        double squares = fleet.systems().stream()
                .mapToDouble(system ->
                        Math.pow((system.count() - rate * system.observed().length()) / total, 2))
                .sum();
        return new FleetVariance(rate / total, squares, fleet.systems().size());
    }

    /** The root of the larger of the Poisson variance and the robust one times k/(k − 1). */
    public double standardError() {
        return Math.sqrt(Math.max(poisson, robust * systems / (systems - 1)));
    }

    /** The quantile of Student's law on k − 1 degrees of freedom that leaves the tail above it. */
    public double t(Confidence confidence) {
        return TDistribution.of(systems - 1.0).inverseSurvivalProbability(confidence.tail());
    }

    /**
     * Limits on the log scale. With few failures that scale puts the lower one too high, so they are never inside those
     * for systems that are all alike.
     */
    public Interval limits(double estimate, Interval ifAlike, Confidence confidence) {
        double factor = Math.exp(t(confidence) * standardError() / estimate);
        return new Interval(
                Math.min(ifAlike.lower(), estimate / factor),
                Math.max(ifAlike.upper(), estimate * factor),
                IntervalMethod.ROBUST);
    }
}
