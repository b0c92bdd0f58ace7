package org.fiable.analysis.working;

import static org.fiable.report.Formula.term;

import java.util.Set;
import java.util.stream.Stream;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.report.Formula;
import org.fiable.report.Value;
import org.fiable.stats.plan.PlanKind;
import org.fiable.text.Text;

/**
 * The working of a constant rate, under a test plan or for a repaired system.
 *
 * @param model the start of its keys
 */
public record RateWorking(Workings workings, String model, PlanKind plan) {
    public void write() {
        Formula r = workings.symbol("r", "sample.failures");
        Formula total = workings.symbol("T", "sample.total_time");
        Value rate = workings.writer().report().valueOf(model + ".rate");
        Formula lambda = term("\\hat\\lambda", rate.value());
        // A one-sided bound of a life rests on the rate's other limit, which is not published.
        String meanKey = model + (model.equals("hpp") ? ".mtbf" : ".mttf");
        Value mean = workings.writer().report().valueOf(meanKey);
        Formula low = term("\\lambda_L", 1 / mean.upper());
        Formula high = term("\\lambda_U", 1 / mean.lower());
        Text assumes = Text.of(
                plan.isFailureStopped()
                        ? "assumes.rate_exact"
                        : plan.hasReplacement() ? "assumes.rate_poisson" : "assumes.rate_approximate");
        workings.of(model + ".rate", title(Text.of("parameter.rate")), assumes, steps -> {
            steps.estimate("\\hat\\lambda", r.over(total));
            limits(steps, r, total, lambda);
        });
        workings.of(
                meanKey,
                title(Text.of(model.equals("hpp") ? "row.mtbf" : "row.mttf")),
                Text.of("assumes.follows_rate"),
                steps -> {
                    steps.estimate("\\hat{m}", total.over(r));
                    if (Set.of("wald", "likelihood").contains(steps.method())) {
                        steps.limits("m", high.inverse(), low.inverse());
                    } else {
                        steps.limits(
                                "m",
                                total.twice()
                                        .over(Workings.chiSquared(
                                                workings.tail().complement(), upperDegrees())),
                                total.twice().over(Workings.chiSquared(workings.tail(), r.twice())));
                    }
                });
        for (EnteredNumber percent : workings.writer().get(CommonOptions.B_LIFE)) {
            Formula hazard = term("p", percent.value() / 100).complement().ln().negative();
            workings.of(
                    model + ".b@" + percent.text(),
                    title(Text.of("row.b_life", percent.shown())),
                    Text.of("assumes.follows_rate"),
                    steps -> {
                        steps.estimate("\\hat{B}", hazard.over(lambda));
                        steps.limits("B", hazard.over(high), hazard.over(low));
                    });
        }
        unbiasedAndReliability(lambda, low, high);
    }

    private void unbiasedAndReliability(Formula lambda, Formula low, Formula high) {
        Formula r = workings.symbol("r", "sample.failures");
        Formula total = workings.symbol("T", "sample.total_time");
        Formula count = plan.isFailureStopped() ? r.minus(1) : r;
        workings.of(
                model + ".rate_unbiased",
                title(Text.of("row.rate_unbiased")),
                Text.of("assumes.unbiased"),
                steps -> steps.estimate("\\tilde\\lambda", count.over(total)));
        for (EnteredNumber time : workings.writer().get(CommonOptions.AT)) {
            Formula t = term("t", time.value());
            workings.of(
                    model + ".reliability@" + time.text(),
                    title(Text.of("row.reliability", time.shown())),
                    Text.of("assumes.follows_rate"),
                    steps -> {
                        steps.estimate("\\hat{R}(t)", lambda.times(t).negative().exp());
                        steps.limits(
                                "R",
                                high.times(t).negative().exp(),
                                low.times(t).negative().exp());
                    });
            workings.of(
                    model + ".reliability_unbiased@" + time.text(),
                    title(Text.of("row.reliability_unbiased", time.shown())),
                    Text.of("assumes.unbiased"),
                    steps -> steps.estimate(
                            "\\tilde{R}(t)",
                            time.value() < total.value()
                                    ? t.over(total).complement().power(count)
                                    : term(0)));
        }
    }

    /** The degrees of freedom of the upper limit. */
    public Formula upperDegrees() {
        Formula twice = workings.symbol("r", "sample.failures").twice();
        return plan.isFailureStopped() ? twice : twice.plus(2);
    }

    public Text title(Text quantity) {
        return Text.of("fault.in", Text.of(model.equals("hpp") ? "process.hpp" : "law.exponential"), quantity);
    }

    private void limits(Workings.Steps steps, Formula r, Formula total, Formula lambda) {
        Formula u = workings.normalQuantile();
        switch (steps.method()) {
            case "wald" ->
                steps.limits(
                        "\\lambda",
                        lambda.times(u.over(r.root()).negative().exp()),
                        lambda.times(u.over(r.root()).exp()));
            case "likelihood" ->
                Stream.of(
                                term("\\lambda_L", steps.value().lower()),
                                term("\\lambda_U", steps.value().upper()))
                        .forEach(limit -> steps.solves(
                                r.times(lambda.over(limit).ln())
                                        .minus(r)
                                        .plus(limit.times(total))
                                        .twice(),
                                u.value() * u.value()));
            default ->
                steps.limits(
                        "\\lambda",
                        Workings.chiSquared(workings.tail(), r.twice()).over(total.twice()),
                        Workings.chiSquared(workings.tail().complement(), upperDegrees())
                                .over(total.twice()));
        }
    }
}
