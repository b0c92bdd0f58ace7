package org.fiable.analysis.accelerated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.input.RowChecks;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.data.Dataset;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.report.Report;
import org.fiable.report.Section.Heading;
import org.fiable.report.Value;
import org.fiable.stats.accelerated.AcceleratedFit;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.model.LifeModel;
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
    static final Heading MAIN = Heading.open("main");
    static final Heading CHECKS = Heading.open("checks");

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
                CommonOptions.WHERE,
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
        SortedMap<Double, List<Observation>> rows = byStress(read, scale);
        SortedMap<Double, StressLevel> levels = new TreeMap<>();
        rows.forEach((stress, own) -> levels.put(
                stress,
                new StressLevel(
                        scale.transform(stress),
                        TestPlan.of(PlanKind.MULTI).apply(own).lifetimes().orElseThrow())));
        LifeSample all = LifeSample.pool(
                levels.values().stream().map(StressLevel::sample).toList());
        Text counts = Text.of(
                "counts.stresses",
                levels.size(),
                Text.of(
                        "counts.units",
                        Text.exact(all.units()),
                        Text.exact(all.failureCount()),
                        Text.exact(all.suspensions().total())));
        writer.fact(Text.of("fact.data"), counts);
        writer.fact(
                LAW.label(),
                Text.join(", ", List.of(Text.named("stress_law", scale.law()), LawNames.of(job.get(MODEL)))));
        writer.publish("sample.units", Value.of(all.units()));
        writer.publish("sample.failures", Value.of(all.failureCount()));
        writer.publish("sample.total_time", Value.of(all.totalTime()));

        Fit<AcceleratedFit> fit = AcceleratedFit.of(List.copyOf(levels.values()), job.get(MODEL));
        if (fit instanceof Fit.Missing<AcceleratedFit> missing) {
            Text zero = rows.values().stream()
                    .flatMap(List::stream)
                    .filter(row -> row.upper() == 0)
                    .findFirst()
                    .<Text>map(row -> new Text.Row(row.row()))
                    .orElse(Text.empty());
            writer.findings().noEstimate(LawNames.of(job.get(MODEL)), missing.obstacle(), zero);
            writer.conclude("conclusion.no_acceleration");
        }
        fit.ifFound().ifPresent(found -> {
            AcceleratedResult result = AcceleratedResult.of(job, scale, levels, found);
            new AcceleratedFindings(writer.findings(), result).judge();
            new AcceleratedTables(writer, result).write();
            new StressPlots(writer, scale, found.model(), levels, rows).write();
        });
        return writer.finish(title(), counts);
    }

    private static SortedMap<Double, List<Observation>> byStress(Observations read, StressScale scale) {
        Dataset data = read.data();
        NumberCells cells = data.numbers(data.indexOf(Role.STRESS));
        SortedMap<Double, List<Observation>> rows = new TreeMap<>();
        for (Observation row : read.all()) {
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
