package org.fiable.analysis.repairable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.writing.Ranking;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.analysis.writing.Units;
import org.fiable.report.ReportBuilder;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.Criteria;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.exponential.RateInference;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.repairable.CrowFitTest;
import org.fiable.stats.repairable.CrowInference;
import org.fiable.stats.repairable.FailureProcess;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.History;
import org.fiable.stats.repairable.PoissonProcess;
import org.fiable.stats.repairable.ProcessLimits;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.stats.repairable.TrendTests;
import org.fiable.text.Text;

/** Fits the models that were asked for, and writes their tables. */
record ProcessEstimates(ReportWriter writer, Fleet fleet, List<Observation> rows) {
    private static final int PIVOT_RUNS = 9_999;
    private static final int FEW_FAILURES = 5;

    List<FittedProcess> write() {
        List<FittedProcess> fitted = new ArrayList<>();
        for (ProcessModel model : writer.get(RepairableAnalysis.MODEL)) {
            writer.checkpoint();
            Fit<FailureProcess> fit = model.fit(fleet);
            if (fit instanceof Fit.Missing<FailureProcess> missing) {
                int zero = rows.stream()
                        .filter(row -> row.upper() == 0)
                        .mapToInt(Observation::row)
                        .findFirst()
                        .orElse(-1);
                writer.noEstimate(
                        Text.named("process", model),
                        missing.obstacle(),
                        zero < 0 ? Text.of("place.tie") : new Text.Row(zero));
            }
            fit.ifFound()
                    .ifPresent(found -> fitted.add(new FittedProcess(
                            model,
                            found,
                            new ProcessLimits(
                                    model,
                                    found,
                                    fleet,
                                    writer.confidence(),
                                    writer.simulation(ProcessLimits.simulates(model, fleet) ? PIVOT_RUNS : 0)),
                            new Criteria(
                                    found.logLikelihood(), model.parameters().size(), Math.max(1, fleet.count())),
                            model.usesEveryFailure(fleet))));
        }
        Optional<FittedProcess> lead = FittedProcess.lead(fitted);
        Ranking.report(
                writer,
                RepairableAnalysis.MODELS,
                fitted.stream()
                        .filter(FittedProcess::ranked)
                        .map(fit -> new Ranking.Entry(Option.id(fit.model()), fit.name(), fit.criteria()))
                        .toList());
        Stream.concat(lead.stream(), fitted.stream())
                .distinct()
                .forEach(fit -> writer.report()
                        .add(
                                lead.equals(Optional.of(fit)) || fit.model() == ProcessModel.HPP
                                        ? RepairableAnalysis.MAIN
                                        : RepairableAnalysis.MODELS,
                                table(fit)));
        lead.filter(fit -> fit.model().canPredict(fleet.lead())).ifPresent(this::conclude);
        fitted.stream().filter(fit -> !fit.ranked()).forEach(fit -> writer.tell("unseen_gaps", fit.name()));
        if (fleet.count() > 0 && fleet.count() <= FEW_FAILURES) {
            writer.warn("few_failures", Text.exact(fleet.count()));
        }
        return fitted;
    }

    private ValueTable table(FittedProcess fit) {
        var table = ValueTable.estimates(Option.id(fit.model()), fit.name());
        FailureProcess process = fit.process();
        History lead = fleet.lead();
        Units unit = writer.unit();
        for (int i = 0; i < process.parameters().size(); i++) {
            String name = Option.id(fit.model().parameters().get(i));
            Text label = Text.of(fit.key(name));
            table.add(
                    fit.key(name),
                    name.equals("rate") && fit.model() != ProcessModel.SCHICK_WOLVERTON ? unit.rate(label) : label,
                    writer.value(process.parameters().get(i), fit.limits().parameter(i)));
        }
        extras(fit, table);
        if (!fit.model().canPredict(lead)) {
            writer.noEstimate(
                    Text.of("fault.in", fit.name(), Text.of("row.intensity")),
                    Obstacle.UNSEEN_LAST_FAILURE,
                    Text.empty());
            writer.report().method(Text.named("method.process", fit.model()));
            return table;
        }
        double intensity = process.intensity(lead);
        Optional<Interval> limits = fit.limits().intensity();
        Optional<Interval> inverse = limits.map(found -> found.map(rate -> 1 / rate));
        boolean constantGap = fit.model() == ProcessModel.MORANDA
                || fit.model() == ProcessModel.JELINSKI_MORANDA
                || fit.model() == ProcessModel.HPP;
        Value between = writer.value(1 / intensity, inverse);
        if (constantGap || fit.model().isPoisson()) {
            table.add(
                    fit.key("mtbf"), unit.time(fit.model() == ProcessModel.HPP ? "row.mtbf" : "row.mtbf_now"), between);
        }
        if (constantGap) {
            writer.report().value(fit.key("mttf"), between);
        } else {
            table.add(fit.key("mttf"), unit.time("row.time_to_next"), process.timeToNext(lead));
        }
        if (fit.model() != ProcessModel.HPP) {
            table.add(fit.key("intensity"), unit.rate(Text.of("row.intensity")), writer.value(intensity, limits));
        }
        writer.get(RepairableAnalysis.MISSION)
                .ifPresent(length -> table.add(
                        fit.key("mission_reliability"),
                        Text.of("row.mission", Text.exact(length)),
                        chanceOfNone(fit, model -> model.hazardAhead(lead, length))));
        if (fit.model() == ProcessModel.HPP) {
            writer.get(CommonOptions.AT)
                    .forEach(time -> table.add(
                            fit.key("reliability@" + time.text()),
                            Text.of("row.reliability", time.shown()),
                            chanceOfNone(fit, model -> model.hazardAhead(lead, time.value()))));
        }
        writer.report().method(Text.named("method.process", fit.model()));
        if (fit.fit().surface().isEmpty() && fit.model() != ProcessModel.HPP) {
            table.footnote(Text.of("footnote.no_limits"));
        }
        return fleet.isSingle() || fit.model() == ProcessModel.HPP
                ? table
                : table.footnote(Text.of("footnote.now", unit.amount(Text.exact(fleet.end()))));
    }

