package org.fiable.validation;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rows that measure the same quantities.
 *
 * @param runs how many tests each row simulates
 */
public record BoundTable(String title, List<String> columns, int runs, List<BoundRow> rows) {

    void print() {
        Shares.header(Stream.of(List.of(title), columns, List.of("Not r*"))
                .flatMap(List::stream)
                .toArray(String[]::new));
        for (BoundRow row : rows) {
            BoundRow.Measured found = row.measure(runs);
            System.out.println(Stream.of(
                            Stream.of(row.label()),
                            found.columns().stream().map(BoundRow.Sides::toString),
                            Stream.of(
                                    Double.isNaN(found.fallBack())
                                            ? "–"
                                            : String.format(Locale.ROOT, "%.1f", found.fallBack())))
                    .flatMap(Function.identity())
                    .collect(Collectors.joining(" | ", "| ", " |")));
        }
    }
}
