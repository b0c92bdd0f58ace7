package org.fiable.data.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fiable.data.detect.Profile;
import org.fiable.data.notation.Dates;
import org.fiable.data.notation.Words;

/**
 * A row of a file: its line, counted from 1, and its trimmed cells up to the last that is not empty.
 *
 * @param numbers the cells that a workbook holds as numbers, whose text has a decimal point and no other mark
 */
public record RawRow(int line, List<String> cells, BitSet numbers) {
    private static final BitSet NO_NUMBERS = new BitSet();

    RawRow(int line, List<String> cells) {
        this(line, cells, NO_NUMBERS);
    }

    static RawRow of(int line, String[] cells) {
        int used = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Words.trim(cells[i]);
            used = cells[i].isEmpty() ? used : i + 1;
        }
        return new RawRow(line, Arrays.asList(used == cells.length ? cells : Arrays.copyOf(cells, used)));
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }

    /** Whether some cell is a number or a date. */
    boolean hasValue() {
        return cells.stream().anyMatch(cell -> isNumber(cell) || Dates.isDate(cell));
    }

    public String excerpt() {
        return Words.excerpt(String.join(" ", cells).strip());
    }

    public static boolean isNumber(String cell) {
        return Profile.isNumber(cell);
    }
}