    private Value chanceOfNone(FittedProcess fit, ToDoubleFunction<FailureProcess> hazard) {
        return writer.value(
                Math.exp(-hazard.applyAsDouble(fit.process())),
                fit.limits().proportional(hazard).map(found -> found.map(value -> Math.exp(-value))));
    }

    private void extras(FittedProcess fit, ValueTable table) {
        if (fit.model() == ProcessModel.HPP
                && (fleet.isTimeStopped() || fleet.plan().isFailureStopped())) {
            var rate = new RateInference(fleet.count(), fleet.totalTime(), fleet.plan());
            table.add(fit.key("rate_unbiased"), writer.unit().rate(Text.of("row.rate_unbiased")), rate.unbiasedRate());
        }
        if (fit.model() != ProcessModel.CROW) {
            return;
        }
        table.add(fit.key("shape_unbiased"), Text.of("row.shape_unbiased"), CrowInference.unbiasedShape(fleet));
        if (CrowInference.isExact(fleet) && fleet.isTimeStopped()) {
            double between = 1 / fit.process().intensity(fleet.lead());
            writer.report()
                    .add(
                            RepairableAnalysis.MODELS,
                            ValueTable.estimates("crow-tables", Text.of("table.crow_bounds"))
                                    .add(
                                            fit.key("mtbf_conservative"),
                                            writer.unit().time("row.mtbf_now"),
                                            writer.value(
                                                    between,
                                                    CrowInference.intensityRatio(
                                                                    (int) fleet.count(), writer.confidence(), false)
                                                            .map(ratio -> between / ratio))));
        }
        var tests = ValueTable.tests("crow-test", Text.of("table.fit_tests", fit.name()));
        Value outcome = Value.NONE;
        var distance = new CrowFitTest(fleet);
        if (fleet.isCounted()) {
            ChiSquared test = TrendTests.periodFit(fleet, ((PoissonProcess) fit.process()).mean(), 2);
            outcome = test.degrees() > 0 ? writer.test(test) : outcome;
            tests.add(fit.key("test.pearson"), Text.of("row.pearson"), outcome);
        } else if (Double.isFinite(distance.statistic())) {
            int runs = Effort.runsFor(distance.cost());
            outcome = writer.test(
                    distance.statistic(),
                    writer.simulation(runs).map(distance::pValue).orElse(Double.NaN),
                    "simulated",
                    runs);
            tests.add(fit.key("test.cvm"), Text.of("row.cvm"), outcome);
            if (runs == 0) {
                writer.tell("too_large_to_simulate");
            }
        }
        writer.report().add(RepairableAnalysis.MODELS, tests.footnote(Text.of("footnote.fit_tests")));
        if (writer.isSignificant(outcome.p())) {
            writer.warn("poor_crow_fit", outcome.p());
        }
    }

    private void conclude(FittedProcess lead) {
        ReportBuilder report = writer.report();
        Value between = report.valueOf(lead.key("mtbf"));
        if (fleet.count() == 0) {
            writer.conclude(
                    between.lower() > 0 ? "conclusion.none_failed_rate" : "conclusion.none_failed",
                    writer.unit().amount(Text.exact(fleet.totalTime())),
                    writer.unit().amount(between.lower()),
                    Text.exact(100 * (1 - writer.confidence().tail())));
        } else if (between.isDefined()) {
            writer.conclude(
                    lead.model() == ProcessModel.HPP ? "conclusion.mtbf" : "conclusion.mtbf_now",
                    lead.name(),
                    writer.timePhrase(between));
        } else {
            writer.conclude(
                    "conclusion.time_to_next", lead.name(), writer.timePhrase(report.valueOf(lead.key("mttf"))));
        }
        writer.get(RepairableAnalysis.MISSION)
                .ifPresent(length -> writer.conclude(
                        "conclusion.mission",
                        writer.unit().amount(Text.exact(length)),
                        writer.phrase(report.valueOf(lead.key("mission_reliability")))));
    }
}
