package org.fiable.data.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.cell.Column;
import org.fiable.data.reading.Role;
import org.fiable.text.Text;

/** Puts columns of failures and of suspensions under one another. Beside a time they are counts; else they are the times. */
final class TwoLists {
    private TwoLists() {}

    static Imported stack(Imported imported, List<Text> remarks) {
        Dataset data = imported.dataset();
        boolean counts =
                data.columns().stream().anyMatch(column -> column.role().givesTime());
        List<Integer> sources = new ArrayList<>();
        List<String> values = new ArrayList<>();
        List<String> letters = new ArrayList<>();
        for (Role role : List.of(Role.FAILURES, Role.SUSPENSIONS)) {
            data.cells(role)
                    .ifPresent(cells -> IntStream.range(0, data.rowCount())
                            .filter(row -> !cells.isBlank(row)
                                    && !(counts && cells.text(row).equals("0")))
                            .forEach(row -> {
                                sources.add(row);
                                values.add(cells.text(row));
                                letters.add(role == Role.FAILURES ? "F" : "S");
                            }));
        }
        int[] rows = sources.stream().mapToInt(Integer::intValue).toArray();
        Role stacked = counts ? Role.COUNT : Role.TIME;
        List<Column> columns = new ArrayList<>();
        data.columns().stream().filter(column -> !column.role().isOnlyInFiles()).forEach(column -> {
            Column moved =
                    new Column(column.header(), column.role(), column.cells().select(rows));
            columns.add(column.role() == stacked || column.role() == Role.STATUS ? moved.as(Role.IGNORE) : moved);
        });
        columns.add(Column.of(stacked.id(), stacked, values));
        columns.add(Column.of(Role.STATUS.id(), Role.STATUS, letters));
        int failures = Collections.frequency(letters, "F");
        remarks.add(
                counts
                        ? Text.of("remark.two_counts")
                        : Text.of("remark.two_lists", failures, letters.size() - failures));
        Dataset table = Edits.exclude(
                Dataset.of(columns),
                IntStream.range(0, rows.length)
                        .filter(i -> data.excluded().get(rows[i]))
                        .toArray(),
                true);
        return new Imported(
                table, Arrays.stream(rows).map(row -> imported.lines()[row]).toArray());
    }
}
