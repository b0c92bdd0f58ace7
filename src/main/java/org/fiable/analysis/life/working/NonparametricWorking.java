package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.fiable.analysis.life.nonparametric.NonparametricEstimates;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Formula;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.sample.RiskTable;
import org.fiable.text.Text;

/** The working of the Kaplan–Meier and Nelson–Aalen estimates at the times asked for. */
record NonparametricWorking(Workings workings, NonparametricEstimates estimates) {
    void write() {
        for (EnteredNumber time : workings.writer().get(CommonOptions.AT)) {
            int count = risk().indexAt(time.value()) + 1;
            Estimate reliability = estimates.reliability(time.value());
            workings.of(
                    "km.reliability@" + time.text(),
                    reliability,
                    Text.of("fault.in", Text.of("series.kaplan_meier"), Text.of("row.reliability", time.shown())),
                    workings.methodOf(reliability).equals(Optional.of(IntervalMethod.BINOMIAL))
                            ? Text.join(" ", List.of(Text.of("assumes.independent_stops"), Text.of("assumes.binomial")))
                            : Text.of("assumes.independent_stops"),
                    steps -> kaplanMeier(steps, count, time.value(), workings.methodOf(reliability)));
            workings.of(
                    "na.cumulative_hazard@" + time.text(),
                    estimates.cumulativeHazard(time.value()),
                    Text.of("fault.in", Text.of("series.nelson_aalen"), Text.of("row.cumulative_hazard", time.shown())),
                    Text.of("assumes.independent_stops"),
                    steps -> nelsonAalen(steps, count));
        }
    }

    private RiskTable risk() {
        return estimates.curve().risk();
    }

    private Formula failed(int step) {
        return term(risk().events(step));
    }

    private Formula atRisk(int step) {
        return term(risk().atRisk(step));
    }

    private void kaplanMeier(Workings.Steps steps, int count, double time, Optional<IntervalMethod> method) {
        Formula product = Formula.product(
                "\\prod_{t_i \\leq t} (1 - d_i/Y_i)",
                count,
                i -> failed(i).over(atRisk(i)).complement());
        steps.estimate("\\hat{R}(t)", product);
        Formula alive = product.as("\\hat{R}");
        Formula greenwood = Formula.sum(
                "\\sum_{t_i \\leq t} d_i/(Y_i (Y_i - d_i))",
                count,
                i -> failed(i).over(atRisk(i).times(term(risk().atRisk(i) - risk().events(i)))));
        Formula reach = workings.normalQuantile().times(steps.let("\\sigma", greenwood.root()));
        switch (method.orElse(IntervalMethod.LOG_LOG)) {
            case LOG -> steps.limits("R", alive.times(reach.negative().exp()), atMostOne(alive.times(reach.exp())));
            case PLAIN ->
                steps.limits(
                        "R",
                        reach.value() > 1 ? term(0) : alive.times(reach.complement()),
                        atMostOne(alive.times(term(1).plus(reach))));
            case BINOMIAL -> binomial(steps, count, time);
            default -> {
                Formula power = steps.let("k", reach.over(alive.ln()).negative().exp());
                steps.limits("R", alive.power(power), alive.power(power.inverse()));
            }
        }
    }

    /** Clopper and Pearson's limits, from the units whose fate at this time is known. */
    private void binomial(Workings.Steps steps, int count, double time) {
        double failed = IntStream.range(0, count).mapToDouble(risk()::events).sum();
        double alive = count == 0 ? risk().atRiskAt(time) : risk().atRisk(count - 1) - risk().events(count - 1);
        steps.limits(
                "R",
                alive == 0
                        ? term(0)
                        : beta(
                                workings.tail(),
                                term("S", alive),
                                term("D", failed).plus(1)),
                failed == 0
                        ? term(1)
                        : beta(workings.tail().complement(), term("S", alive).plus(1), term("D", failed)));
    }

    private static Formula beta(Formula chance, Formula first, Formula second) {
        return Formula.lookup(
                "\\mathrm{Beta}",
                BetaDistribution.of(first.value(), second.value()).inverseCumulativeProbability(chance.value()),
                chance,
                first,
                second);
    }

    private void nelsonAalen(Workings.Steps steps, int count) {
        Formula sum =
                Formula.sum("\\sum_{t_i \\leq t} d_i/Y_i", count, i -> failed(i).over(atRisk(i)));
        steps.estimate("\\hat\\Lambda(t)", sum);
        Formula hazard = sum.as("\\hat\\Lambda");
        Formula variance = Formula.sum(
                "\\sum_{t_i \\leq t} d_i/Y_i^2",
                count,
                i -> failed(i).over(atRisk(i).squared()));
        Formula reach = workings.normalQuantile()
                .times(steps.let("\\sigma", variance.root()))
                .over(hazard);
        steps.limits("\\Lambda", hazard.times(reach.negative().exp()), hazard.times(reach.exp()));
    }

    private static Formula atMostOne(Formula formula) {
        return formula.value() > 1 ? term(1) : formula;
    }
}
