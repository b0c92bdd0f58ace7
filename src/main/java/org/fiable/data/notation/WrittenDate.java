package org.fiable.data.notation;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.Optional;

/**
 * The three numbers of a date in the order in which they were written, and its time of day.
 *
 * @param fixed whether the writing leaves no doubt, in which case the numbers are the year, the month and the day
 * @param seconds from midnight; a time zone can take them outside the day
 */
public record WrittenDate(int first, int second, int third, boolean fixed, int seconds) {
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2999;
    private static final int LAST_SHORT_YEAR_OF_THIS_CENTURY = 68;
    private static final int DAY = 86_400;

    /** The moment that it stands for in this order, if there is one. */
    public Optional<LocalDateTime> in(DateOrder order) {
        if (!isReal(order)) {
            return Optional.empty();
        }
        var day = LocalDate.of(year(order), month(order), day(order));
        return Optional.of(
                seconds >= 0 && seconds < DAY
                        ? day.atTime(LocalTime.ofSecondOfDay(seconds))
                        : day.atStartOfDay().plusSeconds(seconds));
    }

    private boolean isReal(DateOrder order) {
        int year = year(order);
        int month = month(order);
        return year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && day(order) >= 1
                && day(order) <= Month.of(month).length(Year.isLeap(year));
    }

    private int year(DateOrder order) {
        return fullYear(fixed || order == DateOrder.YMD ? first : third);
    }

    private int month(DateOrder order) {
        return !fixed && order == DateOrder.MDY ? first : second;
    }

    private int day(DateOrder order) {
        return fixed || order == DateOrder.YMD ? third : order == DateOrder.DMY ? first : second;
    }

    /** The moment, if day first and month first agree on it or only one of them is possible. */
    Optional<LocalDateTime> inOnlyOrder() {
        Optional<LocalDateTime> dayFirst = in(DateOrder.DMY);
        Optional<LocalDateTime> monthFirst = fixed ? dayFirst : in(DateOrder.MDY);
        return dayFirst.isEmpty()
                ? monthFirst
                : monthFirst.isEmpty() || monthFirst.equals(dayFirst) ? dayFirst : Optional.empty();
    }

    boolean isReal() {
        return isReal(DateOrder.DMY) || isReal(DateOrder.MDY) || isReal(DateOrder.YMD);
    }

    boolean hasShortYear() {
        return !fixed && third < 100;
    }

    /** As a cell shows it while its order is not known. */
    public String text() {
        String day = String.format(Locale.ROOT, "%02d/%02d/%02d", first, second, third);
        return seconds == 0 ? day : day + " " + LocalTime.ofSecondOfDay(Math.floorMod(seconds, DAY));
    }

    /** In one number, so that a million of them take little room. */
    public long packed() {
        return ((((fixed ? 1L : 0L) << 14 | first) << 14 | second) << 14 | third) << 19 | (seconds + DAY);
    }

    public static WrittenDate unpacked(long bits) {
        int mask = (1 << 14) - 1;
        return new WrittenDate(
                (int) (bits >> 47) & mask,
                (int) (bits >> 33) & mask,
                (int) (bits >> 19) & mask,
                bits >> 61 == 1,
                (int) (bits & ((1 << 19) - 1)) - DAY);
    }

    private static int fullYear(int year) {
        return year >= 100 ? year : year + (year <= LAST_SHORT_YEAR_OF_THIS_CENTURY ? 2000 : 1900);
    }
}
