package org.fiable.analysis.accelerated;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.input.Groups;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.input.RowChecks;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.options.Part;
import org.fiable.analysis.result.NamedEstimate;
import org.fiable.analysis.writing.GroupEstimates;
import org.fiable.analysis.writing.GroupParts;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.data.Dataset;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.notation.Words;
import org.fiable.data.reading.Role;
import org.fiable.report.Report;
import org.fiable.report.Section.Heading;
import org.fiable.report.Value;
import org.fiable.stats.accelerated.AcceleratedFit;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Life at use conditions, from tests at several higher stresses. */
public final class AcceleratedAnalysis implements Analysis {
    static final Option<StressLaw> LAW =
            Option.oneOf("law", "stress_law", List.of(StressLaw.values())).common();
    static final Option<LifeModel> MODEL = Option.oneOf(
                    "model", "law", List.of(LifeModel.WEIBULL, LifeModel.LOGNORMAL, LifeModel.EXPONENTIAL))
            .described("option.life_law")
            .common();
    static final Option<Optional<Double>> USE =
            Option.optional("use", "STRESS", EnteredNumber::number).at(Option.Place.PLAN);
    static final Option<IntervalChoice> INTERVALS =
            Option.oneOf("intervals", "intervals", List.of(IntervalChoice.AUTO, IntervalChoice.LIKELIHOOD));
    static final Option<List<Part>> ONLY = Option.anyOf("only", "part", List.of(Part.FIT, Part.TESTS), "all");

    static final Heading MAIN = Heading.open("main");
    static final Heading CHECKS = Heading.open("checks");

    private static final Heading GROUPS = Heading.open("group_plots");
    private static final int MOST_GROUPS_DRAWN = 4;

