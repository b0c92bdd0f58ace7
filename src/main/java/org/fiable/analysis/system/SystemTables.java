package org.fiable.analysis.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.plot.Bands;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.analysis.writing.Units;
import org.fiable.report.Axis;
import org.fiable.report.Plot;
import org.fiable.report.ReportBuilder;
import org.fiable.report.Series;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.system.Component;
import org.fiable.stats.system.SystemLife;
import org.fiable.text.Text;

/**
 * The numbers and curves of a system.
 *
 * @param plausible systems that carry the uncertainty of fitted components; empty if there are none
 * @param order the components as the user wrote them
 */
record SystemEstimates(ReportWriter writer, SystemLife system, List<SystemLife> plausible, List<String> order) {
    private static final int POINTS = 60;
    private static final int MOST_DRAWN = 5;

    /** Limits of a mean need an integral for each draw, which only small systems can afford. */
    private static final int MOST_FOR_MEAN_LIMITS = 60;

    /** Writes them, and gives the weakest component. */
    Optional<String> write() {
        Units unit = writer.unit();
        var table = ValueTable.estimates("system", Text.of("table.system"));
        if (system.ages()) {
            table.add(
                    "system.mttf",
                    unit.time("row.mttf"),
                    system.diagram().size() <= MOST_FOR_MEAN_LIMITS
                            ? value(SystemLife::mean)
                            : Value.of(system.mean()));
            writer.get(CommonOptions.B_LIFE)
                    .forEach(percent -> table.add(
                            "system.b@" + percent.text(),
                            unit.time("row.b_life", percent.shown()),
                            value(life -> life.quantile(percent.value() / 100))));
        } else {
            table.add("system.reliability", Text.of("column.reliability"), system.reliability(0));
        }
        for (EnteredNumber time : writer.get(CommonOptions.AT)) {
            table.add(
                    "system.reliability@" + time.text(),
                    Text.of("row.reliability", time.shown()),
                    value(life -> life.reliability(time.value())));
            if (system.ages()) {
                table.add(
                                "system.hazard@" + time.text(),
                                unit.rate(Text.of("row.hazard", time.shown())),
                                system.hazard(time.value()))
                        .add(
                                "system.mean_residual_life@" + time.text(),
                                unit.time("row.residual", time.shown()),
                                system.meanResidualLife(time.value()));
            }
            publishImportance("@" + time.text(), time.value());
        }
        if (!system.ages()) {
            publishImportance("", 0);
        }
        writer.report().add(SystemAnalysis.MAIN, table);
        double time = writer.get(CommonOptions.AT).stream()
                .mapToDouble(EnteredNumber::value)
                .findFirst()
                .orElseGet(() -> timeToLose(0.5));
        conclude();
        if (system.ages()) {
            plots();
        }
        return importance(time);
    }

    /** The time by which this share of the reliability that can be lost has been. */
    private double timeToLose(double share) {
        double start = system.at(0).fails();
        double fraction = start + share * (system.at(Double.POSITIVE_INFINITY).fails() - start);
        double time = system.ages() && fraction > start ? system.quantile(fraction) : 1;
        return time > 0 && Double.isFinite(time) ? time : 1;
    }

    private Value value(ToDoubleFunction<SystemLife> quantity) {
        return writer.value(quantity.applyAsDouble(system), limits(quantity));
    }

    private Optional<Interval> limits(ToDoubleFunction<SystemLife> quantity) {
        writer.checkpoint();
        double[] sorted = plausible.parallelStream()
                .mapToDouble(quantity)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sorted.length == 0
                ? Optional.empty()
                : Optional.of(Interval.of(
                        p -> Simulation.quantile(sorted, p), writer.confidence(), IntervalMethod.PROPAGATED));
    }

    private void publishImportance(String suffix, double time) {
        double[] importance = system.importance(time);
        IntStream.range(0, importance.length)
                .forEach(i -> writer.report()
                        .value(
                                "system.importance." + system.diagram().names().get(i) + suffix,
                                Value.of(importance[i])));
    }

