package org.fiable.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fiable.text.Text;

/**
 * Builds a table whose rows are keyed values, so that what is drawn and what the JSON says are the same numbers. It
 * has a column for each field in use, and a footnote for each method.
 */
public final class ValueTable {
    private static final List<String> MARKS = List.of("", " †", " ‡", " §", " ¶");

    /** A value with its key and its label. */
    public record Row(String key, Text label, Value value) {}

    private final String id;
    private final Text title;
    private final Text valueHeader;
    private final List<Row> rows = new ArrayList<>();
    private final List<Text> footnotes = new ArrayList<>();

    private ValueTable(String id, Text title, Text valueHeader) {
        this.id = id;
        this.title = title;
        this.valueHeader = valueHeader;
    }

    public static ValueTable estimates(String id, Text title) {
        return new ValueTable(id, title, Text.of("column.estimate"));
    }

    public static ValueTable tests(String id, Text title) {
        return new ValueTable(id, title, Text.of("column.statistic"));
    }

    /** Adds a row, unless nothing in the value is defined. */
    public ValueTable add(String key, Text label, Value value) {
        if (value.isDefined()) {
            rows.add(new Row(key, label, value));
        }
        return this;
    }

    public ValueTable add(String key, Text label, double value) {
        return add(key, label, Value.of(value));
    }

    public ValueTable addAll(List<Row> more) {
        more.forEach(row -> add(row.key, row.label, row.value));
        return this;
    }

    public ValueTable footnote(Text text) {
        footnotes.add(text);
        return this;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    Map<String, Value> values() {
        Map<String, Value> values = new LinkedHashMap<>();
        rows.forEach(row -> values.put(row.key, row.value));
        return values;
    }

    Table toTable() {
        List<Value.Field> fields = Arrays.stream(Value.Field.values())
                .filter(field -> field != Value.Field.CRITICAL_LOWER && field != Value.Field.CRITICAL_UPPER)
                .filter(field ->
                        rows.stream().anyMatch(row -> row.value.fields().containsKey(field)))
                .toList();
        List<Value.Method> methods = rows.stream()
                .flatMap(row -> row.value.method().stream())
                .distinct()
                .toList();
        List<Text> header = new ArrayList<>(List.of(Text.empty()));
        fields.forEach(field -> header.add(field == Value.Field.VALUE ? valueHeader : Text.named("field", field)));
        Optional<Value.Ruling> ruled =
                rows.stream().flatMap(row -> row.value.ruling().stream()).findFirst();
        ruled.ifPresent(any -> header.addAll(List.of(Text.of("column.region", any.percent()), Text.literal("H₀"))));
        List<List<Text>> cells = new ArrayList<>();
        for (Row row : rows) {
            String mark = row.value
                    .method()
                    .map(method -> mark(methods.indexOf(method)))
                    .orElse("");
            List<Text> line = new ArrayList<>(List.of(Text.join("", List.of(row.label, Text.literal(mark)))));
            fields.forEach(field -> line.add(cell(row.value, field)));
            ruled.ifPresent(any -> line.addAll(ruling(row.value)));
            cells.add(List.copyOf(line));
        }
        List<Text> below = new ArrayList<>();
        for (int i = 0; i < methods.size(); i++) {
            Text name = methods.get(i).name();
            below.add(i == 0 ? name : Text.join(" ", List.of(Text.literal(mark(i).strip()), name)));
        }
        below.addAll(footnotes);
        return new Table(
                id,
                title,
                List.copyOf(header),
                List.copyOf(cells),
                List.copyOf(below),
                rows.stream().map(Row::key).toList());
    }

    private static List<Text> ruling(Value value) {
        return value.ruling()
                .map(ruling -> List.of(ruling.region(), Text.of(ruling.rejects() ? "ruling.rejected" : "ruling.kept")))
                .orElse(List.of(Text.figure(Double.NaN), Text.figure(Double.NaN)));
    }

    /** The law of the statistic of each test that was decided at a level. */
    public List<Chart> statisticLaws() {
        return rows.stream()
                .flatMap(row -> row.value.ruling().stream()
                        .map(ruling -> new Chart(
                                "law-" + row.key.replaceAll("[._]", "-"),
                                Text.of("chart.statistic_law", row.label, title),
                                ruling.plot())))
                .toList();
    }

    /** A predicted count and its limits are whole numbers, and are shown so. */
    public static Text cell(Value value, Value.Field field) {
        double number = value.get(field);
        boolean count = number == Math.rint(number)
                && value.method()
                        .filter(method -> method.id().equals("prediction"))
                        .isPresent();
        return count ? Text.exact(number) : Text.figure(number);
    }

    private static String mark(int method) {
        return method < MARKS.size() ? MARKS.get(method) : " [" + method + "]";
    }
}
