package org.fiable.data.intake;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.notation.Decimal;
import org.fiable.data.notation.Numeral;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** Decides whether 1,250 and 1.250 are near one or above a thousand. */
final class DecimalSign {
    private DecimalSign() {}

    /**
     * By the other numbers of the file; else by the habits that go with its separator, with a remark; else it is left to be asked.
     *
     * @param separator its name; empty for a workbook, whose text cells have no such habits
     */
    static Optional<Decimal> find(
            Collection<NumberCells.Builder> columns, String separator, int[] lines, List<Text> remarks) {
        Function<Numeral.Mark, Optional<NumberCells.Builder>> with =
                mark -> columns.stream().filter(column -> column.has(mark)).findFirst();
        boolean point = with.apply(Numeral.Mark.POINT).isPresent();
        boolean comma = with.apply(Numeral.Mark.COMMA).isPresent();
        boolean doubtfulComma = with.apply(Numeral.Mark.COMMA_OR_THOUSANDS).isPresent();
        Numeral.Mark doubt = doubtfulComma ? Numeral.Mark.COMMA_OR_THOUSANDS : Numeral.Mark.POINT_OR_THOUSANDS;
        NumberCells.Builder column = with.apply(doubt).orElse(null);
        if (point != comma || column == null) {
            return point == comma ? Optional.empty() : Optional.of(point ? Decimal.POINT : Decimal.COMMA);
        }
        int row = column.first(doubt);
        boolean mixed = point
                || comma
                || (doubtfulComma && with.apply(Numeral.Mark.POINT_OR_THOUSANDS).isPresent());
        Optional<Decimal> habit = switch (mixed ? "mixed" : separator) {
            case "comma" -> doubtfulComma && !column.couldBeWhole() ? Optional.empty() : Optional.of(Decimal.POINT);
            case "semicolon" -> doubtfulComma && !column.couldBeWhole() ? Optional.of(Decimal.COMMA) : Optional.empty();
            case "mixed" -> Optional.empty();
            default -> doubtfulComma || column.couldBeWhole() ? Optional.empty() : Optional.of(Decimal.POINT);
        };
        String written = column.written(row);
        double small = Numeral.of(written).value();
        double large = Math.rint(small * 1000);
        if (habit.isPresent() && (doubtfulComma || column.couldBeWhole())) {
            remarks.add(Text.of(
                    "remark.decimal",
                    lines[row],
                    written,
                    Numbers.plain(doubtfulComma == (habit.get() == Decimal.COMMA) ? small : large)));
        }
        return habit;
    }
}
