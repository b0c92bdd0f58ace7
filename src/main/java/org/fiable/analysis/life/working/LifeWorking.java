package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.List;
import org.fiable.analysis.input.RowChecks;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.PlanChoice;
import org.fiable.analysis.life.SampleResult;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.working.Workings;
import org.fiable.data.reading.Role;
import org.fiable.report.Formula;
import org.fiable.stats.fit.estimator.FitMethod;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;
import org.fiable.text.Text;

/** The working of a life analysis: the total time on test here, and then each part in turn. */
public record LifeWorking(Workings workings, SampleResult result) {
    /** Sums are written out term by term, which is for classroom sizes. */
    private static final int MOST_FAILURES = 100_000;

    public void write() {
        LifeData data = result.data();
        if (Double.isNaN(data.test().totalTime()) || data.test().failures() > MOST_FAILURES) {
            return;
        }
        workings.of(
                "sample.total_time",
                Estimate.of(data.test().totalTime()),
                Text.of("fact.total_time"),
                PlanChoice.of(data.test().kind()).inFull(),
                steps -> steps.estimate("T", totalTime(steps, data)));
        boolean likeliest = workings.writer().get(LifeOptions.METHOD) == FitMethod.MLE;
        var exponential = new ExponentialWorking(workings, data.test());
        result.laws().of(LifeModel.EXPONENTIAL).ifPresent(fit -> exponential.estimates(fit, likeliest));
        result.rateTest().ifPresent(exponential::test);
        result.bayes().ifPresent(exponential::bayes);
        if (!data.hasLifetimes()) {
            return;
        }
        result.laws()
                .of(LifeModel.WEIBULL)
                .filter(fit -> likeliest && !fit.knownShape())
                .ifPresent(fit -> new WeibullWorking(workings, data, fit).write());
        new FitTestWorking(workings, data).write(result.all().fitted(), result.tests());
        result.nonparametric().ifPresent(estimates -> new NonparametricWorking(workings, estimates).write());
        new StepTables(workings, data).write();
    }

    private Formula totalTime(Workings.Steps steps, LifeData data) {
        LifeTest test = data.test();
        Formula n = term("n", test.units());
        Formula stop = term(test.kind().isFailureStopped() ? "x_{(r)}" : "t_c", test.stop());
        return switch (test.kind()) {
            case COMPLETE -> sum("\\sum x_i", data.sample().failures());
            case TYPE1, TYPE2 ->
                sum("\\sum x_{(i)}", data.sample().failures())
                        .plus(n.minus(term("r", test.failures())).times(stop));
            case TYPE1_REPLACED, TYPE2_REPLACED -> n.times(stop);
            case MULTI -> timeWatched(steps, data.sample());
            case MULTI_REPLACED, MULTI_TYPE2_REPLACED -> sum("\\sum t_i", positionEnds(data));
        };
    }

    private static Formula timeWatched(Workings.Steps steps, LifeSample sample) {
        Formula ages = steps.let("T_F", sum("\\sum x_i", sample.failures()))
                .plus(steps.let("T_S", sum("\\sum s_j", sample.suspensions())));
        return sample.hasLateEntry() ? ages.minus(steps.let("T_E", sum("\\sum e_k", sample.entries()))) : ages;
    }

    /** When each position stopped. Without labels, those that the table does not list ran to the stated stop. */
    private Tally positionEnds(LifeData data) {
        LifeTest test = data.test();
        boolean labelled = (data.hasLifetimes() && test.failures() > 0)
                || test.rows().stream().anyMatch(row -> !row.position().isEmpty());
        List<Observation> listed = labelled
                ? test.rows()
                : workings.writer().job().data().has(Role.INTERARRIVAL)
                        ? RowChecks.accumulated(data.given())
                        : data.given();
        var ends = new Tally.Builder();
        listed.stream().filter(Observation::isSuspension).forEach(row -> ends.add(row.lower(), row.count()));
        double unlisted = test.units()
                - listed.stream()
                        .filter(Observation::isSuspension)
                        .mapToDouble(Observation::count)
                        .sum();
        workings.writer()
                .get(CommonOptions.STOP)
                .filter(stop -> unlisted > 0)
                .ifPresent(stop -> ends.add(stop, unlisted));
        return ends.build();
    }

    private static Formula sum(String name, Tally tally) {
        return Formula.sum(
                name,
                tally.size(),
                i -> tally.count(i) == 1
                        ? term(tally.time(i))
                        : term(tally.count(i)).times(term(tally.time(i))));
    }
}
