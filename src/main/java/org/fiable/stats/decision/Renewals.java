package org.fiable.stats.decision;

import org.fiable.stats.law.Law;

/**
 * The renewal function M(t): how many failures a position has by t, if it starts new and each failed unit is replaced.
 * It solves M(t) = F(t) + ∫M(t − s)dF(s) on a grid, and goes on at the slope 1/mean past the grid's end.
 *
 * <p>Source: Xie 1989, Communications in Statistics: Simulation and Computation 18.
 */
final class Renewals {
    /** After so many mean lives, M(t) is all but straight. */
    private static final double MOST_LIVES = 25;

    private final double step;
    private final double slope;
    private final double[] counts;

    Renewals(Law law, double horizon, int steps) {
        double mean = law.meanResidualLife(0);
        double reach = MOST_LIVES * Math.max(mean, law.standardDeviation());
        step = (reach > 0 && reach < horizon ? reach : horizon) / steps;
        slope = 1 / mean;
        counts = new double[steps + 1];
        double[] halfway = new double[steps + 1];
        for (int i = 1; i <= steps; i++) {
            halfway[i] = SurvivorForecast.chance(law, 0, (i - 0.5) * step);
            double sum = SurvivorForecast.chance(law, 0, i * step) - halfway[1] * counts[i - 1];
            for (int j = 1; j < i; j++) {
                sum += halfway[i - j + 1] * (counts[j] - counts[j - 1]);
            }
            counts[i] = sum / (1 - halfway[1]);
        }
    }

    double by(double time) {
        int last = counts.length - 1;
        double at = time / step;
        int below = (int) at;
        return below >= last
                ? counts[last] + slope * Math.max(0, time - last * step)
                : counts[below] + (at - below) * (counts[below + 1] - counts[below]);
    }
}
