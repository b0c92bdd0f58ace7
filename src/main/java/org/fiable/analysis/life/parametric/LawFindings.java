package org.fiable.analysis.life.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Note;
import org.fiable.report.Value;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/** The sentences that lead the report, and the warnings that qualify them. They claim only what the limits support. */
public record LawFindings(ReportWriter writer, LifeData data) {
    private static final int FEW_FAILURES = 5;
    private static final int FAILURES_FOR_LIKELIHOOD = 15;
    private static final double FAR = 2;
    private static final double MOST_BELOW_ZERO = 0.01;

    public void write(Optional<FittedLaw> lead, List<FittedLaw> fitted) {
        List<Text> others = writer.report().takeConclusion();
        if (data.test().failures() == 0) {
            noFailures(lead);
        } else {
            lead.ifPresentOrElse(fit -> lives(fit, fitted), this::withoutLaw);
            shape();
        }
        others.forEach(writer.report()::conclude);
        fitted.forEach(this::cautions);
        lead.filter(fit -> data.test().failures() > 0).ifPresent(this::extrapolation);
        if (!fitted.isEmpty() && data.test().failures() > 0 && data.test().failures() <= FEW_FAILURES) {
            writer.warn("few_failures", Text.exact(data.test().failures()));
        }
    }

    private Value value(FittedLaw fit, String name) {
        return writer.report().valueOf(fit.key() + "." + name);
    }

    private void noFailures(Optional<FittedLaw> lead) {
        Optional<Value> bound = lead.map(fit -> value(fit, "mttf")).filter(mttf -> mttf.lower() > 0);
        Text total = writer.unit().amount(Text.exact(data.test().totalTime()));
        if (bound.isEmpty()) {
            writer.conclude("conclusion.none_failed", total);
            return;
        }
        writer.conclude(
                lead.orElseThrow().knownShape() ? "conclusion.none_failed_shape" : "conclusion.none_failed_rate",
                total,
                writer.unit().amount(bound.get().lower()),
                Text.exact(100 * (1 - writer.confidence().tail())));
        if (writer.confidence().sides() == Confidence.Sides.TWO) {
            writer.report()
                    .note(Note.info("one_sided", Text.of("note.one_sided", writer.level()))
                            .offering(new Note.Remedy(
                                    Text.of("remedy.lower"),
                                    LifeAnalysis.COMMAND,
                                    Map.of(CommonOptions.SIDED.name(), "lower"))));
        }
    }

    private void lives(FittedLaw fit, List<FittedLaw> fitted) {
        writer.get(CommonOptions.B_LIFE).stream()
                .findFirst()
                .ifPresent(percent -> writer.conclude(
                        "conclusion.b_life", percent.shown(), writer.timePhrase(value(fit, "b@" + percent.text()))));
        writer.conclude(
                fitted.size() > 2 ? "conclusion.mean_best" : "conclusion.mean",
                LawNames.inSentence(fit.model()),
                writer.timePhrase(value(fit, "mttf")));
        writer.get(CommonOptions.AT).stream()
                .findFirst()
                .ifPresent(time -> writer.conclude(
                        "conclusion.reliability",
                        writer.unit().amount(time.shown()),
                        writer.phrase(value(fit, "reliability@" + time.text()))));
        Stream.of("test.ad", "test.cvm", "test.pearson")
                .map(name -> value(fit, name).p())
                .filter(p -> !Double.isNaN(p))
                .findFirst()
                .filter(writer::isSignificant)
                .ifPresent(p -> {
                    writer.conclude("conclusion.poor_fit");
                    Note note = Note.warning("poor_fit", Text.of("note.poor_fit", LawNames.inSentence(fit.model()), p));
                    writer.report()
                            .note(
                                    fitted.size() > 2
                                            ? note
                                            : note.offering(new Note.Remedy(
                                                    Text.of("remedy.all_laws"),
                                                    LifeAnalysis.COMMAND,
                                                    Map.of(LifeOptions.MODEL.name(), "all"))));
                });
    }

    private void withoutLaw() {
        Value median = writer.report().valueOf("km.median");
        if (Double.isNaN(median.value())) {
            writer.conclude("conclusion.no_law", Text.exact(data.test().failures()));
        } else {
            writer.conclude("conclusion.median", writer.timePhrase(median));
        }
    }

    private void shape() {
        Value shape = writer.report().valueOf("weibull.shape");
        if (shape.method().isPresent()) {
            writer.conclude(
                    shape.lower() > 1
                            ? "conclusion.wear_out"
                            : shape.upper() < 1 ? "conclusion.early_failures" : "conclusion.shape_open",
                    writer.phrase(shape));
        }
    }

    private void cautions(FittedLaw fit) {
        if (fit.model().has(LawTrait.UNBOUNDED_LIKELIHOOD)) {
            writer.warn("threshold_uncertain");
            if (Quantity.Parameter.THRESHOLD.of(fit.law()) < 0) {
                writer.warn("threshold_negative");
            }
        } else if (fit.law().failed(0) > MOST_BELOW_ZERO) {
            writer.warn(
                    "negative_lives",
                    LawNames.inSentence(fit.model()),
                    100 * fit.law().failed(0));
        }
        boolean inexact = !fit.model().has(LawTrait.CONSTANT_HAZARD)
                && !fit.knownShape()
                && data.test().kind().isFailureStopped()
                && data.test().failures() < FAILURES_FOR_LIKELIHOOD;
        if (inexact
                && value(fit, "mttf")
                        .method()
                        .filter(method -> Set.of("likelihood", "wald").contains(method.id()))
                        .isPresent()) {
            writer.warn("narrow_limits", LawNames.inSentence(fit.model()));
        }
        if (fit.model().has(LawTrait.SHIFTED_CONSTANT_HAZARD)
                && !data.test().kind().hasPivots()) {
            writer.tell("no_limits", LawNames.inSentence(fit.model()));
        }
    }

    private void extrapolation(FittedLaw fit) {
        List<Text> far = new ArrayList<>();
        double reach = FAR * data.lastTime();
        if (fit.law().mean() > reach) {
            far.add(Text.of("row.mttf"));
        }
        for (EnteredNumber percent : writer.get(CommonOptions.B_LIFE)) {
            boolean rarerThanSeen = percent.value() / 100 * data.test().units() < 0.1;
            if (rarerThanSeen || fit.law().quantile(percent.value() / 100) > reach) {
                far.add(Text.of("row.b_life", percent.shown()));
            }
        }
        double age = writer.get(LifeOptions.AGE).orElse(0.0);
        writer.get(CommonOptions.AT).stream()
                .filter(time -> age + time.value() > reach)
                .forEach(time -> far.add(Text.of("row.reliability", time.shown())));
        if (!far.isEmpty()) {
            writer.warn("extrapolation", Text.join(", ", far), writer.unit().amount(Text.exact(data.lastTime())));
        }
    }
}
