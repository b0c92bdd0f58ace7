package org.fiable.stats.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanConflict;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;

/**
 * One repaired system, or several of a kind, each on its own clock.
 *
 * @param exits the ages at which windows of observation close
 * @param entries the ages after 0 at which they open
 */
public record Fleet(List<History> systems, Tally failures, Tally exits, Tally entries) {
    private static final double MOST_EVENTS = 2e7;

    /** An order that rests on the histories alone, and so not on their names or their place in the table. */
    private static final Comparator<History> BY_HISTORY = Comparator.comparingDouble(History::end)
            .thenComparingInt(History::count)
            .thenComparingDouble(system -> system.failures().last())
            .thenComparingDouble(system -> -system.observed().entry())
            .thenComparing(History::timeStopped)
            .thenComparing(system -> system.failures().times(), Arrays::compare);

    public static Fleet of(List<History> systems) {
        var failures = new Tally.Builder();
        var exits = new Tally.Builder();
        var entries = new Tally.Builder();
        for (History system : systems) {
            failures.addAll(system.failures());
            for (ObservedAges.Window window : system.observed().windows()) {
                exits.add(window.to(), 1);
                entries.add(window.from(), window.from() > 0 ? 1 : 0);
            }
        }
        return new Fleet(List.copyOf(systems), failures.build(), exits.build(), entries.build());
    }

    /**
     * Checks rows on the systems' clocks. A system's observation ends at its suspension, else at the common stop,
     * else at its last failure.
     *
     * @throws PlanConflict if the rows contradict one another or the stop
     */
    public static Fleet of(List<Observation> rows, OptionalDouble stop) {
        requireFewEnough(rows);
        return of(HistoryRows.read(rows, stop));
    }

    /** Each failure is held by itself, so counts cannot be without bound. */
    public static void requireFewEnough(List<Observation> rows) {
        double events = rows.stream().mapToDouble(Observation::count).sum();
        if (events > MOST_EVENTS) {
            throw new PlanConflict(PlanConflict.Kind.TOO_MANY_EVENTS, events, MOST_EVENTS);
        }
    }

    public double count() {
        return failures.total();
    }

    public double totalTime() {
        return exposure(age -> age);
    }

    /** Σ(g(exit) − g(entry)) over the windows of observation, for a function with g(0) = 0. */
    public double exposure(DoubleUnaryOperator function) {
        return exits.sum(function) - entries.sum(function);
    }

    /** Whether some system entered late, or came back after a hole in its observation. */
    public boolean hasLateEntry() {
        return !entries.isEmpty();
    }

    /** Every system's windows of observation. */
    public List<ObservedAges.Window> windows() {
        return systems.stream()
                .flatMap(system -> system.observed().windows().stream())
                .toList();
    }

    /** The ages at which at least one system was observed. */
    public ObservedAges observed() {
        return hasLateEntry() ? ObservedAges.union(windows()) : ObservedAges.between(0, end());
    }

    /** The greatest age reached. */
    public double end() {
        return exits.last();
    }

    /** The oldest system, whose present state "now" refers to; of several as old, the one that failed most and last. */
    public History lead() {
        return systems.stream().max(BY_HISTORY).orElseThrow();
    }

    /** The same fleet in an order of its own, so that simulations do not depend on the order of the rows. */
    public Fleet sorted() {
        return new Fleet(systems.stream().sorted(BY_HISTORY).toList(), failures, exits, entries);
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
        return RiskTable.recurrent(failures, exits, entries);
    }

    /** The gaps whose start was seen, as lifetimes. One still open when observation stops is a suspension. */
    public LifeSample gapSample() {
        var sample = new LifeSample.Builder();
        for (History system : systems) {
            Arrays.stream(system.gaps()).forEach(gap -> sample.failure(gap, 1));
            for (double open : system.openGaps()) {
                sample.suspension(open, open > 0 ? 1 : 0);
            }
        }
        return sample.build();
    }
}
