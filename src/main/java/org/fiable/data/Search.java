package org.fiable.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fiable.data.notation.Words;

/**
 * Finds text in a table's cells, whatever its letter case, and replaces it.
 *
 * @param whole whether a cell must be the text, rather than hold it
 * @param column the only column to look in; empty for all
 */
public record Search(String text, boolean whole, OptionalInt column) {
    /** A cell, by its place in the order of display. */
    public record Found(int place, int column) {}

    /** The next cell that matches after this one, going round from the end to the start. */
    public Optional<Found> next(Dataset data, Found from) {
        int width = data.columns().size();
        long cells = (long) data.rowCount() * width;
        long start = Math.min((long) from.place * width + from.column, cells - 1);
        Pattern pattern = pattern();
        return LongStream.rangeClosed(1, cells)
                .map(step -> (start + step) % cells)
                .mapToObj(index -> new Found((int) (index / width), (int) (index % width)))
                .filter(cell -> matches(data, data.rowAt(cell.place), cell.column, pattern))
                .findFirst();
    }

    public long count(Dataset data) {
        return IntStream.range(0, data.columns().size())
                .mapToLong(index -> rows(data, index).length)
                .sum();
    }

    /** Replaces it in one cell, if it is there. */
    public Dataset replace(Dataset data, Found cell, String replacement) {
        int row = data.rowAt(cell.place);
        return row < data.rowCount() && matches(data, row, cell.column, pattern())
                ? replace(data, new int[] {row}, cell.column, replacement)
                : data;
    }

    public Dataset replaceAll(Dataset data, String replacement) {
        Dataset changed = data;
        for (int index = 0; index < data.columns().size(); index++) {
            int[] rows = rows(data, index);
            changed = rows.length == 0 ? changed : replace(changed, rows, index, replacement);
        }
        return changed;
    }

    private Dataset replace(Dataset data, int[] rows, int index, String replacement) {
        Pattern pattern = pattern();
        return Edits.set(
                data,
                rows,
                index,
                Arrays.stream(rows)
                        .mapToObj(row -> Words.trim(pattern.matcher(data.text(row, index))
                                .replaceAll(Matcher.quoteReplacement(replacement))))
                        .toList());
    }

    private int[] rows(Dataset data, int index) {
        Pattern pattern = pattern();
        return IntStream.range(0, data.rowCount())
                .filter(row -> matches(data, row, index, pattern))
                .toArray();
    }

    /** No text at all finds the blank cells of rows that are not blank, when whole cells are sought. */
    private boolean matches(Dataset data, int row, int index, Pattern pattern) {
        return column.orElse(index) == index
                && (!text.isEmpty() || (whole && !data.isBlank(row)))
                && pattern.matcher(data.text(row, index)).find();
    }

    private Pattern pattern() {
        return Pattern.compile(
                whole ? "\\A" + Pattern.quote(text) + "\\z" : Pattern.quote(text),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
