package org.fiable.data.cell;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates as people write them, with or without a time of day. */
public final class Dates {
    private static final Pattern FORM = Pattern.compile(
            "(\\w{1,9})[-/. ]+(\\w{1,9})[-/., ]+(\\d{1,4})(?:(?:t|,? +)(\\d{1,2})[:h](\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? ?([ap]m)? ?(z|[+-]\\d\\d:?\\d\\d)?)?");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan",
                    "feb|fev",
                    "mar",
                    "apr|avr",
                    "may|mai",
                    "jun|juin",
                    "jul|juil",
                    "aug|aou",
                    "sep",
                    "oct",
                    "nov",
                    "dec")
            .map(start -> Pattern.compile("(" + start + ")[a-z]*"))
            .toList();
    private static final int LAST_YEAR_OF_THIS_CENTURY = 68;

    private Dates() {}

    public static boolean isDate(String text) {
        return text.length() >= 6
                && text.length() < 40
                && Arrays.stream(DateOrder.values())
                        .anyMatch(order -> read(text, order).isPresent());
    }

    /** The moment in seconds; empty if the text is no date in this order. */
    public static OptionalLong read(String text, DateOrder order) {
        String bare = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        Matcher form = FORM.matcher(bare.replaceFirst("(?<=\\d)(st|nd|rd|th|er)\\b", ""));
        if (!form.matches()) {
            return OptionalLong.empty();
        }
        try {
            int hour = number(form.group(4));
            int clock =
                    form.group(7) == null ? hour : hour % 12 + (form.group(7).equals("pm") ? 12 : 0);
            ZoneOffset zone = form.group(8) == null
                    ? ZoneOffset.UTC
                    : ZoneOffset.of(form.group(8).toUpperCase(Locale.ROOT));
            return OptionalLong.of(day(form.group(1), form.group(2), form.group(3), order)
                    .atTime(clock, number(form.group(5)), number(form.group(6)))
                    .toEpochSecond(zone));
        } catch (DateTimeException | NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    private static LocalDate day(String first, String second, String third, DateOrder order) {
        if (first.matches("\\d{4}")) {
            return LocalDate.of(number(first), month(second), number(third));
        }
        if (third.length() % 2 == 1) {
            throw new DateTimeException(third);
        }
        int written = number(third);
        int year = third.length() == 4 ? written : written + (written <= LAST_YEAR_OF_THIS_CENTURY ? 2000 : 1900);
        boolean monthFirst = Character.isLetter(first.charAt(0))
                || (order == DateOrder.MDY && !Character.isLetter(second.charAt(0)));
        return monthFirst
                ? LocalDate.of(year, month(first), number(second))
                : LocalDate.of(year, month(second), number(first));
    }

    private static int month(String text) {
        return IntStream.range(0, MONTHS.size())
                .filter(i -> MONTHS.get(i).matcher(text).matches())
                .map(i -> i + 1)
                .findFirst()
                .orElseGet(() -> number(text));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
