package org.fiable.data;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.text.Text;

/**
 * A table of failure data. It never changes; {@link Edits} makes new ones. Rows stay in their order of occurrence,
 * and sorting changes only the order in which they are shown.
 *
 * @param excluded the rows left out of every analysis; shared, and never changed
 * @param shown the rows in the order of display; empty for their own order
 */
@SuppressWarnings("ArrayRecordComponent")
public record Dataset(List<Column> columns, BitSet excluded, int[] shown, About about) {
    /** Put before a position, so that it is not taken for a header that happens to be a number. */
    public static final String AT_POSITION = "\0";

    public static final Dataset NONE = of(List.of());

    /**
     * What is known of a table besides its cells.
     *
     * @param timeUnit such as "h"; empty if unknown
     * @param remarks how its file was read
     * @param source the file that it was read from
     */
    public record About(String name, String credit, String timeUnit, List<Text> remarks, Optional<Path> source) {
        public static final About NOTHING = new About("", "", "", List.of());

        public About(String name, String credit, String timeUnit, List<Text> remarks) {
            this(name, credit, timeUnit, remarks, Optional.empty());
        }

        public About from(Path file) {
            return new About(name, credit, timeUnit, remarks, Optional.of(file.toAbsolutePath()));
        }

        public About named(String newName) {
            return new About(newName, credit, timeUnit, remarks, source);
        }

        public About measuredIn(String unit) {
            return new About(name, credit, unit, remarks, source);
        }
    }

    public Dataset {
        columns = List.copyOf(columns);
    }

    public static Dataset of(List<Column> columns) {
        return new Dataset(columns, new BitSet(), new int[0], About.NOTHING);
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).cells().size();
    }

    /** The index of the column with this role, or −1. */
    public int indexOf(Role role) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).role() == role)
                .findFirst()
                .orElse(-1);
    }

    public boolean has(Role role) {
        return indexOf(role) >= 0;
    }

    public Optional<Cells> cells(Role role) {
        return has(role) ? Optional.of(columns.get(indexOf(role)).cells()) : Optional.empty();
    }

    public List<String> headers() {
        return columns.stream().map(Column::header).toList();
    }

    /** The column that a user means by a header, a 1-based position or a role. */
    public Optional<Column> column(String name) {
        int index = find(headers(), name);
        int found = index >= 0 ? index : Role.byId(name).map(this::indexOf).orElse(-1);
        return found < 0 ? Optional.empty() : Optional.of(columns.get(found));
    }

    /** The index of a header, taken exactly, then loosely, then as a 1-based position; −1 if there is none. */
    public static int find(List<String> headers, String name) {
        if (name.startsWith(AT_POSITION)) {
            return Integer.parseInt(name.substring(1)) - 1;
        }
        int exact = headers.indexOf(name);
        int loose = exact >= 0 || Words.fold(name).isEmpty()
                ? exact
                : headers.stream().map(Words::fold).toList().indexOf(Words.fold(name));
        int position = name.matches("[0-9]{1,6}") ? Integer.parseInt(name) - 1 : -1;
        return loose >= 0 ? loose : position < headers.size() ? position : -1;
    }

    public String text(int row, int column) {
        return columns.get(column).cells().text(row);
    }

    public boolean isBlank(int row) {
        for (Column column : columns) {
            if (!column.cells().isBlank(row)) {
                return false;
            }
        }
        return true;
    }

    /** The row shown at a place. Places past the end stand for the rows that typing there would add. */
    public int rowAt(int place) {
        return place < shown.length ? shown[place] : place;
    }

    public int placeOf(int row) {
        return IntStream.range(0, shown.length)
                .filter(place -> shown[place] == row)
                .findFirst()
                .orElse(row);
    }

    public Dataset with(About other) {
        return new Dataset(columns, excluded, shown, other);
    }

    Dataset withColumns(List<Column> others) {
        return new Dataset(others, excluded, shown, about);
    }
}
