package org.fiable.analysis.life.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.LifeOptions.Part;
import org.fiable.analysis.life.LifeSections;
import org.fiable.analysis.life.SampleReport;
import org.fiable.analysis.life.SampleSummary;
import org.fiable.analysis.life.nonparametric.NonparametricPlots;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.life.parametric.LawPlots;
import org.fiable.analysis.plot.Timelines;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.data.Dataset;
import org.fiable.data.reading.Labels;
import org.fiable.data.reading.Layout;
import org.fiable.report.Axis;
import org.fiable.report.Note;
import org.fiable.report.Plot;
import org.fiable.report.Report;
import org.fiable.report.Series;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.goodness.GroupTests;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** One analysis a group, overlaid plots, and tests of whether the groups share one law. */
public final class GroupComparison {
    private static final int MOST_FOR_LOG_RANK = 200;
    private static final int MOST_WITH_BANDS = 3;
    private static final int SMALL_GROUP = 15;

    /** With so many failures in every group, χ² is accurate. */
    private static final int LARGE_GROUP = 200;

    private final Job job;
    private final ReportWriter writer;
    private final Text header;
    private final Map<String, LifeData> samples = new LinkedHashMap<>();

    public GroupComparison(Job job, Observations rows) {
        this.job = job;
        writer = new ReportWriter(LifeAnalysis.COMMAND, LifeSections.ORDER, job);
        Dataset data = job.data();
        int column = data.column(job.get(LifeOptions.BY));
        boolean sideBySide =
                data.reading().layout() == Layout.COLUMNS && (!job.settings().has(LifeOptions.BY) || column < 0);
        if (column < 0 && !sideBySide) {
            throw InputException.of("file.no_such_column", job.get(LifeOptions.BY), String.join(", ", data.headers()))
                    .forOption(LifeOptions.BY.name());
        }
        header = sideBySide
                ? Text.of("column.sample")
                : Text.literal(data.headers().get(column));
        Map<String, List<Observation>> split = sideBySide ? Observation.byPosition(rows.all()) : split(rows, column);
        rows.describe(writer);
        split.forEach((name, own) -> {
            try {
                samples.put(name, LifeData.of(job, own));
            } catch (InputException e) {
                throw e.within(text -> Text.of("rows.in_group", name, text));
            }
        });
    }

    private Map<String, List<Observation>> split(Observations rows, int column) {
        Labels labels = rows.labels(column, writer);
        Map<String, List<Observation>> split = new LinkedHashMap<>();
        Map<String, String> groupOfUnit = new HashMap<>();
        boolean log = job.data().reading().layout() == Layout.LOG;
        boolean changes = false;
        for (Observation row : rows.all()) {
            String name = labels.name(row.row());
            if (name.isEmpty()) {
                throw InputException.of("rows.in_column", header, Text.of("rows.no_group"))
                        .atRow(row.row());
            }
            changes |= log
                    && !groupOfUnit
                            .computeIfAbsent(row.position(), unused -> name)
                            .equals(name);
            split.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
        }
        if (changes) {
            writer.report()
                    .note(Note.warning(
                            Note.DOUBT,
                            Text.of("doubt.group_changes", job.data().nameOf(column))));
        }
        return split;
    }

    public Report report() {
        List<LifeData> all = List.copyOf(samples.values());
        var fitter = new Fitter(job, all);
        Map<String, SampleReport> reports = new LinkedHashMap<>();
        // The first group goes alone, so that the pivots it simulates are there for the rest to share.
        SampleReport first = SampleReport.write(job, all.get(0), fitter, all.size());
        Iterator<SampleReport> written = Stream.concat(
                        Stream.of(first),
                        all.subList(1, all.size()).parallelStream()
                                .map(data -> SampleReport.write(job, data, fitter, all.size()))
                                .toList()
                                .stream())
                .iterator();
        samples.keySet().forEach(name -> reports.put(name, written.next()));
        var groups = new GroupTables(writer, reports);
        SampleSummary.facts(writer, all);
        writer.report().fact(Text.of("fact.groups"), Text.of("fact.groups_by", all.size(), header));
        List<Part> parts = job.get(LifeOptions.ONLY);
        if (parts.contains(Part.TESTS) && all.size() > 1) {
            tests(all);
        } else {
            writer.conclude("conclusion.groups_apart", all.size());
        }
        if (parts.contains(Part.EMPIRICAL) && !groups.drawn().isEmpty()) {
            writer.chart(LifeSections.MAIN, "reliability", () -> curves(groups));
        }
        groups.probabilityPlot();
        groups.lead()
                .ifPresent(model -> writer.chart(
                        LifeSections.GROUPS,
                        "group-means",
                        Text.of("chart.group-means", LawNames.of(model)),
                        () -> means(reports, model)));
        groups.tables(header);
        groups.gather();
        return writer.finish(Text.of("analysis.life"), Text.of("counts.groups", all.size(), SampleSummary.counts(all)));
    }

