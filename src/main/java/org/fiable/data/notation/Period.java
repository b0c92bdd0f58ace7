package org.fiable.data.notation;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A month, quarter, week or other period, as the rows and columns of a warranty table name it.
 *
 * @param index its place in a count that goes up by one from each period of its kind to the next
 */
public record Period(Kind kind, long index) {
    /** What is counted. Only periods of one kind can be compared. */
    public enum Kind {
        /** A full date, which may stand for its week, month or quarter; the index is its day. */
        DAY,
        WEEK,
        MONTH,
        /** A month with no year; the index is from 0 to 11. */
        MONTH_OF_ANY_YEAR,
        QUARTER,
        /** A bare number or "Month 3", which may be a date or an age. */
        NUMBER
    }

    private static final Pattern MONTH = Pattern.compile("([a-z]{3,9}) ?(\\d\\d)?");
    private static final Pattern DIGITS =
            Pattern.compile("((?:19|20)\\d\\d) ?m? ?(0[1-9]|1[0-2])|(0?[1-9]|1[0-2]) ((?:19|20)\\d\\d)");
    private static final Pattern QUARTER = Pattern.compile("(?:(\\d{4}) ?)?[qt]([1-4])(?: ?(\\d{4}|\\d\\d))?");
    private static final Pattern WEEK = Pattern.compile("(\\d{4}) ?[ws](\\d\\d?)|[ws](\\d\\d?) (\\d{4})");
    private static final Pattern NUMBER = Pattern.compile(
            "(?:(?:m|w|p|month|mois|week|semaine|period|periode|quarter|trimestre|year|annee|age|mis) ?)?(\\d{1,4})(?: (?:months?|mois|mis|weeks?|semaines?))?");

    /** The period that a header or a label names. A date such as 01/02/2023 is read in the order given. */
    public static Optional<Period> of(String text, DateOrder order) {
        String words = Words.fold(text);
        Matcher digits = DIGITS.matcher(words);
        if (digits.matches()) {
            return Optional.of(month(number(digits, 1, 4), number(digits, 2, 3)));
        }
        Matcher month = MONTH.matcher(words);
        if (month.matches() && Dates.month(month.group(1)) > 0) {
            int number = Dates.month(month.group(1));
            return Optional.of(
                    month.group(2) == null
                            ? new Period(Kind.MONTH_OF_ANY_YEAR, number - 1)
                            : month(2000 + Integer.parseInt(month.group(2)), number));
        }
        Matcher quarter = QUARTER.matcher(words);
        if (quarter.matches()) {
            return Optional.of(new Period(Kind.QUARTER, 4L * (number(quarter, 1, 3) % 100) + number(quarter, 2, 2)));
        }
        Matcher week = WEEK.matcher(words);
        if (week.matches()) {
            long firstWeek =
                    Math.floorDiv(LocalDate.of(number(week, 1, 4), 1, 4).toEpochDay() + 3, 7);
            return Optional.of(new Period(Kind.WEEK, firstWeek + number(week, 2, 3)));
        }
        Matcher number = NUMBER.matcher(words);
        if (number.matches() && !text.startsWith("-")) {
            return Optional.of(new Period(Kind.NUMBER, number(number, 1, 1)));
        }
        return Dates.read(text, Optional.of(order))
                .map(date -> new Period(Kind.DAY, date.toLocalDate().toEpochDay()));
    }

    public static boolean isPeriod(String text) {
        return text.length() < 40 && (of(text, DateOrder.DMY).isPresent() || Dates.isDate(text));
    }

    /** A date as its month; any other period as it is. */
    public Period asMonth() {
        LocalDate day = LocalDate.ofEpochDay(kind == Kind.DAY ? index : 0);
        return kind == Kind.DAY ? month(day.getYear(), day.getMonthValue()) : this;
    }

    private static Period month(int year, int month) {
        return new Period(Kind.MONTH, 12L * year + month - 1);
    }

    /** The number in one group or, if that is absent, in the other; 0 if both are. */
    private static int number(Matcher found, int group, int other) {
        return Integer.parseInt(
                Objects.requireNonNullElse(found.group(group), Objects.requireNonNullElse(found.group(other), "0")));
    }
}
