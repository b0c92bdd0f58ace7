package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.PlanChoice;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.working.RateWorking;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Formula;
import org.fiable.report.Value;
import org.fiable.stats.fit.estimator.FitMethod;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;
import org.fiable.text.Text;

/** The working of a life analysis: the plan, the constant rate, and the estimates without a model. */
public record LifeWorking(Workings workings, LifeData data) {
    /** Sums are written out term by term, which is for classroom sizes. */
    private static final int MOST_FAILURES = 100_000;

    public void write(List<FittedLaw> fitted) {
        if (Double.isNaN(data.test().totalTime()) || data.test().failures() > MOST_FAILURES) {
            return;
        }
        totalTime();
        boolean likeliest = workings.writer().get(LifeOptions.METHOD) == FitMethod.MLE;
        var rate = new RateWorking(workings, "exponential", data.test().kind());
        if (likeliest) {
            rate.write();
        }
        rateQuestions(rate);
        if (!data.hasLifetimes()) {
            return;
        }
        fitted.stream()
                .filter(fit -> fit.model().has(LawTrait.POWER_HAZARD) && likeliest && !fit.knownShape())
                .forEach(fit -> new WeibullWorking(workings, data, fit).write());
        new FitTestWorking(workings, data).write(fitted);
        for (EnteredNumber time : workings.writer().get(CommonOptions.AT)) {
            kaplanMeier(time);
            nelsonAalen(time);
        }
        new StepTables(workings, data).write();
    }

    static Formula weighted(Tally tally, int index, Formula term) {
        return tally.count(index) == 1 ? term : term(tally.count(index)).times(term);
    }

    private static Formula sum(String name, Tally tally) {
        return Formula.sum(name, tally.size(), i -> weighted(tally, i, term(tally.time(i))));
    }

    private void totalTime() {
        LifeTest test = data.test();
        Formula n = term("n", test.units());
        Formula stop = term(test.kind().isFailureStopped() ? "x_{(r)}" : "t_c", test.stop());
        PlanChoice plan = PlanChoice.of(test.kind());
        workings.of(
                "sample.total_time",
                Text.of("fact.total_time"),
                plan.inFull(),
                steps -> steps.estimate(
                        "T",
                        switch (test.kind()) {
                            case COMPLETE -> sum("\\sum x_i", data.sample().failures());
                            case TYPE1, TYPE2 ->
                                sum("\\sum x_{(i)}", data.sample().failures())
                                        .plus(n.minus(term("r", test.failures()))
                                                .times(stop));
                            case TYPE1_REPLACED, TYPE2_REPLACED -> n.times(stop);
                            case MULTI -> {
                                Formula watched = steps.let(
                                                "T_F",
                                                sum("\\sum x_i", data.sample().failures()))
                                        .plus(steps.let(
                                                "T_S",
                                                sum("\\sum s_j", data.sample().suspensions())));
                                yield data.sample().hasLateEntry()
                                        ? watched.minus(steps.let(
                                                "T_E",
                                                sum("\\sum e_k", data.sample().entries())))
                                        : watched;
                            }
                            case MULTI_REPLACED, MULTI_TYPE2_REPLACED -> {
                                var ends = new Tally.Builder();
                                (data.hasLifetimes() ? test.rows() : data.given())
                                        .stream()
                                                .filter(Observation::isSuspension)
                                                .forEach(row -> ends.add(row.lower(), row.count()));
                                Formula listed = sum("\\sum t_i", ends.build());
                                yield Math.abs(listed.value() - test.totalTime()) < 1e-9 * test.totalTime()
                                        ? listed
                                        : term("\\sum t_i", test.totalTime());
                            }
                        }));
    }

