package org.fiable.analysis.life.working;

import java.util.Optional;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.PlanChoice;
import org.fiable.analysis.life.SampleResult;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.working.Workings;
import org.fiable.stats.fit.estimator.FitMethod;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.Text;

/** The working of a life analysis: the likelihood and the total time on test, and then each part in turn. */
public record LifeWorking(Workings workings, SampleResult result) {
    /** Sums are written out term by term, which is for classroom sizes. */
    private static final int MOST_FAILURES = 100_000;

    public void write() {
        LifeData data = result.data();
        if (Double.isNaN(data.test().totalTime()) || data.test().failures() > MOST_FAILURES) {
            return;
        }
        FitMethod method = workings.writer().get(LifeOptions.METHOD);
        boolean likeliest = method == FitMethod.MLE;
        var plan = new PlanLikelihood(workings, data);
        Optional<FittedLaw> constant = result.laws().of(LifeModel.EXPONENTIAL);
        constant.filter(fit -> likeliest).ifPresent(plan::exponential);
        workings.of(
                "sample.total_time",
                Estimate.of(data.test().totalTime()),
                Text.of("fact.total_time"),
                PlanChoice.of(data.test().kind()).inFull(),
                steps -> {
                    plan.sums(steps);
                    steps.estimate("T", plan.totalTime());
                });
        var exponential = new ExponentialWorking(workings, data.test());
        constant.ifPresent(fit -> exponential.estimates(fit, likeliest));
        result.rateTest().ifPresent(exponential::test);
        result.bayes().ifPresent(exponential::bayes);
        if (!data.hasLifetimes()) {
            return;
        }
        result.laws().fitted().forEach(fit -> law(fit, method));
        new FitTestWorking(workings, data).write(result.all().fitted(), result.tests());
        result.nonparametric().ifPresent(estimates -> new NonparametricWorking(workings, estimates).write());
        new StepTables(workings, data).write(constant.isPresent());
    }

    private void law(FittedLaw fit, FitMethod method) {
        LifeData data = result.data();
        if (fit.knownShape()) {
            return;
        }
        if (method == FitMethod.MOMENTS) {
            new MomentWorking(workings, data.sample(), fit).write();
        } else if (method == FitMethod.MLE && fit.model().has(LawTrait.POWER_HAZARD)) {
            new WeibullLikelihood(workings, data, fit).write();
            new WeibullWorking(workings, data, fit).write();
        } else if (method == FitMethod.MLE && fit.model().has(LawTrait.SHIFTED_CONSTANT_HAZARD)) {
            new ShiftedWorking(workings, data, fit).write();
        }
    }
}
