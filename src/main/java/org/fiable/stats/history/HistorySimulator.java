package org.fiable.stats.history;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.numeric.Simulation;

/**
 * Draws the failure times of one repaired system, by inverting its mean function at the times of a unit Poisson
 * process.
 *
 * @param expected the failures expected by the stop, before any fall in the rate
 * @param shape of the power law; 1 for a constant rate
 * @param ratio by which each failure multiplies the rate, as in Moranda's model; 1 for none
 */
public record HistorySimulator(double stop, double expected, double shape, double ratio) {
    public List<Double> failureTimes(UniformRandomProvider random) {
        List<Double> times = new ArrayList<>();
        double mean = Simulation.exponential(random);
        while (mean <= expected) {
            times.add(stop * Math.pow(mean / expected, 1 / shape));
            mean += Simulation.exponential(random) / Math.pow(ratio, times.size());
        }
        return times;
    }
}
