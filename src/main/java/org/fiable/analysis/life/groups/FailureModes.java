package org.fiable.analysis.life.groups;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.input.ModeColumn;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.input.RowChecks;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.LifeSections;
import org.fiable.analysis.life.SampleReport;
import org.fiable.analysis.life.SampleSummary;
import org.fiable.analysis.life.nonparametric.NonparametricPlots;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.life.parametric.LawPlots;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.data.detect.LabelWords;
import org.fiable.data.reading.Labels;
import org.fiable.data.reading.Role;
import org.fiable.report.Axis;
import org.fiable.report.Plot;
import org.fiable.report.Report;
import org.fiable.report.Series;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.system.Component;
import org.fiable.stats.system.DecisionDiagram;
import org.fiable.stats.system.Structure;
import org.fiable.stats.system.SystemLife;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** One fit a failure mode, with the other modes as suspensions. The whole is their series system. */
public final class FailureModes {
    private static final int MOST_MODES = 100;

    private final Job job;
    private final ReportWriter writer;
    private final LifeData whole;
    private final Map<String, LifeData> modes = new LinkedHashMap<>();

    public FailureModes(Job job, Observations observations) {
        List<Observation> rows = observations.all();
        this.job = job;
        writer = new ReportWriter(LifeAnalysis.COMMAND, LifeSections.ORDER, job);
        whole = LifeData.of(job, rows);
        int column = ModeColumn.column(job.data());
        if (column < 0
                || (!job.data().has(Role.MODE)
                        && rows.stream()
                                .filter(row -> !row.isSuspension())
                                .map(row -> job.data().text(row.row(), column))
                                .distinct()
                                .allMatch(FailureModes::isPlain))) {
            throw refusal("modes.no_column");
        }
        Labels labels = observations.labels(column, writer);
        observations.describe(writer);
        if (job.settings().has(LifeOptions.BY)) {
            throw refusal("modes.with_groups");
        }
        if (whole.test().kind().hasReplacement()) {
            throw refusal("modes.with_replacement");
        }
        List<Observation> failures =
                rows.stream().filter(row -> !row.isSuspension()).toList();
        failures.stream()
                .filter(row -> labels.name(row.row()).isEmpty())
                .findFirst()
                .ifPresent(row -> {
                    throw RowChecks.fault(job.data(), job.data().role(column), Text.of("modes.missing"))
                            .atRow(row.row());
                });
        List<String> names =
                failures.stream().map(row -> labels.name(row.row())).distinct().toList();
        if (names.isEmpty() || names.size() > MOST_MODES) {
            throw refusal("modes.how_many", MOST_MODES);
        }
        for (String name : names) {
            modes.put(
                    name,
                    LifeData.multiCensored(
                            job,
                            whole.test().rows().stream()
                                    .map(row -> row.isSuspension()
                                                    || labels.name(row.row()).equals(name)
                                            ? row
                                            : new Observation(
                                                    row.row(),
                                                    Math.max(row.lower(), row.entry()),
                                                    Double.POSITIVE_INFINITY,
                                                    row.count(),
                                                    row.entry(),
                                                    row.position(),
                                                    true))
                                    .toList()));
        }
    }

    /** "Failed" and "1" say that a unit failed, but not how. */
    private static boolean isPlain(String label) {
        return LabelWords.plain(label).isPresent() || LabelWords.flag(label).isPresent();
    }

    private static InputException refusal(String key, Object... arguments) {
        return InputException.of(key, arguments).forOption(LifeOptions.MODES.name());
    }

    public Report report() {
        var fitter = new Fitter(job, List.copyOf(modes.values()));
        Map<String, SampleReport> reports = new LinkedHashMap<>();
        modes.forEach((name, data) -> reports.put(name, SampleReport.write(job, data, fitter, modes.size())));
        var groups = new GroupTables(writer, reports);
        SampleSummary.write(writer, whole);
        groups.probabilityPlot();
        groups.tables(Text.of("column.mode"));
        Map<String, FittedLaw> laws = new LinkedHashMap<>();
        reports.forEach((name, report) -> report.fitted().stream()
                .filter(fit -> groups.lead().equals(Optional.of(fit.model())))
                .findFirst()
                .or(() -> Fitter.lead(report.fitted()))
                .ifPresent(fit -> {
                    laws.put(name, fit);
                    if (!groups.lead().equals(Optional.of(fit.model()))) {
                        writer.tell("mode_law", name, LawNames.inSentence(fit.model()));
                    }
                }));
        if (laws.size() == modes.size()) {
            combine(laws, groups);
        } else {
            writer.conclude("conclusion.modes_apart", modes.size());
        }
        if (!whole.hasExactTimes()) {
            writer.warn("modes_inspected");
        }
        writer.method("modes");
        groups.gather();
        return writer.finish(
                Text.of("analysis.life"), Text.of("counts.modes", modes.size(), SampleSummary.counts(List.of(whole))));
    }

