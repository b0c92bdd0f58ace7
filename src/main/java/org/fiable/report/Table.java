package org.fiable.report;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fiable.text.Text;

/**
 * Rows of cells under a header, with footnotes.
 *
 * @param keys the key of each row's value; empty if the rows are not keyed values
 */
public record Table(
        String id, Text title, List<Text> header, List<List<Text>> rows, List<Text> footnotes, List<String> keys)
        implements Block {
    public Table(String id, Text title, List<Text> header, List<List<Text>> rows, List<Text> footnotes) {
        this(id, title, header, rows, footnotes, List.of());
    }

    /** A row of cells, converted as {@link Text#from} does. */
    public static List<Text> row(Object... cells) {
        return Arrays.stream(cells).map(Text::from).toList();
    }

    /** Rows that are worked out when they are read, for tables as long as the data. */
    public static List<List<Text>> lazyRows(int size, IntFunction<List<Text>> row) {
        return new AbstractList<>() {
            @Override
            public List<Text> get(int index) {
                return row.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** A header of messages; an empty key gives an empty cell. */
    public static List<Text> header(String... keys) {
        return Arrays.stream(keys)
                .map(key -> key.isEmpty() ? Text.empty() : Text.of(key))
                .toList();
    }

    /** At most so many rows, with a footnote if some are left out. */
    public Table cutTo(int most) {
        List<Text> told = Stream.concat(Stream.of(Text.of("table.cut", most, rows.size())), footnotes.stream())
                .toList();
        return rows.size() <= most ? this : new Table(id, title, header, rows.subList(0, most), told);
    }

    public boolean isNumeric(int column) {
        return rows.stream().limit(50).anyMatch(row -> row.get(column).isNumber());
    }
}
