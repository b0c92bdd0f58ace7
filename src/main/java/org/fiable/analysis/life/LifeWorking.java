package org.fiable.analysis.life;

import static org.fiable.report.Formula.of;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fiable.analysis.RateWorking;
import org.fiable.analysis.Shared;
import org.fiable.analysis.Typed;
import org.fiable.analysis.Workings;
import org.fiable.report.Formula;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.stats.empirical.NelsonAalen;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.fit.FitMethod;
import org.fiable.stats.fit.LifeModel;
import org.fiable.stats.goodness.Spacings;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.repairable.History;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;
import org.fiable.text.Text;

/** The working of a life analysis: the plan, the constant rate, and the estimates without a model. */
record LifeWorking(Workings workings, LifeData data) {
    /** Sums are written out term by term, which is for classroom sizes. */
    private static final int MOST_FAILURES = 100_000;

    void write(List<FittedLaw> fitted) {
        if (Double.isNaN(data.test().totalTime()) || data.test().failures() > MOST_FAILURES) {
            return;
        }
        totalTime();
        boolean likeliest = workings.draft().get(LifeOptions.METHOD) == FitMethod.MLE;
        var rate = new RateWorking(workings, "exponential", data.test().kind());
        if (likeliest) {
            rate.write();
        }
        rateQuestions(rate);
        if (!data.hasLifetimes()) {
            return;
        }
        fitted.stream()
                .filter(fit -> fit.model() == LifeModel.WEIBULL && likeliest && !fit.knownShape())
                .forEach(fit -> new WeibullWorking(workings, data, fit).write());
        new FitTestWorking(workings, data).write(fitted);
        workings.draft().get(Shared.AT).forEach(this::modelFree);
        stepTables();
    }

    static Formula weighted(Tally tally, int index, Formula term) {
        return tally.count(index) == 1 ? term : of(tally.count(index)).times(term);
    }

    private static Formula sum(String name, Tally tally) {
        return Formula.sum(name, tally.size(), i -> weighted(tally, i, of(tally.time(i))));
    }

