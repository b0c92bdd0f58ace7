package org.fiable.stats.repairable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanConflict;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.Position;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;

/** One repaired system, or several of a kind, each on its own clock. */
public record Fleet(List<History> systems, Tally failures, Tally ends) {
    private static final double MOST_EVENTS = 2e7;

    public static Fleet of(List<History> systems) {
        var failures = new Tally.Builder();
        var ends = new Tally.Builder();
        for (History system : systems) {
            failures.addAll(system.failures());
            ends.add(system.end(), 1);
        }
        return new Fleet(List.copyOf(systems), failures.build(), ends.build());
    }

    /**
     * Checks rows on the systems' clocks. A system's observation ends at its suspension, else at the common stop,
     * else at its last failure.
     *
     * @throws PlanConflict if the rows contradict one another or the stop
     */
    public static Fleet of(List<Observation> rows, OptionalDouble stop) {
        requireFewEnough(rows);
        boolean counted = rows.stream().anyMatch(Observation::isSpan);
        return of(Position.of(rows).stream()
                .map(position -> counted ? counted(position, stop) : timed(position, stop))
                .toList());
    }

    /** Each failure is held by itself, so counts cannot be without bound. */
    public static void requireFewEnough(List<Observation> rows) {
        double events = rows.stream().mapToDouble(Observation::count).sum();
        if (events > MOST_EVENTS) {
            throw new PlanConflict(PlanConflict.Kind.TOO_MANY_EVENTS, events, MOST_EVENTS);
        }
    }

    private static History timed(Position position, OptionalDouble stop) {
        var failures = new Tally.Builder();
        position.failures().forEach(row -> failures.add(row.lower(), row.count()));
        OptionalDouble end = position.clockEnd(stop);
        return new History(
                position.label(), failures.build(), List.of(), end.orElse(position.lastFailure()), end.isPresent());
    }

    private static History counted(Position position, OptionalDouble stop) {
        var failures = new Tally.Builder();
        List<LifeSample.Span> periods = new ArrayList<>();
        double reached = 0;
        for (Observation row : position.failures()) {
            if (!row.isSpan() || row.lower() != reached) {
                throw new PlanConflict(PlanConflict.Kind.MIXED_PERIODS, row, reached);
            }
            reached = row.upper();
            failures.add(reached, row.count());
            periods.add(new LifeSample.Span(row.lower(), reached, row.count()));
        }
        double end = position.clockEnd(stop).orElse(reached);
        if (end < reached) {
            throw new PlanConflict(
                    PlanConflict.Kind.FAILURE_AFTER_STOP,
                    position.failures().get(periods.size() - 1).at(reached),
                    end);
        }
        if (end > reached) {
            periods.add(new LifeSample.Span(reached, end, 0));
        }
        return new History(position.label(), failures.build(), List.copyOf(periods), end, true);
    }

    public double count() {
        return failures.total();
    }

    public double totalTime() {
        return ends.sum(end -> end);
    }

    /** The greatest age reached. */
    public double end() {
        return ends.last();
    }

    /** The system observed longest, whose present state "now" refers to. */
    public History lead() {
        return systems.stream().max(Comparator.comparingDouble(History::end)).orElseThrow();
    }

    public boolean isSingle() {
        return systems.size() == 1;
    }

    /** Whether failures are counted per period rather than timed. */
    public boolean isCounted() {
        return systems.stream().anyMatch(system -> !system.periods().isEmpty());
    }

    public boolean isTimeStopped() {
        return systems.stream().allMatch(History::timeStopped);
    }

    /** The test plan that this amounts to under a constant rate. */
    public PlanKind plan() {
        if (isTimeStopped()) {
            return PlanKind.MULTI_REPLACED;
        }
        return systems.stream().noneMatch(History::timeStopped) ? PlanKind.MULTI_TYPE2_REPLACED : PlanKind.MULTI;
    }

    public RiskTable risk() {
        return RiskTable.recurrent(failures, ends);
    }

    /** The gaps as lifetimes, with each open last gap as a suspension. */
    public LifeSample gapSample() {
        var sample = new LifeSample.Builder();
        for (History system : systems) {
            Arrays.stream(system.gaps()).forEach(gap -> sample.failure(gap, 1));
            sample.suspension(system.openGap(), system.openGap() > 0 ? 1 : 0);
        }
        return sample.build();
    }
}
