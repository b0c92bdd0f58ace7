package org.fiable.stats.accelerated;

import java.util.Arrays;

/**
 * A stress that changes at set times, and holds in between. An instant at which it changes belongs to the earlier step.
 *
 * @param starts increasing, from 0
 * @param g of the stress in each step
 */
@SuppressWarnings("ArrayRecordComponent")
public record Steps(double[] starts, double[] g) {
    /** The step in which a time falls. */
    public int at(double time) {
        int found = Arrays.binarySearch(starts, time);
        return Math.max(0, found >= 0 ? found - 1 : -found - 2);
    }

    /** How fast units age in each step, against units at this g, when ln(scale) has this slope in g. */
    Exposure exposure(double slope, double reference) {
        double[] logRates =
                Arrays.stream(g).map(own -> -slope * (own - reference)).toArray();
        double[] reached = new double[starts.length];
        for (int k = 1; k < starts.length; k++) {
            reached[k] = reached[k - 1] + (starts[k] - starts[k - 1]) * Math.exp(logRates[k - 1]);
        }
        return new Exposure(this, logRates, reached);
    }

    /** The time at a constant stress that ages a unit as much as a time under the steps does. */
    @SuppressWarnings("ArrayRecordComponent")
    record Exposure(Steps steps, double[] logRates, double[] reached) {
        double at(double time) {
            int k = steps.at(time);
            return reached[k] + (time - steps.starts[k]) * Math.exp(logRates[k]);
        }

        double timeAt(double exposure) {
            int found = Arrays.binarySearch(reached, exposure);
            int k = Math.max(0, found >= 0 ? found : -found - 2);
            return steps.starts[k] + (exposure - reached[k]) * Math.exp(-logRates[k]);
        }

        double logRate(double time) {
            return logRates[steps.at(time)];
        }
    }
}
