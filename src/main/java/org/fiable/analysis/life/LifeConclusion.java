package org.fiable.analysis.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Names;
import org.fiable.analysis.Shared;
import org.fiable.analysis.Typed;
import org.fiable.report.Note;
import org.fiable.report.Value;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/** The sentences that lead the report, and the warnings that qualify them. They claim only what the limits support. */
record LifeConclusion(Draft draft, LifeData data) {
    private static final int FEW_FAILURES = 5;
    private static final int FAILURES_FOR_LIKELIHOOD = 15;
    private static final double FAR = 2;
    private static final double MOST_BELOW_ZERO = 0.01;

    void write(Optional<FittedLaw> lead, List<FittedLaw> fitted) {
        List<Text> others = draft.report().takeConclusion();
        if (data.test().failures() == 0) {
            noFailures(lead);
        } else {
            lead.ifPresentOrElse(fit -> lives(fit, fitted), this::withoutLaw);
            shape();
        }
        others.forEach(draft.report()::conclude);
        fitted.forEach(this::cautions);
        lead.filter(fit -> data.test().failures() > 0).ifPresent(this::extrapolation);
        if (!fitted.isEmpty() && data.test().failures() > 0 && data.test().failures() <= FEW_FAILURES) {
            draft.warn("few_failures", Text.exact(data.test().failures()));
        }
    }

    private Value value(FittedLaw fit, String name) {
        return draft.report().valueOf(fit.key() + "." + name);
    }

    private void noFailures(Optional<FittedLaw> lead) {
        Optional<Value> bound = lead.map(fit -> value(fit, "mttf")).filter(mttf -> mttf.lower() > 0);
        Text total = draft.unit().amount(Text.exact(data.test().totalTime()));
        if (bound.isEmpty()) {
            draft.conclude("conclusion.none_failed", total);
            return;
        }
        draft.conclude(
                lead.orElseThrow().knownShape() ? "conclusion.none_failed_shape" : "conclusion.none_failed_rate",
                total,
                draft.unit().amount(bound.get().lower()),
                Text.exact(100 * (1 - draft.confidence().tail())));
        if (draft.confidence().sides() == Confidence.Sides.TWO) {
            draft.report()
                    .note(Note.info("one_sided", Text.of("note.one_sided", draft.level()))
                            .offering(new Note.Remedy(
                                    Text.of("remedy.lower"),
                                    LifeAnalysis.COMMAND,
                                    Map.of(Shared.SIDED.name(), "lower"))));
        }
    }

    private void lives(FittedLaw fit, List<FittedLaw> fitted) {
        draft.get(Shared.B_LIFE).stream()
                .findFirst()
                .ifPresent(percent -> draft.conclude(
                        "conclusion.b_life", percent.shown(), draft.timePhrase(value(fit, "b@" + percent.text()))));
        draft.conclude(
                fitted.size() > 2 ? "conclusion.mean_best" : "conclusion.mean",
                Names.inSentence(fit.model()),
                draft.timePhrase(value(fit, "mttf")));
        draft.get(Shared.AT).stream()
                .findFirst()
                .ifPresent(time -> draft.conclude(
                        "conclusion.reliability",
                        draft.unit().amount(time.shown()),
                        draft.phrase(value(fit, "reliability@" + time.text()))));
        Stream.of("test.ad", "test.cvm", "test.pearson")
                .map(name -> value(fit, name).p())
                .filter(p -> !Double.isNaN(p))
                .findFirst()
                .filter(draft::isSignificant)
                .ifPresent(p -> {
                    draft.conclude("conclusion.poor_fit");
                    Note note = Note.warning("poor_fit", Text.of("note.poor_fit", Names.inSentence(fit.model()), p));
                    draft.report()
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
        Value median = draft.report().valueOf("km.median");
        if (Double.isNaN(median.value())) {
            draft.conclude("conclusion.no_law", Text.exact(data.test().failures()));
        } else {
            draft.conclude("conclusion.median", draft.timePhrase(median));
        }
    }

    private void shape() {
        Value shape = draft.report().valueOf("weibull.shape");
        if (shape.method().isPresent()) {
            draft.conclude(
                    shape.lower() > 1
                            ? "conclusion.wear_out"
                            : shape.upper() < 1 ? "conclusion.early_failures" : "conclusion.shape_open",
                    draft.phrase(shape));
        }
    }

    private void cautions(FittedLaw fit) {
        if (fit.model().has(LawTrait.UNBOUNDED_LIKELIHOOD)) {
            draft.warn("threshold_uncertain");
            if (Quantity.Parameter.THRESHOLD.of(fit.law()) < 0) {
                draft.warn("threshold_negative");
            }
        } else if (fit.law().failed(0) > MOST_BELOW_ZERO) {
            draft.warn(
                    "negative_lives",
                    Names.inSentence(fit.model()),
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
            draft.warn("narrow_limits", Names.inSentence(fit.model()));
        }
        if (fit.model().has(LawTrait.SHIFTED_CONSTANT_HAZARD)
                && !data.test().kind().hasPivots()) {
            draft.tell("no_limits", Names.inSentence(fit.model()));
        }
    }

    private void extrapolation(FittedLaw fit) {
        List<Text> far = new ArrayList<>();
        double reach = FAR * data.lastTime();
        if (fit.law().mean() > reach) {
            far.add(Text.of("row.mttf"));
        }
        for (Typed percent : draft.get(Shared.B_LIFE)) {
            boolean rarerThanSeen = percent.value() / 100 * data.test().units() < 0.1;
            if (rarerThanSeen || fit.law().quantile(percent.value() / 100) > reach) {
                far.add(Text.of("row.b_life", percent.shown()));
            }
        }
        double age = draft.get(LifeOptions.AGE).orElse(0.0);
        draft.get(Shared.AT).stream()
                .filter(time -> age + time.value() > reach)
                .forEach(time -> far.add(Text.of("row.reliability", time.shown())));
        if (!far.isEmpty()) {
            draft.warn("extrapolation", Text.join(", ", far), draft.unit().amount(Text.exact(data.lastTime())));
        }
    }
}
