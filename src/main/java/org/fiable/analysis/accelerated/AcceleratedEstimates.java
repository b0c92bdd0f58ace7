package org.fiable.analysis.accelerated;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Names;
import org.fiable.analysis.Shared;
import org.fiable.analysis.Typed;
import org.fiable.analysis.Units;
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
        Draft draft, StressScale scale, Fit.Found<AcceleratedFit> found, SortedMap<Double, StressLevel> levels) {
    private static final int MOST_LEVELS_TESTED = 50;
    private static final int FEW_FAILURES = 20;

    void write() {
        AcceleratedFit fit = found.model();
        StressLaw law = draft.get(AcceleratedAnalysis.LAW);
        LifeModel model = draft.get(AcceleratedAnalysis.MODEL);
        Confidence confidence = draft.confidence();
        Optional<Interval> slope = fit.slopeLimits(confidence);
        draft.get(AcceleratedAnalysis.USE)
                .ifPresentOrElse(
                        use -> atUse(use, scale.transform(use), slope), () -> draft.conclude("conclusion.give_use"));
        var table = ValueTable.estimates(
                        "accelerated", Text.of("table.accelerated", Text.named("stress_law", law), Names.of(model)))
                .add(
                        "accelerated.intercept",
                        Text.of("row.intercept"),
                        draft.value(fit.intercept(), fit.interceptLimits(confidence)))
                .add("accelerated.slope", Text.named("slope", law), draft.value(fit.slope(), slope));
        Optional<Interval> sigma = fit.sigmaLimits(confidence);
        table.add("accelerated.sigma", Text.of("row.sigma"), draft.value(fit.sigma(), sigma));
        if (model.has(LawTrait.POWER_HAZARD)) {
            table.add(
                    "accelerated.shape",
                    Text.of("weibull.shape"),
                    draft.value(1 / fit.sigma(), sigma.map(limits -> limits.map(value -> 1 / value))));
        }
        draft.report()
                .add(
                        AcceleratedAnalysis.MAIN,
                        table.add("accelerated.loglik", Text.of("column.loglik"), found.logLikelihood()));
        draft.report().method(Text.named("method.stress_law", law));
        if (law == StressLaw.ARRHENIUS) {
            draft.conclude("conclusion.activation", draft.phrase(draft.report().valueOf("accelerated.slope")));
        }
        if ((law == StressLaw.ARRHENIUS) != (fit.slope() > 0)) {
            draft.warn("stress_lengthens");
        }
        if (levels.size() <= MOST_LEVELS_TESTED) {
            tests(model);
        }
        if (levels.values().stream()
                        .mapToDouble(level -> level.sample().failureCount())
                        .sum()
                < FEW_FAILURES) {
            draft.tell("few_accelerated");
        }
    }

    private void atUse(double use, double g, Optional<Interval> slope) {
        AcceleratedFit fit = found.model();
        Confidence confidence = draft.confidence();
        LocationScaleLaw law = fit.law(g);
        Units unit = draft.unit();
        var table = ValueTable.estimates("use", Text.of("table.use", Text.exact(use)));
        for (Typed percent : draft.get(Shared.B_LIFE)) {
            table.add(
                    "use.b@" + percent.text(),
                    unit.time("row.b_life", percent.shown()),
                    draft.value(
                            law.quantile(percent.value() / 100),
                            fit.quantileLimits(g, percent.value() / 100, confidence)));
        }
        table.add(
                        "use.median",
                        unit.time("row.median"),
                        draft.value(law.quantile(0.5), fit.quantileLimits(g, 0.5, confidence)))
                .add("use.mttf", unit.time("row.mttf"), draft.value(law.mean(), fit.meanLimits(g, confidence)));
        draft.get(Shared.AT)
                .forEach(time -> table.add(
                        "use.reliability@" + time.text(),
                        Text.of("row.reliability", time.shown()),
                        draft.value(
                                law.reliability(time.value()), fit.reliabilityLimits(g, time.value(), confidence))));
        draft.report().add(AcceleratedAnalysis.MAIN, table);
        draft.get(Shared.B_LIFE).stream()
                .findFirst()
                .ifPresent(percent -> draft.conclude(
                        "conclusion.at_use",
                        Text.exact(use),
                        percent.shown(),
                        draft.timePhrase(draft.report().valueOf("use.b@" + percent.text()))));
        draft.conclude(
                "conclusion.mean",
                Names.inSentence(draft.get(AcceleratedAnalysis.MODEL)),
                draft.timePhrase(draft.report().valueOf("use.mttf")));
        var factors = ValueTable.estimates("factors", Text.of("table.factors"));
        levels.forEach((stress, level) -> {
            DoubleUnaryOperator factor = b -> Math.exp(b * (g - level.g()));
            factors.add(
                    "accelerated.factor@" + Numbers.plain(stress),
                    Text.of("row.at_stress", Text.exact(stress)),
                    draft.value(factor.applyAsDouble(fit.slope()), slope.map(limits -> limits.map(factor))));
        });
        draft.report().add(AcceleratedAnalysis.CHECKS, factors.footnote(Text.of("footnote.factors")));
        DoubleSummaryStatistics seen = levels.entrySet().stream()
                .filter(level -> level.getValue().sample().failureCount() > 0)
                .mapToDouble(Map.Entry::getKey)
                .summaryStatistics();
        if (use < seen.getMin() || use > seen.getMax()) {
            draft.report()
                    .note(Note.warning(
                            "extrapolation",
                            Text.of("note.stress_extrapolated", Text.exact(seen.getMin()), Text.exact(seen.getMax()))));
        }
    }

    private void tests(LifeModel model) {
        List<StressLevel> all = List.copyOf(levels.values());
        var table = ValueTable.tests("assumptions", Text.of("table.assumptions"));
        BiConsumer<String, ChiSquared> add = (name, test) -> {
            table.add("accelerated.test." + name, Text.of("row." + name), draft.test(test));
            if (draft.isSignificant(test.p())) {
                draft.warn(name, test.p());
            }
        };
        StressTests.commonShape(all, model).ifPresent(test -> add.accept("common_shape", test));
        StressTests.stressLaw(all, model, found).ifPresent(test -> add.accept("stress_law", test));
        draft.report().add(AcceleratedAnalysis.CHECKS, table.footnote(Text.of("footnote.fit_tests")));
    }
}