    @Override
    public String command() {
        return "accelerated";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                USE,
                LAW,
                MODEL,
                CommonOptions.CONFIDENCE,
                CommonOptions.SIDED,
                CommonOptions.AT,
                CommonOptions.B_LIFE,
                CommonOptions.BY,
                CommonOptions.WHERE,
                INTERVALS,
                ONLY,
                CommonOptions.SEED.at(Option.Place.ELSEWHERE));
    }

    @Override
    public Report run(Job job) {
        options().forEach(job::get);
        var writer = new ReportWriter(command(), List.of(MAIN, CHECKS), job);
        Observations read = Observations.of(job, derives()).occupied();
        read.describe(writer);
        StressScale scale = StressScale.of(job, writer);
        job.get(USE).filter(use -> use <= scale.floor()).ifPresent(use -> {
            throw outside(scale, use).forOption(USE.name());
        });
        if (job.settings().has(CommonOptions.BY)) {
            return byGroup(job, writer, scale, read);
        }
        Written test = write(job, writer, scale, read.all());
        return writer.finish(title(), test.counts());
    }

    /** One test as it has been written; it has no result if the model has no estimate. */
    private record Written(ReportWriter writer, Text counts, Optional<AcceleratedResult> result) {}

    /** Fits the model to each group apart. */
    private Report byGroup(Job job, ReportWriter writer, StressScale scale, Observations read) {
        Groups groups = Groups.of(job, read, writer.findings());
        Job each = job.sharedBy(groups.rows().size());
        Map<String, Written> tests = groups.analyse(
                rows -> write(each, new ReportWriter(command(), List.of(MAIN, CHECKS), each), scale, rows));
        Text counts = counts(levels(byStress(job.data(), read.all(), scale), scale));
        describe(writer, scale, counts);
        Map<String, ReportWriter> parts = new LinkedHashMap<>();
        var table = new GroupEstimates(writer.display());
        tests.forEach((name, test) -> {
            parts.put(name, test.writer());
            test.result().stream()
                    .flatMap(result -> estimates(writer, result))
                    .forEach(one -> table.add(name, LawNames.of(job.get(MODEL)), one.label(), one.estimate()));
        });
        GroupParts.conclude(writer, groups.header(), parts);
        tests.entrySet().stream()
                .limit(MOST_GROUPS_DRAWN)
                .forEach(test -> writer.report()
                        .includeCharts(
                                GROUPS, test.getKey(), test.getValue().writer().report()));
        if (tests.size() > MOST_GROUPS_DRAWN) {
            writer.tell("some_groups_drawn", MOST_GROUPS_DRAWN, tests.size());
        }
        table.toTable(groups.header(), Text.of("column.law")).ifPresent(made -> writer.add(MAIN, made));
        GroupParts.gather(writer, parts);
        return writer.finish(title(), Text.of("counts.groups", parts.size(), counts));
    }

    private static Stream<NamedEstimate> estimates(ReportWriter writer, AcceleratedResult result) {
        var tables = new AcceleratedTables(writer, result);
        return Stream.concat(
                result.use().stream().flatMap(use -> tables.lives(use).stream()), tables.parameters().stream());
    }

    private static Written write(Job job, ReportWriter writer, StressScale scale, List<Observation> read) {
        SortedMap<Double, List<Observation>> rows = byStress(job.data(), read, scale);
        SortedMap<Double, StressLevel> levels = levels(rows, scale);
        Fit<AcceleratedFit> fit = AcceleratedFit.of(List.copyOf(levels.values()), job.get(MODEL));
        Optional<AcceleratedResult> result =
                fit.ifFound().map(found -> AcceleratedResult.of(job, scale, levels, found));

        result.ifPresent(found -> new AcceleratedFindings(writer.findings(), found).judge());
        if (fit instanceof Fit.Missing<AcceleratedFit> missing) {
            Text zero = read.stream()
                    .filter(row -> row.upper() == 0)
                    .findFirst()
                    .<Text>map(row -> new Text.Row(row.row()))
                    .orElse(Text.empty());
            writer.findings().noEstimate(LawNames.of(job.get(MODEL)), missing.obstacle(), zero);
            writer.conclude("conclusion.no_acceleration");
        }

        LifeSample all = pooled(levels);
        Text counts = counts(levels);
        describe(writer, scale, counts);
        writer.publish("sample.units", Value.of(all.units()));
        writer.publish("sample.failures", Value.of(all.failureCount()));
        writer.publish("sample.total_time", Value.of(all.totalTime()));
        result.ifPresent(found -> {
            new AcceleratedTables(writer, found).write();
            new StressPlots(writer, scale, found.fit(), levels, rows).write();
        });
        return new Written(writer, counts, result);
    }

    private static void describe(ReportWriter writer, StressScale scale, Text counts) {
        writer.fact(Text.of("fact.data"), counts);
        writer.fact(
                LAW.label(),
                Text.join(", ", List.of(Text.named("stress_law", scale.law()), LawNames.of(writer.get(MODEL)))));
    }

    private static SortedMap<Double, StressLevel> levels(SortedMap<Double, List<Observation>> rows, StressScale scale) {
        SortedMap<Double, StressLevel> levels = new TreeMap<>();
        rows.forEach((stress, own) -> levels.put(
                stress,
                StressLevel.of(
                        scale.transform(stress), TestPlan.of(PlanKind.MULTI).apply(own))));
        return levels;
    }

    private static LifeSample pooled(SortedMap<Double, StressLevel> levels) {
        return LifeSample.pool(levels.values().stream().map(StressLevel::sample).toList());
    }

    private static Text counts(SortedMap<Double, StressLevel> levels) {
        LifeSample all = pooled(levels);
        return Text.of(
                "counts.stresses",
                levels.size(),
                Text.of(
                        "counts.units",
                        Text.exact(all.units()),
                        Text.exact(all.failureCount()),
                        Text.exact(all.suspensions().total())));
    }

    private static SortedMap<Double, List<Observation>> byStress(
            Dataset data, List<Observation> read, StressScale scale) {
        NumberCells cells = data.numbers(data.indexOf(Role.STRESS));
        SortedMap<Double, List<Observation>> rows = new TreeMap<>();
        for (Observation row : read) {
            double stress = cells.value(row.row());
            if (!(Math.abs(stress) < 1e100)) {
                throw RowChecks.fault(
                                data,
                                Role.STRESS,
                                cells.isBlank(row.row())
                                        ? Text.of("stress.missing")
                                        : Text.of("cell.not_a_number", Words.excerpt(cells.text(row.row()))))
                        .atRow(row.row());
            }
            if (stress <= scale.floor()) {
                throw RowChecks.fault(data, Role.STRESS, outside(scale, stress).text())
                        .atRow(row.row());
            }
            rows.computeIfAbsent(stress + 0.0, unused -> new ArrayList<>()).add(row);
        }
        return rows;
    }

    private static InputException outside(StressScale scale, double stress) {
        return InputException.of(
                "stress.outside", Text.exact(stress), Text.named("stress_law", scale.law()), Text.exact(scale.floor()));
    }
}
