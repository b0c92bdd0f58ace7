package org.fiable.data;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.Numeral;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.text.Numbers;
import org.fiable.text.Text;
import org.jspecify.annotations.Nullable;

/** Says what the rows of a table mean, or what is wrong with them. */
public final class RowReader {
    /** Stands between two dates in a time cell, where they could not be turned into an age. */
    public static final String BETWEEN_DATES = " → ";

    private static final double LARGEST = 1e100;
    private static final double MOST_UNITS = 1e12;
    private static final Set<String> NO_VALUE = Words.set("na, n/a, nan, null, none, *, -, –, .");

    private final Dataset data;
    private final Role timeRole;
    private final Map<Role, Cells> cells = new EnumMap<>(Role.class);

    /** The outcome of reading a row. */
    public sealed interface Reading {}

    /** So many units that failed in (lower, upper]: equal ends for an exact time, an infinite upper for a suspension. */
    public record Event(double lower, double upper, double count, double entry) implements Reading {}

    /** The cell at fault, by its column's role, and why. */
    public record Problem(Role role, Text reason) implements Reading {}

    public RowReader(Dataset data) {
        this.data = data;
        data.columns().forEach(column -> cells.putIfAbsent(column.role(), column.cells()));
        timeRole = Stream.of(Role.INTERARRIVAL, Role.TIME, Role.LOWER, Role.UPPER)
                .filter(cells::containsKey)
                .findFirst()
                .orElse(Role.TIME);
    }

    public boolean hasTimes() {
        return cells.containsKey(timeRole);
    }

    /** Whether analyses use this row. */
    public boolean isUsed(int row) {
        return !data.excluded().get(row) && !data.isBlank(row);
    }

    /** The text of a row's cell; empty if no column has the role. */
    public String text(Role role, int row) {
        Cells column = cells.get(role);
        return column == null ? "" : column.text(row);
    }

    /** NaN for a blank, or if no column has the role. */
    public double number(Role role, int row) {
        return cells.get(role) instanceof NumberCells numbers ? numbers.value(row) : Double.NaN;
    }

    /** What is wrong with one cell of a used row. */
    public Optional<Text> problem(int row, Role role) {
        if (!isUsed(row) || !hasTimes()) {
            return Optional.empty();
        }
        Problem own = inCell(row, role);
        Reading reading = own != null ? own : read(row);
        return reading instanceof Problem problem && problem.role == role
                ? Optional.of(problem.reason)
                : Optional.empty();
    }

    public Reading read(int row) {
        for (Role role : cells.keySet()) {
            Problem problem = inCell(row, role);
            if (problem != null) {
                return problem;
            }
        }
        Status status = Status.ofLetter(text(Role.STATUS, row)).orElse(null);
        double time = number(timeRole == Role.INTERARRIVAL ? timeRole : Role.TIME, row);
        double lower = number(Role.LOWER, row);
        double upper = number(Role.UPPER, row);
        if (Double.isNaN(lower) && Double.isNaN(upper)) {
            if (Double.isNaN(time)) {
                return problem(timeRole, "cell.no_time");
            }
            if (status == null && cells.containsKey(Role.STATUS)) {
                return problem(Role.STATUS, "cell.no_status");
            }
            return oneTime(row, time, status == null ? Status.FAILED : status);
        }
        // Beside one limit, a time serves as the other.
        return between(
                row,
                Double.isNaN(lower) ? time : lower,
                Double.isNaN(upper) && !Double.isNaN(lower) ? time : upper,
                status);
    }

    private Reading oneTime(int row, double time, Status status) {
        return switch (status) {
            case FAILED -> event(row, time, time);
            case SUSPENDED -> event(row, time, Double.POSITIVE_INFINITY);
            case LEFT -> event(row, 0, time);
            case INTERVAL -> problem(Role.STATUS, "cell.interval_needs_limits");
        };
    }

    private Reading between(int row, double lower, double upper, @Nullable Status status) {
        double from = Double.isNaN(lower) ? 0 : lower;
        if (upper < from) {
            return problem(
                    cells.containsKey(Role.UPPER) ? Role.UPPER : timeRole,
                    "cell.upper_below_lower",
                    Text.exact(upper),
                    Text.exact(from));
        }
        if (!Double.isFinite(upper)) {
            if (Double.isNaN(lower)) {
                return problem(timeRole, "cell.no_time");
            }
            boolean contradicts = Double.isInfinite(upper) && status != null && status != Status.SUSPENDED;
            return contradicts
                    ? problem(Role.STATUS, "cell.failure_without_end")
                    : oneTime(row, from, status == null ? Status.SUSPENDED : status);
        }
        if (status == Status.SUSPENDED) {
            boolean oneAge = from == upper || Double.isNaN(lower) || !cells.containsKey(Role.UPPER);
            return oneAge
                    ? oneTime(row, upper, status)
                    : problem(Role.STATUS, "cell.suspension_with_limits", Text.exact(from), Text.exact(upper));
        }
        return event(row, status == Status.LEFT && from == upper ? 0 : from, upper);
    }

    private Reading event(int row, double lower, double upper) {
        double count = number(Role.COUNT, row);
        double entry = number(Role.ENTRY, row);
        if (entry > 0 && (Double.isInfinite(upper) ? entry > lower : entry >= upper)) {
            return problem(
                    Role.ENTRY,
                    "cell.entry_too_late",
                    Text.exact(entry),
                    Text.exact(Double.isInfinite(upper) ? lower : upper));
        }
        return new Event(lower, upper, Double.isNaN(count) ? 1 : count, Double.isNaN(entry) ? 0 : entry);
    }

    private @Nullable Problem inCell(int row, Role role) {
        if (role == Role.STATUS) {
            String text = text(role, row);
            return text.isEmpty() || Status.ofLetter(text).isPresent()
                    ? null
                    : problem(role, "cell.not_a_status", Words.excerpt(text));
        }
        if (role == Role.STRESS || !(cells.get(role) instanceof NumberCells numbers)) {
            return null;
        }
        return numbers.isUnread(row) ? unread(role, numbers.text(row)) : outOfRange(role, numbers.value(row));
    }

    private static @Nullable Problem unread(Role role, String text) {
        boolean optional = role == Role.LOWER || role == Role.UPPER || role == Role.ENTRY;
        if (optional && NO_VALUE.contains(text.toLowerCase(Locale.ROOT))) {
            return null;
        }
        if (text.contains(BETWEEN_DATES)) {
            return problem(role, "cell.not_two_dates", Words.excerpt(text));
        }
        String key = Numeral.of(text).isNumber()
                ? "cell.doubtful_comma"
                : Edits.withoutPlus(text).equals(text) ? "cell.not_a_number" : "cell.plus_against_status";
        return problem(role, key, Words.excerpt(text));
    }

    private static @Nullable Problem outOfRange(Role role, double value) {
        if (Double.isNaN(value) || (role == Role.UPPER && value == Double.POSITIVE_INFINITY)) {
            return null;
        }
        if (role == Role.COUNT) {
            return value >= 0 && value == Math.rint(value) && value <= MOST_UNITS
                    ? null
                    : problem(role, "cell.not_a_count", Numbers.plain(value));
        }
        if (value < 0) {
            return problem(role, "cell.negative", Numbers.plain(value));
        }
        return value > LARGEST || (value > 0 && value < 1 / LARGEST)
                ? problem(role, "cell.out_of_range", Numbers.plain(value))
                : null;
    }

    private static Problem problem(Role role, String key, Object... arguments) {
        return new Problem(role, Text.of(key, arguments));
    }
}
