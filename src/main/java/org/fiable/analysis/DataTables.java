package org.fiable.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.data.Dataset;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.source.Survey;
import org.fiable.report.Table;
import org.fiable.text.Text;

/** A dataset as a table to export, in a form that reads back the same. */
public final class DataTables {
    private DataTables() {}

    /** Rows stay in their order of occurrence. If some are excluded, a last column says which. */
    public static Table of(Dataset data) {
        boolean excluding = !data.excluded().isEmpty();
        List<Text> header = Stream.concat(
                        data.headers().stream(), excluding ? Stream.of(Survey.EXCLUDED) : Stream.empty())
                .map(Text::literal)
                .toList();
        return new Table(
                "data",
                Text.literal(data.about().name()),
                header,
                Table.lazyRows(
                        data.rowCount(),
                        row -> IntStream.range(0, header.size())
                                .mapToObj(column -> column < data.columns().size()
                                        ? cell(data, row, column)
                                        : Text.literal(data.excluded().get(row) ? "yes" : ""))
                                .toList()),
                List.of());
    }

    public static Text cell(Dataset data, int row, int column) {
        Cells cells = data.columns().get(column).cells();
        return cells instanceof NumberCells numbers && !Double.isNaN(numbers.value(row))
                ? Text.exact(numbers.value(row))
                : Text.literal(cells.text(row));
    }
}
