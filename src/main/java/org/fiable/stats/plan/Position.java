package org.fiable.stats.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What happened at one test position, or to one repaired system, on its own clock.
 *
 * @param failures in order of time
 * @param end the row that ends its observation, if there is one
 */
public record Position(String label, List<Observation> failures, Optional<Observation> end) {

    /** Groups rows by their label. Either every row has one or none has. */
    public static List<Position> of(List<Observation> rows) {
        Map<String, List<Observation>> groups = Observation.byPosition(rows);
        List<Observation> unlabelled = groups.get("");
        if (unlabelled != null && groups.size() > 1) {
            throw new PlanConflict(PlanConflict.Kind.UNLABELLED_ROW, unlabelled.get(0), 0);
        }
        return groups.entrySet().stream()
                .map(group -> of(group.getKey(), group.getValue()))
                .toList();
    }

    private static Position of(String label, List<Observation> rows) {
        List<Observation> failures = rows.stream()
                .filter(row -> !row.isSuspension())
                .sorted(Comparator.comparingDouble(Observation::lower))
                .toList();
        List<Observation> ends = rows.stream().filter(Observation::isSuspension).toList();
        if (ends.isEmpty()) {
            return new Position(label, failures, Optional.empty());
        }
        Observation end = ends.get(0);
        if (ends.size() > 1 || end.count() > 1) {
            throw new PlanConflict(PlanConflict.Kind.SECOND_END, ends.get(ends.size() - 1), end.lower());
        }
        var position = new Position(label, failures, Optional.of(end));
        position.requireNoFailureAfter(end.lower(), PlanConflict.Kind.FAILURE_AFTER_END);
        return position;
    }

    /** The time of the last failure; 0 if there is none. */
    public double lastFailure() {
        return failures.isEmpty() ? 0 : failures.get(failures.size() - 1).lower();
    }

    public double failureCount() {
        return failures.stream().mapToDouble(Observation::count).sum();
    }

    /** When observation ended by the clock: at the position's own end, else at the common stop. */
    public OptionalDouble clockEnd(OptionalDouble stop) {
        if (stop.isPresent()) {
            requireNoFailureAfter(stop.getAsDouble(), PlanConflict.Kind.FAILURE_AFTER_STOP);
            end.filter(row -> row.lower() > stop.getAsDouble()).ifPresent(row -> {
                throw new PlanConflict(PlanConflict.Kind.SUSPENSION_OFF_STOP, row, stop.getAsDouble());
            });
        }
        return end.map(row -> OptionalDouble.of(row.lower())).orElse(stop);
    }

    private void requireNoFailureAfter(double time, PlanConflict.Kind kind) {
        for (Observation failure : failures) {
            if (failure.lower() > time) {
                throw new PlanConflict(kind, failure, time);
            }
        }
    }
}
