package org.fiable.analysis.working;

import static org.fiable.report.Formula.term;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.report.Formula;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.plan.PlanKind;
import org.fiable.text.Text;

/** The working of a constant rate, under a test plan or for a repaired system. */
public final class RateWorking {
    /** What the rate is of, with the start of its keys and the key of its inverse. */
    public enum Model {
        EXPONENTIAL("law.exponential", "mttf"),
        HPP("process.hpp", "mtbf");

        private final String title;
        private final String mean;

        Model(String title, String mean) {
            this.title = title;
            this.mean = mean;
        }
    }

    private final Workings workings;
    private final Model model;
    private final PlanKind plan;
    private final Formula r;
    private final Formula total;

    public RateWorking(Workings workings, Model model, PlanKind plan, double failures, double totalTime) {
        this.workings = workings;
        this.model = model;
        this.plan = plan;
        r = term("r", failures);
        total = term("T", totalTime);
    }

    public void rateAndMean(Estimate rate, Estimate mean) {
        Text assumes = Text.of(
                plan.isFailureStopped()
                        ? "assumes.rate_exact"
                        : model == Model.HPP
                                ? "assumes.process_poisson"
                                : plan.hasReplacement() ? "assumes.rate_poisson" : "assumes.rate_approximate");
        IntervalMethod method = workings.methodOf(rate).orElse(IntervalMethod.EXACT);
        rateAndMean(rate, mean, assumes, steps -> limits(steps, method, term("\\hat\\lambda", rate.value())));
    }

    /** The same, where the rate's limits have a working of their own. */
    public void rateAndMean(Estimate rate, Estimate mean, Text assumes, Consumer<Workings.Steps> limits) {
        IntervalMethod method = workings.methodOf(rate).orElse(IntervalMethod.EXACT);
        workings.of(key("rate"), rate, title(Text.of("parameter.rate")), assumes, steps -> {
            steps.estimate("\\hat\\lambda", r.over(total));
            limits.accept(steps);
        });
        workings.of(
                key(model.mean), mean, title(Text.of("row." + model.mean)), Text.of("assumes.follows_rate"), steps -> {
                    steps.estimate("\\hat{m}", total.over(r));
                    if (method == IntervalMethod.EXACT || method == IntervalMethod.CHI_SQUARED) {
                        steps.limits(
                                "m",
                                total.twice().over(upperQuantile()),
                                total.twice().over(lowerQuantile()));
                    } else {
                        steps.limits("m", high(rate).inverse(), low(rate).inverse());
                    }
                });
    }

    public void bLife(EnteredNumber percent, Estimate life, Estimate rate) {
        Formula hazard = term("p", percent.value() / 100).complement().ln().negative();
        workings.of(
                key("b@" + percent.text()),
                life,
                title(Text.of("row.b_life", percent.shown())),
                Text.of("assumes.follows_rate"),
                steps -> {
                    steps.estimate("\\hat{B}", hazard.over(term("\\hat\\lambda", rate.value())));
                    steps.limits("B", hazard.over(high(rate)), hazard.over(low(rate)));
                });
    }

    public void reliability(EnteredNumber time, Estimate reliability, Estimate rate) {
        UnaryOperator<Formula> survival =
                lambda -> lambda.times(term("t", time.value())).negative().exp();
        workings.of(
                key("reliability@" + time.text()),
                reliability,
                title(Text.of("row.reliability", time.shown())),
                Text.of("assumes.follows_rate"),
                steps -> {
                    steps.estimate("\\hat{R}(t)", survival.apply(term("\\hat\\lambda", rate.value())));
                    steps.limits("R", survival.apply(high(rate)), survival.apply(low(rate)));
                });
    }

    public void unbiasedRate(double rate) {
        workings.of(
                key("rate_unbiased"),
                Estimate.of(rate),
                title(Text.of("row.rate_unbiased")),
                Text.of("assumes.unbiased"),
                steps -> steps.estimate("\\tilde\\lambda", freeFailures().over(total)));
    }

    public void unbiasedReliability(EnteredNumber time, double reliability) {
        Formula formula = time.value() < total.value()
                ? term("t", time.value()).over(total).complement().power(freeFailures())
                : term(0);
        workings.of(
                key("reliability_unbiased@" + time.text()),
                Estimate.of(reliability),
                title(Text.of("row.reliability_unbiased", time.shown())),
                Text.of("assumes.unbiased"),
                steps -> steps.estimate("\\tilde{R}(t)", formula));
    }

    public Formula exactLower() {
        return lowerQuantile().over(total.twice());
    }

    public Formula exactUpper() {
        return upperQuantile().over(total.twice());
    }

    /** The degrees of freedom of the upper limit. */
    public Formula upperDegrees() {
        return plan.isFailureStopped() ? r.twice() : r.twice().plus(2);
    }

    public Text title(Text quantity) {
        return Text.of("fault.in", Text.of(model.title), quantity);
    }

    private String key(String name) {
        return Option.id(model) + "." + name;
    }

    /** The failures other than one that stopped the test. */
    private Formula freeFailures() {
        return plan.isFailureStopped() ? r.minus(1) : r;
    }

    private Formula low(Estimate rate) {
        return term(
                "\\lambda_L",
                workings.writer().display().limits(rate).map(Interval::lower).orElse(Double.NaN));
    }

    private Formula high(Estimate rate) {
        return term(
                "\\lambda_U",
                workings.writer().display().limits(rate).map(Interval::upper).orElse(Double.NaN));
    }

    private Formula lowerQuantile() {
        return Workings.chiSquared(workings.tail(), r.twice());
    }

    private Formula upperQuantile() {
        return Workings.chiSquared(workings.tail().complement(), upperDegrees());
    }

    private void limits(Workings.Steps steps, IntervalMethod method, Formula lambda) {
        Formula u = workings.normalQuantile();
        switch (method) {
            case WALD ->
                steps.limits(
                        "\\lambda",
                        lambda.times(u.over(r.root()).negative().exp()),
                        lambda.times(u.over(r.root()).exp()));
            case LIKELIHOOD -> {
                for (Formula limit : List.of(
                        term("\\lambda_L", steps.value().lower()),
                        term("\\lambda_U", steps.value().upper()))) {
                    steps.solves(
                            r.times(lambda.over(limit).ln())
                                    .minus(r)
                                    .plus(limit.times(total))
                                    .twice(),
                            u.value() * u.value());
                }
            }
            default -> steps.limits("\\lambda", exactLower(), exactUpper());
        }
    }
}
