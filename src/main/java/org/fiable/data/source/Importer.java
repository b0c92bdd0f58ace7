package org.fiable.data.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.Status;
import org.fiable.data.cell.Cells;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.Decimal;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.TextCells;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Takes a file's rows one at a time, and makes the table once all have been seen. */
final class Importer {
    private static final int MOST_ASIDES = 10;

    private final List<String> headers;
    private final List<Role> roles;
    private final ImportChoices choices;
    private final String separator;
    private final int firstLine;
    private final List<Text> remarks;
    private final Map<Integer, NumberCells.Builder> numbers = new TreeMap<>();
    private final Map<Integer, TextCells.Builder> texts = new TreeMap<>();
    private final List<Consumer<String>> columns = new ArrayList<>();
    private final IntStream.Builder lines = IntStream.builder();
    private final BitSet plusMarks = new BitSet();
    private final Map<Integer, RawRow> asides = new LinkedHashMap<>();
    private int count;

    /** @param separator its name; empty for a workbook */
    Importer(
            List<String> headers,
            List<Role> roles,
            ImportChoices choices,
            String separator,
            int firstLine,
            List<Text> remarks) {
        this.firstLine = firstLine;
        this.headers = headers;
        this.roles = roles;
        this.choices = choices;
        this.separator = separator;
        this.remarks = remarks;
        for (int i = 0; i < roles.size(); i++) {
            Consumer<String> column = roles.get(i).isNumeric()
                    ? numbers.computeIfAbsent(i, unused -> new NumberCells.Builder())::add
                    : texts.computeIfAbsent(i, unused -> new TextCells.Builder())::add;
            boolean markable = roles.get(i) == Role.TIME || roles.get(i) == Role.INTERARRIVAL;
            columns.add(markable ? cell -> column.accept(withoutPlus(cell)) : column);
        }
    }

    private String withoutPlus(String cell) {
        String number = Edits.withoutPlus(cell);
        if (number.length() != cell.length()) {
            plusMarks.set(count);
        }
        return number;
    }

    void add(RawRow row) {
        if (count == Limits.ROWS) {
            throw Limits.tooManyRows();
        }
        if (asides.size() <= MOST_ASIDES && Asides.isAside(row)) {
            asides.put(count, row);
        }
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).accept(row.cell(i));
        }
        lines.add(row.line());
        count++;
    }

    Imported finish(String name) {
        int[] sourceLines = lines.build().toArray();
        Optional<Decimal> sign =
                choices.decimal().or(() -> DecimalSign.find(numbers.values(), separator, sourceLines, remarks));
        List<Column> read = new ArrayList<>();
        for (int i = 0; i < roles.size(); i++) {
            NumberCells.Builder numeric = numbers.get(i);
            Cells cells = numeric != null
                    ? numeric.build(sign)
                    : Objects.requireNonNull(texts.get(i)).build();
            boolean unnamed = headers.get(i).isEmpty();
            if (!unnamed
                    || roles.get(i) != Role.IGNORE
                    || IntStream.range(0, count).anyMatch(row -> !cells.isBlank(row))) {
                read.add(new Column(
                        unnamed && roles.get(i) != Role.IGNORE ? roles.get(i).id() : headers.get(i),
                        roles.get(i),
                        cells));
            }
        }
        Dataset data =
                StatusColumn.read(excludeMarked(excludeAsides(Dataset.of(read))), choices.failed(), plusMarks, remarks);
        if (choices.until().isPresent() && !data.has(Role.START)) {
            throw InputException.of("file.no_dates");
        }
        remarkOnGaps(data, sourceLines);
        var imported = new Imported(
                data.has(Role.START) ? Ages.fromDates(data, sourceLines, choices, remarks) : data, sourceLines);
        if (data.has(Role.FAILURES) || data.has(Role.SUSPENSIONS)) {
            imported = TwoLists.stack(imported, remarks);
        }
        String unit = Stream.of(Role.TIME, Role.INTERARRIVAL, Role.UPPER, Role.LOWER, Role.FAILURES)
                .filter(roles::contains)
                .map(role -> HeaderWords.timeUnit(headers.get(roles.indexOf(role))))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(data.has(Role.START) ? "days" : "");
        return new Imported(
                imported.dataset().with(new Dataset.About(name, "", unit, List.copyOf(remarks))), imported.lines());
    }

    /** Empty cells that have a meaning, but might be values left out by mistake. */
    private void remarkOnGaps(Dataset data, int[] sourceLines) {
        int[] uncounted = data.cells(Role.COUNT).stream()
                .flatMapToInt(cells -> IntStream.range(0, count).filter(cells::isBlank))
                .toArray();
        if (uncounted.length > 0) {
            remarks.add(Text.of("remark.no_count", uncounted.length, sourceLines[uncounted[0]]));
        }
        int[] skipped = IntStream.range(0, headers.size() == 1 ? count : 0)
                .filter(row -> sourceLines[row] > (row == 0 ? firstLine : sourceLines[row - 1] + 1))
                .toArray();
        if (skipped.length > 0 && skipped.length < count - 1) {
            remarks.add(Text.of("remark.empty_lines", sourceLines[skipped[0]] - 1));
        }
    }

    private static Dataset excludeMarked(Dataset data) {
        int column = data.headers().stream()
                .map(header -> header.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(Survey.EXCLUDED);
        if (column < 0 || data.columns().get(column).role() != Role.IGNORE) {
            return data;
        }
        Dataset marked = Edits.exclude(
                data,
                IntStream.range(0, data.rowCount())
                        .filter(row -> data.text(row, column).equalsIgnoreCase("x")
                                || Status.flag(data.text(row, column)).orElse(false))
                        .toArray(),
                true);
        return Edits.deleteColumn(marked, column);
    }

    /** Where many rows start with such a word it is a label, and they are data after all. */
    private Dataset excludeAsides(Dataset data) {
        if (asides.size() > MOST_ASIDES || 2 * asides.size() > count) {
            return data;
        }
        asides.values().forEach(row -> remarks.add(Text.of("remark.aside", row.line(), row.excerpt())));
        return Edits.exclude(
                data, asides.keySet().stream().mapToInt(Integer::intValue).toArray(), true);
    }
}
