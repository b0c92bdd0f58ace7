package org.fiable.data.source;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fiable.data.Dataset;
import org.fiable.data.RowReader;
import org.fiable.data.Status;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.DateOrder;
import org.fiable.data.cell.Dates;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.TextCells;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Works out ages in days from start and end dates, which stay in the table as text. */
final class Ages {
    private static final double SECONDS_A_DAY = 86_400;

    private Ages() {}

    static Dataset fromDates(Dataset dated, int[] lines, ImportChoices choices, List<Text> remarks) {
        Dataset data = choices.until()
                .map(until -> runningUntil(dated, until, remarks))
                .orElse(dated);
        Cells starts = data.cells(Role.START).orElseThrow();
        Cells ends = data.cells(Role.END).orElseThrow();
        DateOrder order = choices.dates().orElseGet(() -> order(List.of(starts, ends), lines, remarks));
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

    /** Gives this end date to the units that have a start but no end, and are not said to have failed. */
    private static Dataset runningUntil(Dataset data, String until, List<Text> remarks) {
        if (!Dates.isDate(until)) {
            throw InputException.of("choice.until", Words.excerpt(until)).forOption("until");
        }
        Cells starts = data.cells(Role.START).orElseThrow();
        Cells ends = data.cells(Role.END).orElseThrow();
        IntFunction<String> status = row -> data.cells(Role.STATUS)
                .map(cells -> cells.text(row))
                .orElse(ends.isBlank(row) ? "" : Status.FAILED.letter());
        IntPredicate running = row -> ends.isBlank(row)
                && !starts.isBlank(row)
                && Set.of("", Status.SUSPENDED.letter()).contains(status.apply(row));
        Function<IntFunction<String>, Cells> cells = text ->
                TextCells.of(IntStream.range(0, ends.size()).mapToObj(text).toList());
        List<Column> columns = new ArrayList<>(data.columns());
        columns.set(
                data.indexOf(Role.END),
                new Column(
                        data.headers().get(data.indexOf(Role.END)),
                        Role.END,
                        cells.apply(row -> running.test(row) ? until : ends.text(row))));
        Cells statuses = cells.apply(row -> running.test(row) ? Status.SUSPENDED.letter() : status.apply(row));
        if (data.has(Role.STATUS)) {
            columns.set(
                    data.indexOf(Role.STATUS),
                    new Column(data.headers().get(data.indexOf(Role.STATUS)), Role.STATUS, statuses));
        } else {
            columns.add(new Column(Role.STATUS.id(), Role.STATUS, statuses));
        }
        remarks.add(Text.of(
                "remark.until", IntStream.range(0, ends.size()).filter(running).count(), until));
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
