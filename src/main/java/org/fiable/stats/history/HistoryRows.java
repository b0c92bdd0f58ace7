package org.fiable.stats.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fiable.stats.history.ObservedAges.Window;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanConflict;
import org.fiable.stats.plan.Position;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/**
 * Turns rows on the systems' clocks into histories. A system's entry age stands on one or all of its rows. Or else the
 * rows are in counting-process form: each covers (entry, time], and one that starts after the last leaves a hole.
 */
final class HistoryRows {
    private static final Comparator<Observation> BY_AGE = Comparator.comparingDouble(HistoryRows::age)
            .thenComparingDouble(Observation::entry)
            .thenComparing(Observation::isSuspension);

    /** The windows that closed before a system's last one, and the age at which that one opened. */
    private record Entries(List<Window> closed, double last) {
        static final Entries FROM_NEW = new Entries(List.of(), 0);

        ObservedAges until(double end) {
            List<Window> all = new ArrayList<>(closed);
            all.add(new Window(last, end));
            return new ObservedAges(all);
        }
    }

    private final List<Observation> events = new ArrayList<>();
    private final Map<String, Entries> entries = new HashMap<>();

    private HistoryRows() {}

    static List<History> read(List<Observation> rows, OptionalDouble stop) {
        var reader = new HistoryRows();
        if (rows.stream().allMatch(row -> row.entry() == 0 && (row.count() > 0 || row.isSpan()))) {
            reader.events.addAll(rows);
        } else {
            Collection<List<Observation>> systems = Observation.byPosition(rows).values();
            boolean countingProcess = systems.stream().anyMatch(own -> !hasOneEntry(own));
            systems.forEach(own -> reader.add(own, countingProcess));
        }
        boolean counted = rows.stream().anyMatch(Observation::isSpan);
        return Position.of(reader.events).stream()
                .map(position -> {
                    Entries own = reader.entries.getOrDefault(position.label(), Entries.FROM_NEW);
                    return counted ? counted(position, own, stop) : timed(position, own, stop);
                })
                .toList();
    }

    private static double age(Observation row) {
        return row.isSuspension() ? row.lower() : row.upper();
    }

    private static boolean isNoEvent(Observation row) {
        return row.isExactFailure() && row.count() == 0;
    }

    private static double latestEntry(List<Observation> rows) {
        return rows.stream().mapToDouble(Observation::entry).max().orElse(0);
    }

    /** Whether one entry age serves all of a system's rows, those that leave it blank included. */
    private static boolean hasOneEntry(List<Observation> rows) {
        double entry = latestEntry(rows);
        return rows.stream().allMatch(row -> row.entry() == entry || (row.entry() == 0 && age(row) > entry));
    }

    private void add(List<Observation> rows, boolean countingProcess) {
        List<Observation> sorted = rows.stream().sorted(BY_AGE).toList();
        Observation last = sorted.get(sorted.size() - 1);
        rows.stream().filter(row -> !row.isSuspension() && !isNoEvent(row)).forEach(events::add);
        // In counting-process form even a row with no event says that the system was observed until then.
        if (countingProcess && isNoEvent(last)) {
            events.add(Observation.suspension(last.row(), age(last), last.position()));
        }
        if (hasOneEntry(rows)) {
            entries.put(last.position(), new Entries(List.of(), latestEntry(rows)));
            events.addAll(ends(sorted));
        } else {
            entries.put(last.position(), chain(sorted));
            Optional.of(last).filter(Observation::isSuspension).ifPresent(events::add);
        }
    }

    /** The suspensions that hold a unit or, if there is none, the latest with a count of 0. */
    private static List<Observation> ends(List<Observation> sorted) {
        List<Observation> all =
                sorted.stream().filter(Observation::isSuspension).toList();
        List<Observation> occupied = all.stream().filter(row -> row.count() > 0).toList();
        return occupied.isEmpty() && !all.isEmpty() ? List.of(all.get(all.size() - 1)) : occupied;
    }

    private static Entries chain(List<Observation> sorted) {
        List<Window> closed = new ArrayList<>();
        double entry = sorted.get(0).entry();
        for (int i = 1; i < sorted.size(); i++) {
            Observation before = sorted.get(i - 1);
            Observation row = sorted.get(i);
            if (row.entry() > age(before)) {
                closed.add(new Window(entry, age(before)));
                entry = row.entry();
            } else if (row.entry() < age(before) && (row.entry() != before.entry() || before.isSuspension())) {
                throw new PlanConflict(PlanConflict.Kind.OVERLAPPING_ROWS, row.at(row.entry()), age(before));
            }
        }
        return new Entries(closed, entry);
    }

    private static History timed(Position position, Entries entries, OptionalDouble stop) {
        var failures = new Tally.Builder();
        position.failures().forEach(row -> failures.add(row.lower(), row.count()));
        OptionalDouble end = position.clockEnd(stop);
        return new History(
                position.label(),
                failures.build(),
                List.of(),
                entries.until(end.orElse(position.lastFailure())),
                end.isPresent());
    }

    private static History counted(Position position, Entries entries, OptionalDouble stop) {
        if (!entries.closed.isEmpty()) {
            throw new PlanConflict(
                    PlanConflict.Kind.MIXED_PERIODS,
                    entries.last,
                    entries.closed.get(entries.closed.size() - 1).to());
        }
        var failures = new Tally.Builder();
        List<LifeSample.Span> periods = new ArrayList<>();
        double reached = entries.last;
        for (Observation row : position.failures()) {
            if (!row.isSpan() || Math.max(row.lower(), entries.last) != reached) {
                throw new PlanConflict(PlanConflict.Kind.MIXED_PERIODS, row, reached);
            }
            periods.add(new LifeSample.Span(reached, row.upper(), row.count()));
            reached = row.upper();
            failures.add(reached, row.count());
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
        return new History(position.label(), failures.build(), List.copyOf(periods), entries.until(end), true);
    }
}
