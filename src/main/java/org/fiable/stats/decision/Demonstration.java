package org.fiable.stats.decision;

import java.util.function.DoublePredicate;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.numeric.Special;

/**
 * A test that is passed with at most so many failures, sized to show a target with some confidence.
 *
 * <p>Source: Meeker and Escobar 1998, chapter 10.
 */
public record Demonstration(double allowed, double confidence) {
    private static final double MOST_UNITS = 1e15;

    /** The total time that shows this mean life: m·χ²(confidence; 2c + 2)/2. */
    public double totalTime(double mean) {
        return mean * Special.gammaQuantile(allowed + 1, confidence);
    }

    /** The chance of passing a timed test when so many failures are expected. */
    public double passesTimed(double expectedFailures) {
        return Special.gammaTail(allowed + 1, expectedFailures);
    }

    /** The chance of passing when each of these units has this cumulative hazard by the end. */
    public double passes(double units, double hazard) {
        return units <= allowed ? 1 : RegularizedBeta.complement(-Math.expm1(-hazard), allowed + 1, units - allowed);
    }

    /** The cumulative hazard that each of these units must reach, for a pass to have a chance of 1 − confidence. */
    public double hazard(double units) {
        return Math.exp(Roots.increasing(
                log -> 1 - confidence - passes(units, Math.exp(log)),
                Math.log(Special.gammaQuantile(allowed + 1, confidence) / units),
                0.5,
                60));
    }

    /** The fewest units that would pass with a chance of at most 1 − confidence at that hazard; infinite if absurdly many. */
    public double units(double hazard) {
        DoublePredicate enough = units -> passes(units, hazard) <= (1 - confidence) * (1 + 1e-12);
        double low = allowed;
        double high = allowed + 1;
        while (!enough.test(high)) {
            if (high > MOST_UNITS) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            high *= 2;
        }
        while (high - low > 1) {
            double middle = Math.floor((low + high) / 2);
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