    private void totalTime() {
        LifeTest test = data.test();
        Formula n = of("n", test.units());
        Formula stop = of(test.kind().isFailureStopped() ? "x_{(r)}" : "t_c", test.stop());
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
                                        .plus(n.minus(of("r", test.failures())).times(stop));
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
                                        : of("\\sum t_i", test.totalTime());
                            }
                        }));
    }

    private void rateQuestions(RateWorking rate) {
        Formula r = of("r", data.test().failures());
        Formula total = of("T", data.test().totalTime());
        workings.of(
                "exponential.rate_from_count",
                rate.title(Text.of("row.rate_from_count")),
                Text.of("assumes.count"),
                steps -> steps.estimate(
                        "\\hat\\lambda",
                        r.over(of("n", data.test().units()))
                                .complement()
                                .ln()
                                .negative()
                                .over(of("t_c", data.test().stop()))));
        workings.draft()
                .get(LifeOptions.TEST_RATE)
                .ifPresent(required -> Stream.of("below", "above")
                        .forEach(way -> workings.of(
                                "exponential.test.rate_" + way,
                                rate.title(Text.of("row.rate_" + way, Text.exact(required))),
                                Text.of("assumes.rate_test"),
                                steps -> {
                                    Formula statistic = steps.let(
                                            "X",
                                            of("\\lambda_0", required).twice().times(total));
                                    steps.field(
                                            "p",
                                            way.equals("below")
                                                    ? Workings.chiSquaredChance(true, statistic, rate.upperDegrees())
                                                    : Workings.chiSquaredChance(false, statistic, r.twice()),
                                            Value.Field.P);
                                })));
        workings.draft()
                .get(LifeOptions.PRIOR)
                .filter(prior -> Double.isInfinite(prior.to()))
                .ifPresent(prior -> workings.of(
                        "exponential.rate_bayes",
                        rate.title(Text.of("row.posterior_mean")),
                        Text.of("assumes.prior"),
                        steps -> {
                            Formula shape = of("a", prior.shape()).plus(r);
                            Formula exposure = of("b", prior.exposure()).plus(total);
                            steps.estimate("\\bar\\lambda", shape.over(exposure));
                            steps.limits(
                                    "\\lambda",
                                    Workings.chiSquared(workings.tail(), shape.twice())
                                            .over(exposure.twice()),
                                    Workings.chiSquared(workings.tail().complement(), shape.twice())
                                            .over(exposure.twice()));
                        }));
    }

    private void modelFree(Typed time) {
        RiskTable risk = data.kaplanMeier().risk();
        int count = risk.indexAt(time.value()) + 1;
        IntFunction<Formula> jump = i -> of(risk.events(i)).over(of(risk.atRisk(i)));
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
                    Formula alive = of("\\hat{R}", steps.value().value());
                    Formula error = steps.let(
                            "\\sigma",
                            Formula.sum(
                                            "\\sum_{t_i \\leq t} d_i/(Y_i (Y_i - d_i))",
                                            count,
                                            i -> of(risk.events(i))
                                                    .over(of(risk.atRisk(i))
                                                            .times(of(risk.atRisk(i) - risk.events(i)))))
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
                                    reach.value() > 1 ? of(0) : alive.times(reach.complement()),
                                    atMost(alive.times(of(1).plus(reach)), 1));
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
        workings.of(
                "na.cumulative_hazard@" + time.text(),
                Text.of("fault.in", Text.of("series.nelson_aalen"), Text.of("row.cumulative_hazard", time.shown())),
                Text.of("assumes.independent_stops"),
                steps -> {
                    steps.estimate("\\hat\\Lambda(t)", Formula.sum("\\sum_{t_i \\leq t} d_i/Y_i", count, jump));
                    Formula hazard = of("\\hat\\Lambda", steps.value().value());
                    Formula reach = u.times(steps.let(
                                    "\\sigma",
                                    Formula.sum(
                                                    "\\sum_{t_i \\leq t} d_i/Y_i^2",
                                                    count,
                                                    i -> of(risk.events(i))
                                                            .over(of(risk.atRisk(i))
                                                                    .squared()))
                                            .root()))
                            .over(hazard);
                    steps.limits("\\Lambda", hazard.times(reach.negative().exp()), hazard.times(reach.exp()));
                });
    }

    private static Formula atMost(Formula formula, double most) {
        return formula.value() > most ? of(most) : formula;
    }

    private void stepTables() {
        if (data.test().failures() == 0) {
            return;
        }
        RiskTable risk = data.kaplanMeier().risk();
        var hazard = new NelsonAalen(risk);
        Text time = workings.draft().unit().time("axis.time");
        workings.add(new Table(
                "working-risk",
                Text.of("table.at_risk"),
                List.of(
                        time,
                        Text.of("column.at_risk"),
                        Text.of("column.events"),
                        Text.of("series.kaplan_meier"),
                        Text.of("series.nelson_aalen")),
                Table.lazyRows(
                        risk.size(),
                        i -> Table.row(
                                Text.exact(risk.time(i)),
                                Text.exact(risk.atRisk(i)),
                                Text.exact(risk.events(i)),
                                data.kaplanMeier().after(i),
                                hazard.after(i))),
                List.of()));
        List<PlotPoints.Point> points = data.points().points();
        double n = data.sample().units();
        DoubleUnaryOperator rank =
                share -> data.points().rule() == PlotPoints.Rule.MEDIAN_RANKS ? share * (n + 0.4) + 0.3 : share * n;
        workings.add(new Table(
                "working-ranks",
                Text.named("positions", data.points().rule()),
                List.of(
                        time,
                        Text.of("column.rank"),
                        Text.of("column.position"),
                        Text.literal("ln t"),
                        Text.literal("ln(−ln(1 − F))")),
                Table.lazyRows(
                        points.size(),
                        i -> Table.row(
                                Text.exact(points.get(i).time()),
                                rank.applyAsDouble(points.get(i).fraction()),
                                points.get(i).fraction(),
                                Math.log(points.get(i).time()),
                                Math.log(-Math.log1p(-points.get(i).fraction())))),
                List.of()));
        if (data.sample().isSinglyCensored() && !data.test().kind().hasReplacement()) {
            double[] x = data.sample().failures().expanded();
            History sums = new Spacings(data.sample()).asHistory().lead();
            double[] spacings = sums.gaps();
            double[] running = sums.failures().expanded();
            workings.add(new Table(
                    "working-spacings",
                    Text.of("series.spacings"),
                    List.of(
                            Text.literal("i"),
                            time,
                            Text.literal("n − i + 1"),
                            Text.of("axis.spacing"),
                            Text.of("column.so_far")),
                    Table.lazyRows(
                            x.length,
                            i -> Table.row(
                                    i + 1,
                                    Text.exact(x[i]),
                                    Text.exact(n - i),
                                    Text.exact(spacings[i]),
                                    Text.exact(running[i]))),
                    List.of()));
        }
    }
}
