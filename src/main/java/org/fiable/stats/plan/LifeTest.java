package org.fiable.stats.plan;

import java.util.List;
import java.util.Optional;
import org.fiable.stats.sample.LifeSample;

/**
 * A test reduced by its plan.
 *
 * @param units the units on test or, with replacement, the positions
 * @param totalTime the total time on test; NaN for inspection data
 * @param stop when a type I or type II test stopped; otherwise NaN
 * @param lifetimes empty when failures with replacement carry no position, so that no unit's age is known
 * @param rows the rows, with those that the plan implies
 */
public record LifeTest(
        PlanKind kind,
        double units,
        double failures,
        double totalTime,
        double stop,
        Optional<LifeSample> lifetimes,
        Design design,
        List<Observation> rows) {

    /** The time at which fit statistics are cut, for this sample or a simulated one. */
    public double cutFor(LifeSample sample) {
        return switch (kind) {
            case COMPLETE, MULTI_TYPE2_REPLACED -> Double.POSITIVE_INFINITY;
            case TYPE1 -> stop;
            default -> sample.failures().last();
        };
    }
}
