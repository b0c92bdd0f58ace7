package org.fiable.data.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.fiable.data.Cells;
import org.fiable.data.Column;
import org.fiable.data.Dataset;
import org.fiable.data.NumberCells;
import org.fiable.data.Role;
import org.fiable.data.RowReader;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Works out ages in days from start and end dates, which stay in the table as text. */
final class Ages {
    private static final double SECONDS_A_DAY = 86_400;

    private Ages() {}

    static Dataset fromDates(Dataset data, int[] lines, Optional<DateOrder> given, List<Text> remarks) {
        Cells starts = data.cells(Role.START).orElseThrow();
        Cells ends = data.cells(Role.END).orElseThrow();
        DateOrder order = given.orElseGet(() -> order(List.of(starts, ends), lines, remarks));
        Map<String, OptionalLong> known = new HashMap<>();
        double[] ages = new double[starts.size()];
        Map<Integer, String> unread = new HashMap<>();
        for (int row = 0; row < ages.length; row++) {
            OptionalLong start = known.computeIfAbsent(starts.text(row), text -> Dates.read(text, order));
            OptionalLong end = known.computeIfAbsent(ends.text(row), text -> Dates.read(text, order));
            boolean read = start.isPresent() && end.isPresent();
            ages[row] = read ? (end.getAsLong() - start.getAsLong()) / SECONDS_A_DAY : Double.NaN;
            if (!read) {
                unread.put(row, starts.text(row) + RowReader.BETWEEN_DATES + ends.text(row));
            }
        }
        List<Column> columns =
                new ArrayList<>(List.of(new Column("age (days)", Role.TIME, NumberCells.of(ages, unread))));
        data.columns()
                .forEach(column -> columns.add(
                        column.role().isOnlyInFiles() || column.role().givesTime() ? column.as(Role.IGNORE) : column));
        remarks.add(Text.of(
                "remark.ages",
                data.headers().get(data.indexOf(Role.START)),
                data.headers().get(data.indexOf(Role.END))));
        return new Dataset(columns, data.excluded(), data.shown(), data.about());
    }

    /** One date such as 25/06 settles the order of all. */
    private static DateOrder order(List<Cells> columns, int[] lines, List<Text> remarks) {
        Map<DateOrder, Text> proofs = new EnumMap<>(DateOrder.class);
        Optional<Text> doubt = Optional.empty();
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < lines.length; row++) {
            for (Cells column : columns) {
                String text = column.text(row);
                OptionalLong dayFirst = seen.add(text) ? Dates.read(text, DateOrder.DMY) : null;
                OptionalLong monthFirst = dayFirst == null ? null : Dates.read(text, DateOrder.MDY);
                if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
                    continue;
                }
                Text place = Text.of("date.at_line", text, lines[row]);
                if (dayFirst.isPresent() != monthFirst.isPresent()) {
                    proofs.putIfAbsent(dayFirst.isPresent() ? DateOrder.DMY : DateOrder.MDY, place);
                } else if (doubt.isEmpty()) {
                    doubt = Optional.of(place);
                }
            }
        }
        if (proofs.size() == 2) {
            throw InputException.of("ask.mixed_dates", proofs.values().toArray())
                    .forOption("dates");
        }
        if (proofs.isEmpty() && doubt.isPresent()) {
            throw InputException.of("ask.dates", doubt.get()).forOption("dates");
        }
        proofs.forEach((order, place) -> remarks.add(Text.named("remark.dates", order, place)));
        return proofs.keySet().stream().findFirst().orElse(DateOrder.DMY);
    }
}