    private void tests(List<LifeData> all) {
        List<LifeTest> tests = all.stream().map(LifeData::test).toList();
        var table = ValueTable.tests("comparison", Text.of("table.comparison"));
        boolean exact = all.stream().allMatch(LifeData::hasExactTimes);
        if (exact && all.size() <= MOST_FOR_LOG_RANK) {
            ChiSquared logRank = GroupTests.logRank(GroupTests.samples(tests));
            table.add(
                    "compare.logrank",
                    Text.of("row.logrank"),
                    logRank.degrees() > 0 ? writer.test(logRank) : Value.NONE);
            boolean marginal = writer.isSignificant(logRank.p()) && !writer.isSignificant(2 * logRank.p());
            if (marginal && tests.stream().anyMatch(group -> group.failures() < SMALL_GROUP)) {
                writer.warn("logrank_small_groups");
            }
        } else {
            writer.tell("no_logrank", MOST_FOR_LOG_RANK);
        }
        GroupTests.equalRate(tests)
                .ifPresent(test -> table.add("compare.equal_rate", Text.of("row.equal_rate"), writer.test(test)));
        Optional<ChiSquared> weibull = all.stream().allMatch(LifeData::hasLifetimes)
                ? GroupTests.likelihoodRatio(LifeModel.WEIBULL, GroupTests.samples(tests))
                : Optional.empty();
        weibull.ifPresentOrElse(
                test -> table.add(
                        "compare.equal_weibull", Text.of("row.equal_weibull"), equalWeibull(tests, test, exact)),
                () -> writer.tell("no_equal_weibull"));
        writer.report().add(LifeSections.MAIN, table);
        writer.method("group_tests");
        Stream.of("logrank", "equal_weibull", "equal_rate")
                .filter(name ->
                        !Double.isNaN(writer.report().valueOf("compare." + name).p()))
                .findFirst()
                .ifPresentOrElse(
                        name -> {
                            double p =
                                    writer.report().valueOf("compare." + name).p();
                            writer.conclude(
                                    writer.isSignificant(p) ? "conclusion.groups_differ" : "conclusion.groups_alike",
                                    all.size(),
                                    Text.of("by." + name),
                                    p);
                            Stream.of("equal_weibull", "equal_rate")
                                    .filter(other -> writer.isSignificant(writer.report()
                                                    .valueOf("compare." + other)
                                                    .p())
                                            && !writer.isSignificant(p))
                                    .findFirst()
                                    .ifPresent(other -> writer.conclude(
                                            "conclusion.groups_disputed",
                                            Text.of("by." + other),
                                            writer.report()
                                                    .valueOf("compare." + other)
                                                    .p()));
                        },
                        () -> writer.conclude("conclusion.groups_apart", all.size()));
    }

    private Value equalWeibull(List<LifeTest> tests, ChiSquared test, boolean exact) {
        if (tests.stream().allMatch(group -> group.failures() >= LARGE_GROUP)) {
            return writer.test(test);
        }
        int runs = exact
                ? Effort.runsFor(tests.stream()
                        .mapToDouble(group -> 2 * group.design().cost())
                        .sum())
                : 0;
        if (runs == 0) {
            writer.warn("chi_squared_rough");
            return writer.test(test);
        }
        return writer.test(
                test.statistic(),
                writer.simulation(runs)
                        .map(simulation ->
                                GroupTests.simulatedP(LifeModel.WEIBULL, tests, test.statistic(), simulation))
                        .orElse(Double.NaN),
                "simulated",
                runs);
    }

    private Plot curves(GroupTables groups) {
        List<Series> series = new ArrayList<>();
        List<Plot.Strip> strips = new ArrayList<>();
        for (Map.Entry<String, SampleReport> group : groups.drawn()) {
            var plots = new NonparametricPlots(writer, group.getValue().data());
            int colour = groups.colour(group.getKey());
            if (samples.size() <= MOST_WITH_BANDS && group.getValue().data().hasExactTimes()) {
                series.addAll(0, plots.pointwiseLimits(colour));
                strips.add(plots.atRisk(Text.literal(group.getKey()), colour));
            }
            series.addAll(plots.curve(Text.literal(group.getKey()), colour));
        }
        return Plot.of(
                        writer.unit().axis(),
                        Axis.percent(Text.of("axis.reliability")).between(LawPlots.floor(series), 1),
                        series)
                .withStrips(strips)
                .withCaption(groups.caption());
    }

    /** Each group's mean life with its limits, one under another. */
    private Plot means(Map<String, SampleReport> reports, LifeModel model) {
        List<Map.Entry<String, SampleReport>> shown =
                reports.entrySet().stream().limit(Timelines.MOST_TRACKS).toList();
        List<Value> means = shown.stream()
                .map(group -> group.getValue().writer().report().valueOf(Option.id(model) + ".mttf"))
                .toList();
        double[] rows = IntStream.range(0, shown.size()).asDoubleStream().toArray();
        return Plot.of(
                Axis.log(writer.unit().time("row.mttf")),
                Axis.rows(
                        header,
                        shown.stream()
                                .map(group -> Text.literal(group.getKey()))
                                .toList()),
                List.of(
                        Series.of(
                                Text.of("series.limits", writer.level()),
                                Series.Mark.LINE,
                                1,
                                means.stream()
                                        .flatMapToDouble(mean ->
                                                DoubleStream.of(mean.lower(), mean.value(), mean.upper(), Double.NaN))
                                        .toArray(),
                                Arrays.stream(rows)
                                        .flatMap(row -> DoubleStream.of(row, row, row, row))
                                        .toArray()),
                        Series.of(
                                Text.of("column.estimate"),
                                Series.Mark.DOTS,
                                Series.INK,
                                means.stream().mapToDouble(Value::value).toArray(),
                                rows)));
    }
}