    private void combine(Map<String, FittedLaw> laws, GroupTables groups) {
        DecisionDiagram series = DecisionDiagram.of(Structure.Group.of(
                Structure.Kind.SERIES,
                0,
                laws.keySet().stream().<Structure>map(Structure.Part::new).toList()));
        Function<Optional<String>, SystemLife> without = removed -> SystemLife.of(
                series,
                name -> removed.equals(Optional.of(name))
                        ? new Component.Fixed(1)
                        : new Component.Ageing(
                                Objects.requireNonNull(laws.get(name)).law()));
        SystemLife all = without.apply(Optional.empty());
        var table = ValueTable.estimates("combined", Text.of("table.combined"));
        estimates("combined.", all).forEach(row -> table.add(row.key(), row.label(), row.value()));
        writer.report().add(LifeSections.MAIN, table);
        EnteredNumber percent =
                writer.get(CommonOptions.B_LIFE).stream().findFirst().orElse(new EnteredNumber("10", 10));
        double life = all.quantile(percent.value() / 100);
        writer.conclude(
                "conclusion.modes",
                modes.size(),
                percent.shown(),
                writer.unit().amount(life),
                writer.unit().amount(all.mean()));
        if (modes.size() > 1) {
            gains(without, percent, all);
        }
        writer.chart(LifeSections.MAIN, "reliability", () -> {
            double[] times = Grid.linear(0, whole.lastTime() * 1.04, 100);
            var observed = new NonparametricPlots(writer, whole);
            List<Series> curves =
                    new ArrayList<>(whole.hasExactTimes() ? observed.pointwiseLimits(Series.INK) : List.of());
            curves.addAll(observed.curve(Text.of("series.observed"), Series.INK));
            groups.drawn()
                    .forEach(mode -> curves.add(Series.curve(
                            Text.of("series.alone", mode.getKey()),
                            Series.Mark.DASHED,
                            groups.colour(mode.getKey()),
                            times,
                            Objects.requireNonNull(laws.get(mode.getKey())).law()::reliability)));
            curves.add(Series.curve(Text.of("table.combined"), Series.Mark.LINE, Series.INK, times, all::reliability));
            return Plot.of(
                    writer.unit().axis(),
                    Axis.percent(Text.of("axis.reliability")).between(LawPlots.floor(curves), 1),
                    curves);
        });
    }

    private List<ValueTable.Row> estimates(String prefix, SystemLife life) {
        return Stream.of(
                        Stream.of(new ValueTable.Row(
                                prefix + "mttf", writer.unit().time("row.mttf"), Value.of(life.mean()))),
                        writer.get(CommonOptions.B_LIFE).stream()
                                .map(percent -> new ValueTable.Row(
                                        prefix + "b@" + percent.text(),
                                        writer.unit().time("row.b_life", percent.shown()),
                                        Value.of(life.quantile(percent.value() / 100)))),
                        writer.get(CommonOptions.AT).stream()
                                .map(time -> new ValueTable.Row(
                                        prefix + "reliability@" + time.text(),
                                        Text.of("row.reliability", time.shown()),
                                        Value.of(life.reliability(time.value())))))
                .flatMap(Function.identity())
                .toList();
    }

    private void gains(Function<Optional<String>, SystemLife> without, EnteredNumber percent, SystemLife all) {
        ToDoubleFunction<String> life = name -> without.apply(Optional.of(name)).quantile(percent.value() / 100);
        double before = all.quantile(percent.value() / 100);
        List<List<Text>> rows = new ArrayList<>();
        for (String name : modes.keySet()) {
            estimates(name + "/removed.", without.apply(Optional.of(name)))
                    .forEach(row -> writer.report().value(row.key(), row.value()));
            double mean = writer.report().valueOf(name + "/removed.mttf").value();
            writer.report().value(name + "/removed.gain", Value.of(mean / all.mean()));
            rows.add(Table.row(
                    name, life.applyAsDouble(name), life.applyAsDouble(name) / before, mean, mean / all.mean()));
        }
        writer.report()
                .add(
                        LifeSections.MAIN,
                        new Table(
                                "mode-removed",
                                Text.of("table.removed"),
                                List.of(
                                        Text.of("column.mode"),
                                        writer.unit().time("row.b_life", percent.shown()),
                                        Text.of("column.gain"),
                                        writer.unit().time("row.mttf"),
                                        Text.of("column.gain")),
                                rows,
                                List.of(Text.of("footnote.removed"))));
        String best =
                modes.keySet().stream().max(Comparator.comparingDouble(life)).orElseThrow();
        writer.conclude("conclusion.remove_mode", best, writer.unit().amount(life.applyAsDouble(best)));
    }
}
