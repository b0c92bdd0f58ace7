package org.fiable.analysis.accelerated;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.analysis.writing.Units;
import org.fiable.report.Note;
import org.fiable.report.ValueTable;
import org.fiable.stats.accelerated.AcceleratedFit;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.stats.accelerated.StressTests;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** The tables and conclusion of an accelerated test. */
record AcceleratedEstimates(
        ReportWriter writer,
        StressScale scale,
        Fit.Found<AcceleratedFit> found,
        SortedMap<Double, StressLevel> levels) {
    private static final int MOST_LEVELS_TESTED = 50;
    private static final int FEW_FAILURES = 20;

    void write() {
        AcceleratedFit fit = found.model();
        StressLaw law = writer.get(AcceleratedAnalysis.LAW);
        LifeModel model = writer.get(AcceleratedAnalysis.MODEL);
        Confidence confidence = writer.confidence();
        Optional<Interval> slope = fit.slopeLimits(confidence);
        writer.get(AcceleratedAnalysis.USE)
                .ifPresentOrElse(
                        use -> atUse(use, scale.transform(use), slope), () -> writer.conclude("conclusion.give_use"));
        var table = ValueTable.estimates(
                        "accelerated", Text.of("table.accelerated", Text.named("stress_law", law), LawNames.of(model)))
                .add(
                        "accelerated.intercept",
                        Text.of("row.intercept"),
                        writer.value(fit.intercept(), fit.interceptLimits(confidence)))
                .add("accelerated.slope", Text.named("slope", law), writer.value(fit.slope(), slope));
        Optional<Interval> sigma = fit.sigmaLimits(confidence);
        table.add("accelerated.sigma", Text.of("row.sigma"), writer.value(fit.sigma(), sigma));
        if (model.has(LawTrait.POWER_HAZARD)) {
            table.add(
                    "accelerated.shape",
                    Text.of("weibull.shape"),
                    writer.value(1 / fit.sigma(), sigma.map(limits -> limits.map(value -> 1 / value))));
        }
        writer.report()
                .add(
                        AcceleratedAnalysis.MAIN,
                        table.add("accelerated.loglik", Text.of("column.loglik"), found.logLikelihood()));
        writer.report().method(Text.named("method.stress_law", law));
        if (law == StressLaw.ARRHENIUS) {
            writer.conclude(
                    "conclusion.activation", writer.phrase(writer.report().valueOf("accelerated.slope")));
        }
        if ((law == StressLaw.ARRHENIUS) != (fit.slope() > 0)) {
            writer.warn("stress_lengthens");
        }
        if (levels.size() <= MOST_LEVELS_TESTED) {
            tests(model);
        }
        if (levels.values().stream()
                        .mapToDouble(level -> level.sample().failureCount())
                        .sum()
                < FEW_FAILURES) {
            writer.tell("few_accelerated");
        }
    }

    private void atUse(double use, double g, Optional<Interval> slope) {
        AcceleratedFit fit = found.model();
        Confidence confidence = writer.confidence();
        LocationScaleLaw law = fit.law(g);
        Units unit = writer.unit();
        var table = ValueTable.estimates("use", Text.of("table.use", Text.exact(use)));
        for (EnteredNumber percent : writer.get(CommonOptions.B_LIFE)) {
            table.add(
                    "use.b@" + percent.text(),
                    unit.time("row.b_life", percent.shown()),
                    writer.value(
                            law.quantile(percent.value() / 100),
                            fit.quantileLimits(g, percent.value() / 100, confidence)));
        }
        table.add(
                        "use.median",
                        unit.time("row.median"),
                        writer.value(law.quantile(0.5), fit.quantileLimits(g, 0.5, confidence)))
                .add("use.mttf", unit.time("row.mttf"), writer.value(law.mean(), fit.meanLimits(g, confidence)));
        writer.get(CommonOptions.AT)
                .forEach(time -> table.add(
                        "use.reliability@" + time.text(),
                        Text.of("row.reliability", time.shown()),
                        writer.value(
                                law.reliability(time.value()), fit.reliabilityLimits(g, time.value(), confidence))));
        writer.report().add(AcceleratedAnalysis.MAIN, table);
        writer.get(CommonOptions.B_LIFE).stream()
                .findFirst()
                .ifPresent(percent -> writer.conclude(
                        "conclusion.at_use",
                        Text.exact(use),
                        percent.shown(),
                        writer.timePhrase(writer.report().valueOf("use.b@" + percent.text()))));
        writer.conclude(
                "conclusion.mean",
                LawNames.inSentence(writer.get(AcceleratedAnalysis.MODEL)),
                writer.timePhrase(writer.report().valueOf("use.mttf")));
        var factors = ValueTable.estimates("factors", Text.of("table.factors"));
        levels.forEach((stress, level) -> {
            DoubleUnaryOperator factor = b -> Math.exp(b * (g - level.g()));
            factors.add(
                    "accelerated.factor@" + Numbers.plain(stress),
                    Text.of("row.at_stress", Text.exact(stress)),
                    writer.value(factor.applyAsDouble(fit.slope()), slope.map(limits -> limits.map(factor))));
        });
        writer.report().add(AcceleratedAnalysis.CHECKS, factors.footnote(Text.of("footnote.factors")));
        DoubleSummaryStatistics seen = levels.entrySet().stream()
                .filter(level -> level.getValue().sample().failureCount() > 0)
                .mapToDouble(Map.Entry::getKey)
                .summaryStatistics();
        if (use < seen.getMin() || use > seen.getMax()) {
            writer.report()
                    .note(Note.warning(
                            "extrapolation",
                            Text.of("note.stress_extrapolated", Text.exact(seen.getMin()), Text.exact(seen.getMax()))));
        }
    }

    private void tests(LifeModel model) {
        List<StressLevel> all = List.copyOf(levels.values());
        var table = ValueTable.tests("assumptions", Text.of("table.assumptions"));
        BiConsumer<String, ChiSquared> add = (name, test) -> {
            table.add("accelerated.test." + name, Text.of("row." + name), writer.test(test));
            if (writer.isSignificant(test.p())) {
                writer.warn(name, test.p());
            }
        };
        StressTests.commonShape(all, model).ifPresent(test -> add.accept("common_shape", test));
        StressTests.stressLaw(all, model, found).ifPresent(test -> add.accept("stress_law", test));
        writer.report().add(AcceleratedAnalysis.CHECKS, table.footnote(Text.of("footnote.fit_tests")));
    }
}
