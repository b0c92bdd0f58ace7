package org.fiable.data.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fiable.data.notation.Dates;
import org.fiable.data.notation.Durations;
import org.fiable.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Turns the typed cells of a workbook into a row, in the same way for every format. */
final class SheetCells {
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hHmMsS]+])[^\\]]*]|_.|(?i)general|am/pm");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    private static final double MICROSECONDS_A_DAY = 86_400e6;

    private SheetCells() {}

    /** The value of an Excel number: a date, a duration or the number itself, as its format shows it. */
    static Object formatted(Number number, int formatId, @Nullable String format, Supplier<LocalDateTime> asDate) {
        String signs =
                LITERALS.matcher(Objects.toString(format, "")).replaceAll("").toLowerCase(Locale.ROOT);
        boolean builtInDate = (formatId >= 14 && formatId <= 17)
                || formatId == 22
                || (formatId >= 27 && formatId <= 31)
                || (formatId >= 50 && formatId <= 58);
        // Days followed at once by hours, as in "d h:mm", are a duration.
        boolean date = builtInDate || (signs.matches(".*([dy]|mmm).*") && !signs.matches("[^ym]*d[^ym]*h.*"));
        if (date && number.doubleValue() >= 0) {
            return asDate.get();
        }
        boolean duration = signs.matches(".*([hs]|\\[m).*")
                || (formatId >= 18 && formatId <= 21)
                || (formatId >= 45 && formatId <= 47);
        return duration
                ? Duration.of(Math.round(number.doubleValue() * MICROSECONDS_A_DAY), ChronoUnit.MICROS)
                : number;
    }

    /** @param values numbers, dates, durations, or anything else that reads as its text; null for a blank */
    static RawRow row(int line, int width, IntFunction<@Nullable Object> values) {
        String[] cells = new String[width];
        var numbers = new BitSet();
        for (int i = 0; i < width; i++) {
            Object value = values.apply(i);
            numbers.set(i, value instanceof Number);
            cells[i] = text(value);
        }
        return new RawRow(line, RawRow.of(line, cells).cells(), numbers);
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return Numbers.plain(
                    new BigDecimal(number.toString()).round(SPREADSHEET_DIGITS).doubleValue());
        }
        if (value instanceof LocalDateTime date) {
            return Dates.write(date.plusNanos(500_000_000));
        }
        return value instanceof Duration duration ? Durations.write(duration) : Objects.toString(value, "");
    }
}
