package org.fiable.data.layout;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.fiable.data.Dataset;
import org.fiable.data.reading.Role;
import org.fiable.text.Text;

/**
 * Measurements of units as they age: a row for each, or a row for each time and a column for each unit. Every reading
 * becomes an event that says its unit was seen at that time.
 */
public final class Readings {
    private final Records records;
    private final Map<String, Integer> columns;

    Readings(Records records) {
        this.records = records;
        columns = columns(records.data());
    }

    /** The columns of readings by name. Without a column of units, each is a unit of that name. */
    private static Map<String, Integer> columns(Dataset data) {
        Map<String, Integer> named = new LinkedHashMap<>();
        for (int column : data.reading().columnsOf(Role.READING)) {
            String name = data.headers().get(column);
            while (name.isEmpty() || named.containsKey(name)) {
                name = (name + " " + (column + 1)).strip();
            }
            named.put(name, column);
        }
        return named;
    }

    /** The column that holds a unit's readings. */
    public static ToIntFunction<String> columnOf(Dataset data) {
        Map<String, Integer> named = data.has(Role.UNIT) ? Map.of() : columns(data);
        int first = data.indexOf(Role.READING);
        return unit -> named.getOrDefault(unit, first);
    }

    void derive() {
        if (records.has(Role.UNIT) && columns.size() > 1) {
            records.ledger()
                    .question(new Question(
                            Question.Topic.ROLES,
                            Text.of(
                                    "ask.one_reading",
                                    Text.join(
                                            ", ",
                                            columns.values().stream()
                                                    .map(records.data()::nameOf)
                                                    .toList())),
                            Text.of("hint.role", Role.READING.id()),
                            -1));
            return;
        }
        var unread = new BitSet();
        Set<Double> times = new HashSet<>();
        var repeated = new BitSet();
        records.rows().filter(records::checkNumbers).forEach(row -> {
            if (!read(row)) {
                unread.set(row);
            } else if (!records.has(Role.UNIT) && !times.add(records.number(records.column(Role.TIME), row))) {
                repeated.set(row);
            }
        });
        records.ledger().remark(unread, "remark.no_reading");
        records.ledger().doubt(repeated, "doubt.no_unit");
    }

    /** Whether the row has any reading. */
    private boolean read(int row) {
        List<String> names = columns.entrySet().stream()
                .filter(column -> !Double.isNaN(records.number(column.getValue(), row)))
                .map(column -> records.has(Role.UNIT) ? records.unit(row) : column.getKey())
                .toList();
        double time = records.number(records.column(Role.TIME), row);
        if (!names.isEmpty() && Double.isNaN(time)) {
            records.problem(row, records.column(Role.TIME), "cell.no_time");
        } else if (names.contains("")) {
            records.problem(row, records.column(Role.UNIT), "cell.no_unit");
        } else {
            names.forEach(name -> records.ledger().add(Event.suspension(row, time, 1, name)));
        }
        return !names.isEmpty();
    }
}
