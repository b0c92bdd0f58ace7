package org.fiable.ui.model;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.fiable.data.Dataset;

/** The rectangle of cells chosen in the table, from an anchor to the cell that has the focus. Rows are places in the order of display. */
public record Selection(int anchorPlace, int anchorColumn, int place, int column) {
    public static final Selection FIRST = at(0, 0);

    public static Selection at(int place, int column) {
        return new Selection(place, column, place, column);
    }

    public Selection extendedTo(int otherPlace, int otherColumn) {
        return new Selection(anchorPlace, anchorColumn, otherPlace, otherColumn);
    }

    public int top() {
        return Math.min(anchorPlace, place);
    }

    public int bottom() {
        return Math.max(anchorPlace, place);
    }

    public int left() {
        return Math.min(anchorColumn, column);
    }

    public int right() {
        return Math.max(anchorColumn, column);
    }

    public boolean contains(int otherPlace, int otherColumn) {
        return otherPlace >= top() && otherPlace <= bottom() && otherColumn >= left() && otherColumn <= right();
    }

    public Selection within(int places, int columns) {
        IntBinaryOperator clamp = (index, size) -> Math.max(0, Math.min(size - 1, index));
        return new Selection(
                clamp.applyAsInt(anchorPlace, places),
                clamp.applyAsInt(anchorColumn, columns),
                clamp.applyAsInt(place, places),
                clamp.applyAsInt(column, columns));
    }

    /** The chosen rows that the table really has. */
    public int[] rows(Dataset data) {
        return IntStream.rangeClosed(top(), Math.min(bottom(), data.rowCount() - 1))
                .map(data::rowAt)
                .toArray();
    }
}
