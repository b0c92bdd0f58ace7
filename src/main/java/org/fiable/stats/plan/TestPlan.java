package org.fiable.stats.plan;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A plan as the user states it. Units and stop are needed only where the rows do not give them. */
public record TestPlan(PlanKind kind, OptionalDouble units, OptionalDouble stop) {

    public static TestPlan of(PlanKind kind) {
        return new TestPlan(kind, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /**
     * Checks the rows against the plan and reduces them to lifetimes.
     *
     * @throws PlanConflict if they contradict it
     */
    public LifeTest apply(List<Observation> rows) {
        return kind.hasReplacement()
                ? new WithReplacement(this, rows).reduce()
                : new WithoutReplacement(this, rows).reduce();
    }

    /** The units on test: those stated, which cannot be fewer than those listed. */
    double unitsGiven(double listed) {
        if (units.orElse(listed) < listed) {
            throw new PlanConflict(PlanConflict.Kind.TOO_FEW_UNITS, listed, units.orElse(0));
        }
        return units.orElse(listed);
    }

    /** The one time at which a type I or type II test stopped, which every row must agree with. */
    double commonStop(List<Observation> rows) {
        List<Observation> suspended =
                rows.stream().filter(Observation::isSuspension).toList();
        double end = kind.isFailureStopped() ? lastFailure(rows) : stop.orElseGet(() -> commonest(suspended));
        for (Observation row : rows) {
            if (row.isSuspension() && row.lower() != end) {
                throw new PlanConflict(
                        kind.isFailureStopped()
                                ? PlanConflict.Kind.SUSPENSION_OFF_LAST_FAILURE
                                : PlanConflict.Kind.SUSPENSION_OFF_STOP,
                        row,
                        end);
            }
            if (row.lower() > end) {
                throw new PlanConflict(PlanConflict.Kind.FAILURE_AFTER_STOP, row, end);
            }
        }
        return end;
    }

    private double lastFailure(List<Observation> rows) {
        double last = rows.stream()
                .filter(Observation::isExactFailure)
                .mapToDouble(Observation::lower)
                .max()
                .orElseThrow(() -> new PlanConflict(PlanConflict.Kind.NEEDS_FAILURE, 0, 0));
        if (stop.orElse(last) != last) {
            throw new PlanConflict(PlanConflict.Kind.STOP_OFF_LAST_FAILURE, last, stop.orElse(0));
        }
        return last;
    }

    /** The commonest time of suspension, so that the odd row is the one that gets named. */
    private static double commonest(List<Observation> suspended) {
        return suspended.stream()
                .collect(Collectors.groupingBy(Observation::lower, Collectors.summingDouble(Observation::count)))
                .entrySet()
                .stream()
                .max(Map.Entry.<Double, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow(() -> new PlanConflict(PlanConflict.Kind.NEEDS_STOP, 0, 0))
                .getKey();
    }
}
