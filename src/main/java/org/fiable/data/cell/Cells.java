package org.fiable.data.cell;

import java.util.List;
import java.util.stream.IntStream;

/** The cells of one column. They never change: an edit makes new ones. */
public sealed interface Cells permits NumberCells, DateCells, TextCells {
    int size();

    /** The cell as it would be typed; empty for a blank. */
    String text(int row);

    boolean isBlank(int row);

    /** Cells taken from these rows, in this order; −1 gives a blank. */
    Cells select(int[] rows);

    /** These cells, with new text in some rows. The text is kept as it is unless it is plainly of the column's type. */
    Cells with(int[] rows, List<String> texts);

    default List<String> texts() {
        return IntStream.range(0, size()).mapToObj(this::text).toList();
    }
}
