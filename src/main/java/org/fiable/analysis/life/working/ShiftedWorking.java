package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.working.Workings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.report.Formula;
import org.fiable.stats.fit.exponential.ShiftedExponential;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/** The working of an exponential law with a threshold μ, fitted by maximum likelihood. */
record ShiftedWorking(Workings workings, LifeData data, FittedLaw fit) {
    void write() {
        ShiftedExponential sums = ShiftedExponential.of(data.sample());
        boolean exact = data.test().kind().hasPivots();
        Formula n = term("n", sums.units());
        Formula r = term("r", sums.failures());
        Formula first = term("x_{(1)}", sums.first());
        Formula beyond = term("S", sums.beyondFirst());
        // Otherwise some units left, or had not entered, before the first failure.
        boolean allAtRisk =
                !data.sample().hasLateEntry() && !(data.sample().suspensions().first() < sums.first());
        if (allAtRisk) {
            likelihood(sums);
        }
        of("threshold", fit.estimate(Quantity.Parameter.THRESHOLD), name(Quantity.Parameter.THRESHOLD), steps -> {
            steps.estimate("\\hat\\mu", term("\\min x_i", sums.first()));
            if (exact) {
                UnaryOperator<Formula> limit = chance -> first.minus(beyond.over(n)
                        .times(chance.power(r.minus(1).inverse().negative()).minus(1)));
                steps.limits(
                        "\\mu",
                        limit.apply(workings.tail()),
                        limit.apply(workings.tail().complement()));
            }
        });
        of("rate", fit.estimate(Quantity.Parameter.RATE), name(Quantity.Parameter.RATE), steps -> {
            steps.found(
                    "S",
                    allAtRisk
                            ? term("T", data.test().totalTime()).minus(n.times(first))
                            : term("T(x_{(1)})", sums.beyondFirst()),
                    sums.beyondFirst());
            steps.estimate("\\hat\\lambda", r.over(beyond));
            Formula degrees = r.twice().minus(data.test().kind().isFailureStopped() ? 2 : 1);
            if (sums.failures() >= 2) {
                steps.limits(
                        "\\lambda",
                        Workings.chiSquared(workings.tail(), degrees).over(beyond.twice()),
                        Workings.chiSquared(workings.tail().complement(), degrees)
                                .over(beyond.twice()));
            }
        });
        if (exact) {
            of(
                    "rate_unbiased",
                    Estimate.of(sums.unbiasedRate()),
                    Text.of("row.rate_unbiased"),
                    steps -> steps.estimate("\\tilde\\lambda", r.minus(2).over(beyond)));
            of(
                    "threshold_unbiased",
                    Estimate.of(sums.unbiasedThreshold()),
                    Text.of("row.threshold_unbiased"),
                    steps -> steps.estimate("\\tilde\\mu", first.minus(beyond.over(n.times(r.minus(1))))));
        }
    }

    private void likelihood(ShiftedExponential sums) {
        Formula rate = Formula.variable("\\lambda", Quantity.Parameter.RATE.of(fit.law()));
        Formula n = term("n", sums.units());
        Formula r = term("r", sums.failures());
        Formula exposure = term("T", data.test().totalTime()).minus(n.times(Formula.variable("\\mu", sums.first())));
        workings.of(
                PlanLikelihood.key(fit),
                Estimate.of(fit.criteria().logLikelihood()),
                Text.of("fault.in", fit.name(), Text.of("working.likelihood")),
                Text.of("likelihood.shifted"),
                steps -> {
                    steps.general("L", new PlanLikelihood(workings, data).product());
                    steps.general(
                            "\\ell(\\lambda, \\mu)",
                            r.times(rate.ln()).minus(rate.times(exposure)),
                            fit.criteria().logLikelihood());
                    steps.general("\\partial\\ell/\\partial\\mu", n.times(rate));
                    steps.general(
                            "\\partial\\ell/\\partial\\lambda", r.over(rate).minus(exposure));
                });
    }

    private Text name(Quantity.Parameter parameter) {
        return LawNames.of(fit.model(), parameter, workings.writer().unit());
    }

    private void of(String key, Estimate estimate, Text label, Consumer<Workings.Steps> write) {
        workings.of(
                fit.key() + "." + key,
                estimate,
                Text.of("fault.in", fit.name(), label),
                Text.of(data.test().kind().hasPivots() ? "assumes.shifted" : "assumes.shifted_approximate"),
                write);
    }
}
