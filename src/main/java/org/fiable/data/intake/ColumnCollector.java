package org.fiable.data.intake;

import java.util.OptionalDouble;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.DateCells;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.TextCells;
import org.fiable.data.detect.Profile;
import org.fiable.data.notation.Conventions;
import org.fiable.data.notation.Durations;
import org.fiable.data.reading.Role;
import org.fiable.data.source.RawRow;

/** Collects the cells of one column of a file, as the type that its role needs. */
sealed interface ColumnCollector {
    void add(RawRow row, int column);

    Cells build(Conventions conventions);

    /**
     * An unused column keeps its text. It is held as numbers only where that changes nothing, since a million order
     * numbers are far cheaper so.
     *
     * @param typed whether a workbook holds most of its cells as numbers
     */
    static ColumnCollector of(Role role, Profile column, boolean typed) {
        if (role.isNumeric()) {
            String unit = column.header().timeUnit();
            return new OfNumbers(
                    new NumberCells.Builder(
                            !role.holdsAges()
                                    ? OptionalDouble.empty()
                                    : unit.isEmpty() ? OptionalDouble.of(Durations.HOUR) : Durations.secondsIn(unit)),
                    false);
        }
        if (role.isDate()) {
            return new OfDates(new DateCells.Builder());
        }
        return role == Role.IGNORE && (typed || column.isPlainWholeNumbers())
                ? new OfNumbers(new NumberCells.Builder(OptionalDouble.empty()), true)
                : new OfText(new TextCells.Builder());
    }

    /** A workbook's numbers are never read again as text. */
    record OfNumbers(NumberCells.Builder cells, boolean asWritten) implements ColumnCollector {
        @Override
        public void add(RawRow row, int column) {
            if (row.numbers().get(column)) {
                cells.add(Double.parseDouble(row.cell(column)), false);
            } else if (asWritten) {
                cells.addAsWritten(row.cell(column));
            } else {
                cells.add(row.cell(column));
            }
        }

        @Override
        public Cells build(Conventions conventions) {
            return cells.build(conventions.decimal());
        }
    }

    /** Dates. */
    record OfDates(DateCells.Builder cells) implements ColumnCollector {
        @Override
        public void add(RawRow row, int column) {
            cells.add(row.cell(column));
        }

        @Override
        public Cells build(Conventions conventions) {
            return cells.build(conventions.dates());
        }
    }

    /** Labels. */
    record OfText(TextCells.Builder cells) implements ColumnCollector {
        @Override
        public void add(RawRow row, int column) {
            cells.add(row.cell(column));
        }

        @Override
        public Cells build(Conventions conventions) {
            return cells.build();
        }
    }
}