    private void conclude() {
        ReportBuilder report = writer.report();
        if (!system.ages()) {
            writer.conclude("conclusion.system_works", system.reliability(0));
            return;
        }
        writer.get(CommonOptions.AT).stream()
                .findFirst()
                .ifPresent(time -> writer.conclude(
                        "conclusion.reliability",
                        writer.unit().amount(time.shown()),
                        writer.phrase(report.valueOf("system.reliability@" + time.text()))));
        writer.conclude(
                Double.isInfinite(report.valueOf("system.mttf").value())
                        ? "conclusion.system_endless"
                        : "conclusion.system_mean",
                writer.timePhrase(report.valueOf("system.mttf")));
    }

    private Optional<String> importance(double time) {
        List<String> names = system.diagram().names();
        double[] importance = system.importance(time);
        double[] critical = system.criticality(time);
        // Rounded, so that like components tie and keep the user's order.
        List<Integer> ranked = order.stream()
                .map(names::indexOf)
                .sorted(Comparator.comparingDouble(i -> -(float) critical[i]))
                .toList();
        writer.report()
                .add(
                        SystemAnalysis.MAIN,
                        new Table(
                                "importance",
                                system.ages()
                                        ? Text.of(
                                                "table.importance_at",
                                                writer.unit()
                                                        .amount(
                                                                writer.get(CommonOptions.AT)
                                                                                .isEmpty()
                                                                        ? Text.figure(time)
                                                                        : Text.exact(time)))
                                        : Text.of("table.importance"),
                                Table.header("", "column.reliability", "column.birnbaum", "column.criticality"),
                                ranked.stream()
                                        .map(i -> Table.row(
                                                names.get(i),
                                                system.components()
                                                        .get(i)
                                                        .at(time)
                                                        .works(),
                                                importance[i],
                                                critical[i]))
                                        .toList(),
                                List.of(Text.of("footnote.importance"))));
        int first = ranked.get(0);
        if (names.size() == 1 || !(critical[first] > 0)) {
            return Optional.empty();
        }
        long tied = ranked.stream()
                .filter(i -> (float) critical[i] == (float) critical[first])
                .count();
        writer.conclude(
                tied == 1 ? "conclusion.weakest" : "conclusion.weakest_tied",
                names.get(first),
                100 * critical[first],
                tied - 1);
        return Optional.of(names.get(first));
    }

    private void plots() {
        double reach = Math.max(
                timeToLose(0.99),
                writer.get(CommonOptions.AT).stream()
                        .mapToDouble(EnteredNumber::value)
                        .max()
                        .orElse(0));
        double[] times = Grid.linear(0, reach, POINTS);
        Units unit = writer.unit();
        writer.chart(SystemAnalysis.MAIN, "reliability", () -> {
            List<Series> series = new ArrayList<>(new Bands(writer)
                    .of(
                            Series.Mark.BAND,
                            1,
                            times,
                            system::reliability,
                            time -> limits(life -> life.reliability(time))));
            List<String> names = system.diagram().names();
            for (int i = 0; i < names.size() && names.size() > 1 && names.size() <= MOST_DRAWN; i++) {
                Component component = system.components().get(names.indexOf(order.get(i)));
                series.add(Series.curve(
                        Text.literal(order.get(i)),
                        Series.Mark.DASHED,
                        i + 2,
                        times,
                        time -> component.at(time).works()));
            }
            series.add(Series.curve(Text.of("table.system"), Series.Mark.LINE, 1, times, system::reliability));
            return Plot.of(unit.axis(), Axis.percent(Text.of("axis.reliability")), series);
        });
        writer.chart(
                SystemAnalysis.CURVES,
                "hazard",
                () -> Plot.of(
                        unit.axis(),
                        Axis.linear(unit.rate(Text.of("axis.hazard"))).fromZero(),
                        List.of(Series.curve(
                                Text.empty(),
                                Series.Mark.LINE,
                                1,
                                Grid.linear(reach / 200, reach, 2 * POINTS),
                                system::hazard))));
        if (Double.isFinite(writer.report().valueOf("system.mttf").value())) {
            writer.chart(
                    SystemAnalysis.CURVES,
                    "residual-life",
                    () -> Plot.of(
                            unit.axis(),
                            Axis.linear(unit.time("axis.residual")).fromZero(),
                            List.of(Series.of(
                                    Text.empty(), Series.Mark.LINE, 1, times, system.meanResidualLives(times)))));
        }
    }
}
