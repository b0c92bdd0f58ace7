package org.fiable.analysis.degradation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fiable.analysis.Option;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.degradation.Crossing;
import org.fiable.stats.degradation.PathModel;
import org.fiable.stats.degradation.UnitPath;
import org.fiable.text.Text;

/** Each unit's crossing and line, and how near each shape of path comes. */
record DegradationTables(ReportWriter writer, DegradationResult result) {
    void write() {
        result.threshold().ifPresent(this::crossings);
        var shapes = ValueTable.estimates("shapes", Text.of("table.shapes"));
        for (PathModel model : PathModel.values()) {
            shapes.add(
                    "path." + Option.id(model) + ".error",
                    Text.named("path", model),
                    result.choice().error(model));
        }
        writer.add(DegradationAnalysis.PATHS, shapes.footnote(Text.of("footnote.shapes")));
        List<DegradationResult.Unit> fitted = result.units(unit -> unit.path().isDetermined());
        for (DegradationResult.Unit unit : fitted) {
            writer.publish(unit.name() + "/path.intercept", Value.of(unit.path().intercept()));
            writer.publish(unit.name() + "/path.slope", Value.of(unit.path().slope()));
        }
        writer.add(
                DegradationAnalysis.PATHS,
                new Table(
                        "lines",
                        Text.of("table.lines", Text.named("path.formula", result.model())),
                        List.of(
                                Text.of("column.measured_unit"),
                                Text.of("column.readings"),
                                Text.literal("a"),
                                Text.literal("b")),
                        Table.lazyRows(fitted.size(), i -> {
                            UnitPath path = fitted.get(i).path();
                            return Table.row(fitted.get(i).name(), path.size(), path.intercept(), path.slope());
                        }),
                        List.of()));
        writer.method("degradation", Text.named("path.formula", result.model()));
    }

    private void crossings(double threshold) {
        List<DegradationResult.Unit> units = result.units();
        List<Value> values =
                units.stream().map(unit -> writer.value(result.crossing(unit))).toList();
        for (int i = 0; i < units.size(); i++) {
            writer.publish(units.get(i).name() + "/crossing", values.get(i));
        }
        List<Value.Field> fields = Stream.of(Value.Field.VALUE, Value.Field.LOWER, Value.Field.UPPER)
                .filter(field -> values.stream().anyMatch(value -> !Double.isNaN(value.get(field))))
                .toList();
        List<Text> header = new ArrayList<>(
                List.of(Text.of("column.measured_unit"), writer.unit().time("column.last_read")));
        fields.forEach(field -> header.add(
                field == Value.Field.VALUE ? writer.unit().time("column.crossing") : Text.named("field", field)));
        header.add(Text.of("column.outcome"));
        IntFunction<List<Text>> row = i -> {
            List<Text> cells = new ArrayList<>(Table.row(
                    units.get(i).name(), Text.exact(units.get(i).path().lastTime())));
            fields.forEach(field -> cells.add(ValueTable.cell(values.get(i), field)));
            cells.add(outcome(units.get(i)));
            return cells;
        };
        writer.add(
                DegradationAnalysis.CROSSINGS,
                new Table(
                        "crossings",
                        Text.of("table.crossings", Text.exact(threshold)),
                        header,
                        Table.lazyRows(units.size(), row),
                        Stream.concat(
                                        values.stream()
                                                .flatMap(value -> value.method().stream())
                                                .limit(1)
                                                .map(Value.Method::name),
                                        Stream.of(Text.of("footnote.crossings")))
                                .toList()));
    }

    private static Text outcome(DegradationResult.Unit unit) {
        return unit.is(Crossing.Kind.CROSSES) && unit.time() > unit.path().lastTime()
                ? Text.of("outcome.projected")
                : Text.named("outcome", unit.crossing().orElseThrow().kind());
    }
}
