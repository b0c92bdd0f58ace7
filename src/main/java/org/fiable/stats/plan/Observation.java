package org.fiable.stats.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One row of a test's record: like units that failed in (lower, upper]. The ends are equal for an exact failure, and
 * the upper is infinite for a suspension.
 *
 * @param row where the row is in the user's table
 * @param position the label of the test position or system, or empty
 * @param removed whether a suspended unit is out of service, and so needs no spare
 */
public record Observation(
        int row, double lower, double upper, double count, double entry, String position, boolean removed) {
    public Observation(int row, double lower, double upper, double count, double entry, String position) {
        this(row, lower, upper, count, entry, position, false);
    }

    public static Observation failure(int row, double time, String position) {
        return new Observation(row, time, time, 1, 0, position);
    }

    public static Observation suspension(int row, double time, String position) {
        return new Observation(row, time, Double.POSITIVE_INFINITY, 1, 0, position);
    }

    public boolean isSuspension() {
        return upper == Double.POSITIVE_INFINITY;
    }

    public boolean isExactFailure() {
        return lower == upper;
    }

    public boolean isSpan() {
        return !isSuspension() && !isExactFailure();
    }

    /** The same row at another time. */
    public Observation at(double time) {
        return new Observation(row, time, isSuspension() ? upper : time, count, entry, position, removed);
    }

    /** Rows by position, in order of first appearance. */
    public static Map<String, List<Observation>> byPosition(List<Observation> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(Observation::position, LinkedHashMap::new, Collectors.toList()));
    }

    /** Turns gaps between a position's successive events into times on its clock. */
    public static List<Observation> accumulate(List<Observation> gaps) {
        // Decimal sums, so that gaps of 0.1 and 0.2 end at a stop typed as 0.3.
        Map<String, BigDecimal> clocks = new HashMap<>();
        List<Observation> events = new ArrayList<>();
        for (Observation gap : gaps) {
            int repeats = gap.isSuspension() ? 1 : (int) gap.count;
            for (int i = 0; i < repeats; i++) {
                double time = clocks.merge(gap.position, BigDecimal.valueOf(gap.lower), BigDecimal::add)
                        .doubleValue();
                events.add(gap.isSuspension() ? gap.at(time) : failure(gap.row, time, gap.position));
            }
        }
        return events;
    }
}
