package org.fiable.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.Numeral;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;

/** Changes to a table. Each gives a new table. A "place" is a position in the order of display. */
public final class Edits {
    private Edits() {}

    /** A table with no rows, and a column for each of these roles. */
    public static Dataset blank(List<Role> roles) {
        return Dataset.of(roles.stream()
                .map(role -> Column.of(role.id(), role, List.of()))
                .toList());
    }

    /** Writes a block of text with its top left corner here, adding the rows and columns that it needs. */
    public static Dataset write(Dataset data, int place, int column, List<List<String>> block) {
        Dataset grown = place + block.size() <= data.rowCount()
                ? data
                : insertRows(data, data.rowCount(), place + block.size() - data.rowCount());
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        while (grown.columns().size() < column + width) {
            grown = addColumn(grown, "", Role.IGNORE);
        }
        int[] rows =
                IntStream.range(place, place + block.size()).map(grown::rowAt).toArray();
        for (int i = 0; i < width; i++) {
            int offset = i;
            grown = set(
                    grown,
                    rows,
                    column + i,
                    block.stream()
                            .map(line -> offset < line.size() ? Words.trim(line.get(offset)) : "")
                            .toList());
        }
        return readPlusMarks(grown, rows);
    }

    /** Sets cells of one column. */
    public static Dataset set(Dataset data, int[] rows, int column, List<String> texts) {
        return replace(data, column, data.columns().get(column).with(rows, texts));
    }

    /** Inserts blank rows before a place; in the order of occurrence they come before the row shown there. */
    public static Dataset insertRows(Dataset data, int place, int count) {
        int at = data.rowAt(place);
        IntBinaryOperator source = (index, gap) -> index < gap ? index : index < gap + count ? -1 : index - count;
        int[] sources = IntStream.range(0, data.rowCount() + count)
                .map(row -> source.applyAsInt(row, at))
                .toArray();
        int[] shown = data.shown().length == 0
                ? data.shown()
                : IntStream.range(0, sources.length)
                        .map(index -> {
                            int before = source.applyAsInt(index, place);
                            return before < 0
                                    ? at + index - place
                                    : data.rowAt(before) + (data.rowAt(before) < at ? 0 : count);
                        })
                        .toArray();
        return select(data, sources, shown);
    }

    public static Dataset deleteRows(Dataset data, int[] rows) {
        var gone = new BitSet();
        Arrays.stream(rows).forEach(gone::set);
        int[] kept = IntStream.range(0, data.rowCount())
                .filter(row -> !gone.get(row))
                .toArray();
        return select(
                data,
                kept,
                Arrays.stream(data.shown())
                        .map(row -> Arrays.binarySearch(kept, row))
                        .filter(row -> row >= 0)
                        .toArray());
    }

    public static Dataset exclude(Dataset data, int[] rows, boolean excluded) {
        var all = (BitSet) data.excluded().clone();
        Arrays.stream(rows).forEach(row -> all.set(row, excluded));
        return new Dataset(data.columns(), all, data.shown(), data.about());
    }

    /** Shows the rows by one column: numbers first, then text, then blanks. */
    public static Dataset sort(Dataset data, int column, boolean ascending) {
        Cells cells = data.columns().get(column).cells();
        double[] numbers = IntStream.range(0, cells.size())
                .mapToDouble(row -> cells instanceof NumberCells read
                        ? read.value(row)
                        : Numeral.of(cells.text(row)).value())
                .toArray();
        Comparator<Integer> byValue = (a, b) -> Double.isNaN(numbers[a])
                ? cells.text(a).compareToIgnoreCase(cells.text(b))
                : Double.compare(numbers[a], numbers[b]);
        Comparator<Integer> order = Comparator.<Integer>comparingInt(
                        row -> !Double.isNaN(numbers[row]) ? 0 : cells.isBlank(row) ? 2 : 1)
                .thenComparing(ascending ? byValue : byValue.reversed());
        int[] shown = IntStream.range(0, cells.size())
                .map(data::rowAt)
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
        return new Dataset(data.columns(), data.excluded(), shown, data.about());
    }

    public static Dataset unsort(Dataset data) {
        return new Dataset(data.columns(), data.excluded(), new int[0], data.about());
    }

    /** Adds a column at the right. A new status column starts with every row failed, which is what its absence meant. */
    public static Dataset addColumn(Dataset data, String header, Role role) {
        String filling = role == Role.STATUS ? Status.FAILED.letter() : "";
        List<Column> columns = new ArrayList<>(data.columns());
        columns.add(Column.of(
                header,
                Role.IGNORE,
                IntStream.range(0, data.rowCount())
                        .mapToObj(row -> data.isBlank(row) ? "" : filling)
                        .toList()));
        return setRole(data.withColumns(columns), columns.size() - 1, role);
    }

    /** The last column cannot be deleted. */
    public static Dataset deleteColumn(Dataset data, int column) {
        List<Column> columns = new ArrayList<>(data.columns());
        columns.remove(column);
        return columns.isEmpty() ? data : data.withColumns(columns);
    }

    /** Gives a column a role, which any other column that had it loses. */
    public static Dataset setRole(Dataset data, int column, Role role) {
        return data.withColumns(IntStream.range(0, data.columns().size())
                .mapToObj(index -> {
                    Column other = data.columns().get(index);
                    return index == column
                            ? other.as(role)
                            : other.role().excludes(role) ? other.as(Role.IGNORE) : other;
                })
                .toList());
    }

    public static Dataset replace(Dataset data, int index, Column column) {
        List<Column> columns = new ArrayList<>(data.columns());
        columns.set(index, column);
        return data.withColumns(columns);
    }

    /** Turns a time of "120+" into 120 and a suspension. */
    private static Dataset readPlusMarks(Dataset data, int[] rows) {
        int time = Math.max(data.indexOf(Role.TIME), data.indexOf(Role.INTERARRIVAL));
        if (time < 0) {
            return data;
        }
        var cells = (NumberCells) data.columns().get(time).cells();
        int[] marked = Arrays.stream(rows)
                .filter(row ->
                        cells.isUnread(row) && !withoutPlus(cells.text(row)).equals(cells.text(row)))
                .toArray();
        if (marked.length == 0) {
            return data;
        }
        Dataset withStatus = data.has(Role.STATUS) ? data : addColumn(data, Role.STATUS.id(), Role.STATUS);
        Dataset timed = set(
                withStatus,
                marked,
                time,
                Arrays.stream(marked)
                        .mapToObj(row -> withoutPlus(cells.text(row)))
                        .toList());
        return set(
                timed,
                marked,
                timed.indexOf(Role.STATUS),
                Collections.nCopies(marked.length, Status.SUSPENDED.letter()));
    }

    /** The number in "120+"; any other text as it is. */
    public static String withoutPlus(String text) {
        String number = text.endsWith("+") ? Words.trim(text.substring(0, text.length() - 1)) : "";
        return !number.isEmpty() && Numeral.of(number).isNumber() ? number : text;
    }

    private static Dataset select(Dataset data, int[] sources, int[] shown) {
        var excluded = new BitSet();
        for (int row = 0; row < sources.length; row++) {
            excluded.set(row, sources[row] >= 0 && data.excluded().get(sources[row]));
        }
        return new Dataset(
                data.columns().stream()
                        .map(column -> new Column(
                                column.header(), column.role(), column.cells().select(sources)))
                        .toList(),
                excluded,
                shown,
                data.about());
    }
}
