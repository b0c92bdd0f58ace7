package org.fiable.analysis.degradation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.input.Groups;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Memo;
import org.fiable.analysis.writing.Findings;
import org.fiable.data.Dataset;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.layout.Readings;
import org.fiable.data.notation.Words;
import org.fiable.data.reading.Labels;
import org.fiable.data.reading.Role;
import org.fiable.stats.degradation.PathModel;
import org.fiable.stats.degradation.UnitPath;
import org.fiable.stats.plan.Observation;
import org.fiable.text.InputException;

/**
 * One unit's readings, in order of time.
 *
 * @param group its label in the column that the analysis groups by; empty without one
 * @param rows of the table, one for each reading
 */
@SuppressWarnings("ArrayRecordComponent")
record MeasuredUnit(String name, String group, int column, int[] rows, double[] times, double[] readings) {
    /**
     * Gathers the readings of each unit. Units that are numbered again in each group, or at each stress, are told apart.
     *
     * @throws InputException if a unit is in no group, or in several
     */
    static List<MeasuredUnit> of(Job job, Observations read, Findings findings) {
        Dataset data = job.data();
        Map<Integer, String> groups = new HashMap<>();
        if (job.settings().has(CommonOptions.BY)) {
            Groups.of(job, read, findings)
                    .rows()
                    .forEach((name, rows) -> rows.forEach(row -> groups.put(row.row(), name)));
        }
        List<Labels> labels = Stream.of(Role.GROUP, Role.STRESS)
                .flatMap(role -> data.reading().columnsOf(role).stream())
                .map(data::labels)
                .toList();
        Function<Observation, String> setting = row -> Stream.concat(
                        Stream.of(groups.getOrDefault(row.row(), "")),
                        labels.stream().map(column -> column.name(row.row())))
                .filter(label -> !label.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        Map<String, List<Observation>> units = Observation.byPosition(read.all());
        if ((!labels.isEmpty() || !groups.isEmpty())
                && units.values().stream().anyMatch(rows -> isSeveral(rows, setting))) {
            findings.tell("units_renamed");
            units = read.all().stream()
                    .collect(Collectors.groupingBy(
                            row -> row.position() + " (" + setting.apply(row) + ")",
                            LinkedHashMap::new,
                            Collectors.toList()));
        }
        ToIntFunction<String> columnOf = Readings.columnOf(data);
        Function<Integer, NumberCells> cells = new Memo<>(data::numbers);
        return units.entrySet().stream()
                .map(unit -> {
                    int column = columnOf.applyAsInt(unit.getValue().get(0).position());
                    return of(unit.getKey(), unit.getValue(), groups, column, cells.apply(column));
                })
                .toList();
    }

    private static MeasuredUnit of(
            String name, List<Observation> rows, Map<Integer, String> groups, int column, NumberCells cells) {
        String group = groups.getOrDefault(rows.get(0).row(), "");
        for (Observation row : rows) {
            if (!groups.getOrDefault(row.row(), "").equals(group)) {
                throw InputException.of("degradation.two_groups", Words.excerpt(name))
                        .atRow(row.row());
            }
        }
        List<Observation> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(Observation::lower)
                        .thenComparingDouble(row -> cells.value(row.row())))
                .toList();
        return new MeasuredUnit(
                name,
                group,
                column,
                sorted.stream().mapToInt(Observation::row).toArray(),
                sorted.stream().mapToDouble(Observation::lower).toArray(),
                sorted.stream().mapToDouble(row -> cells.value(row.row())).toArray());
    }

    /** One unit cannot be in two settings at one time. */
    private static boolean isSeveral(List<Observation> rows, Function<Observation, String> setting) {
        Map<Double, String> seen = new HashMap<>();
        return rows.stream().anyMatch(row -> {
            String own = setting.apply(row);
            return !own.isEmpty()
                    && !seen.computeIfAbsent(row.lower(), time -> own).equals(own);
        });
    }

    /** Without the readings at times that a model cannot hold. */
    MeasuredUnit heldBy(PathModel model) {
        int from = (int)
                Arrays.stream(times).filter(time -> !model.holdsTime(time)).count();
        return from == 0
                ? this
                : new MeasuredUnit(
                        name,
                        group,
                        column,
                        Arrays.copyOfRange(rows, from, rows.length),
                        Arrays.copyOfRange(times, from, rows.length),
                        Arrays.copyOfRange(readings, from, rows.length));
    }

    /** The place of the first reading that a model cannot hold. */
    OptionalInt firstOutside(PathModel model) {
        return IntStream.range(0, rows.length)
                .filter(i -> !model.holdsReading(readings[i]))
                .findFirst();
    }

    int size() {
        return rows.length;
    }

    int lastRow() {
        return rows[rows.length - 1];
    }

    UnitPath path(PathModel model) {
        return new UnitPath(model, times, readings);
    }
}