    private void rateQuestions(RateWorking rate) {
        Formula r = term("r", data.test().failures());
        Formula total = term("T", data.test().totalTime());
        workings.of(
                "exponential.rate_from_count",
                rate.title(Text.of("row.rate_from_count")),
                Text.of("assumes.count"),
                steps -> steps.estimate(
                        "\\hat\\lambda",
                        r.over(term("n", data.test().units()))
                                .complement()
                                .ln()
                                .negative()
                                .over(term("t_c", data.test().stop()))));
        workings.writer()
                .get(LifeOptions.TEST_RATE)
                .ifPresent(required -> Stream.of("below", "above")
                        .forEach(way -> workings.of(
                                "exponential.test.rate_" + way,
                                rate.title(Text.of("row.rate_" + way, Text.exact(required))),
                                Text.of("assumes.rate_test"),
                                steps -> {
                                    Formula statistic = steps.let(
                                            "X",
                                            term("\\lambda_0", required).twice().times(total));
                                    steps.field(
                                            "p",
                                            way.equals("below")
                                                    ? Workings.chiSquaredChance(true, statistic, rate.upperDegrees())
                                                    : Workings.chiSquaredChance(false, statistic, r.twice()),
                                            Value.Field.P);
                                })));
        workings.writer()
                .get(LifeOptions.PRIOR)
                .filter(prior -> Double.isInfinite(prior.to()))
                .ifPresent(prior -> workings.of(
                        "exponential.rate_bayes",
                        rate.title(Text.of("row.posterior_mean")),
                        Text.of("assumes.prior"),
                        steps -> {
                            Formula shape = term("a", prior.shape()).plus(r);
                            Formula exposure = term("b", prior.exposure()).plus(total);
                            steps.estimate("\\bar\\lambda", shape.over(exposure));
                            steps.limits(
                                    "\\lambda",
                                    Workings.chiSquared(workings.tail(), shape.twice())
                                            .over(exposure.twice()),
                                    Workings.chiSquared(workings.tail().complement(), shape.twice())
                                            .over(exposure.twice()));
                        }));
    }

    private void kaplanMeier(EnteredNumber time) {
        RiskTable risk = data.kaplanMeier().risk();
        int count = risk.indexAt(time.value()) + 1;
        IntFunction<Formula> jump = i -> term(risk.events(i)).over(term(risk.atRisk(i)));
        Formula u = workings.normalQuantile();
        workings.of(
                "km.reliability@" + time.text(),
                Text.of("fault.in", Text.of("series.kaplan_meier"), Text.of("row.reliability", time.shown())),
                Text.of("assumes.independent_stops"),
                steps -> {
                    steps.estimate(
                            "\\hat{R}(t)",
                            Formula.product(
                                    "\\prod_{t_i \\leq t} (1 - d_i/Y_i)",
                                    count,
                                    i -> jump.apply(i).complement()));
                    Formula alive = term("\\hat{R}", steps.value().value());
                    Formula error = steps.let(
                            "\\sigma",
                            Formula.sum(
                                            "\\sum_{t_i \\leq t} d_i/(Y_i (Y_i - d_i))",
                                            count,
                                            i -> term(risk.events(i))
                                                    .over(term(risk.atRisk(i))
                                                            .times(term(risk.atRisk(i) - risk.events(i)))))
                                    .root());
                    Formula reach = u.times(error);
                    switch (steps.method()) {
                        case "log_log" ->
                            steps.limits(
                                    "R",
                                    alive.power(
                                            reach.over(alive.ln()).negative().exp()),
                                    alive.power(reach.over(alive.ln()).exp()));
                        case "log" ->
                            steps.limits("R", alive.times(reach.negative().exp()), atMost(alive.times(reach.exp()), 1));
                        case "plain" ->
                            steps.limits(
                                    "R",
                                    reach.value() > 1 ? term(0) : alive.times(reach.complement()),
                                    atMost(alive.times(term(1).plus(reach)), 1));
                        default ->
                            steps.limits(
                                    "R",
                                    Formula.lookup(
                                            "\\mathrm{Beta}", steps.value().lower(), workings.tail()),
                                    Formula.lookup(
                                            "\\mathrm{Beta}",
                                            steps.value().upper(),
                                            workings.tail().complement()));
                    }
                });
    }

    private void nelsonAalen(EnteredNumber time) {
        RiskTable risk = data.kaplanMeier().risk();
        int count = risk.indexAt(time.value()) + 1;
        IntFunction<Formula> jump = i -> term(risk.events(i)).over(term(risk.atRisk(i)));
        Formula u = workings.normalQuantile();
        workings.of(
                "na.cumulative_hazard@" + time.text(),
                Text.of("fault.in", Text.of("series.nelson_aalen"), Text.of("row.cumulative_hazard", time.shown())),
                Text.of("assumes.independent_stops"),
                steps -> {
                    steps.estimate("\\hat\\Lambda(t)", Formula.sum("\\sum_{t_i \\leq t} d_i/Y_i", count, jump));
                    Formula hazard = term("\\hat\\Lambda", steps.value().value());
                    Formula reach = u.times(steps.let(
                                    "\\sigma",
                                    Formula.sum(
                                                    "\\sum_{t_i \\leq t} d_i/Y_i^2",
                                                    count,
                                                    i -> term(risk.events(i))
                                                            .over(term(risk.atRisk(i))
                                                                    .squared()))
                                            .root()))
                            .over(hazard);
                    steps.limits("\\Lambda", hazard.times(reach.negative().exp()), hazard.times(reach.exp()));
                });
    }

    private static Formula atMost(Formula formula, double most) {
        return formula.value() > most ? term(most) : formula;
    }
}
