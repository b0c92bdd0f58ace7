package org.fiable.analysis.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fiable.analysis.Job;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.life.parametric.LawFits;
import org.fiable.analysis.repairable.FittedProcess;
import org.fiable.analysis.repairable.ProcessFits;
import org.fiable.analysis.repairable.RepairableResult;
import org.fiable.analysis.repairable.TrendResult;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Display;
import org.fiable.data.layout.Purpose;
import org.fiable.report.Value;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.stats.repairable.TrendTests;

/** The answers that a student should find in a simulated table. */
final class AnswerKey {
    /**
     * One answer, under the key that its analysis gives it.
     *
     * @param exact whether it is read off the data, and so is shown in full
     */
    record Answer(String key, Value value, boolean exact) {}

    private final Display display;
    private final List<Answer> answers = new ArrayList<>();

    private AnswerKey(Display display) {
        this.display = display;
    }

    static List<Answer> of(SimulatorAnalysis.Source source, Job job, Display display) {
        var key = new AnswerKey(display);
        if (source == SimulatorAnalysis.Source.TEST) {
            key.lives(job);
        } else {
            key.history(source, job);
        }
        return key.answers;
    }

    private void lives(Job job) {
        LifeData data = LifeData.of(job, LifeAnalysis.rows(job).all());
        LawFits laws = new Fitter(job, List.of(data)).fit(data);
        totals(data.test().failures(), data.test().totalTime());
        Optional<FittedLaw> weibull = laws.of(LifeModel.WEIBULL);
        add("exponential.mttf", laws.of(LifeModel.EXPONENTIAL).map(FittedLaw::mean));
        add("weibull.shape", weibull.map(fit -> fit.estimate(Quantity.Parameter.SHAPE)));
        add("weibull.scale", weibull.map(fit -> fit.estimate(Quantity.Parameter.SCALE)));
        add("weibull.b@10", weibull.map(fit -> fit.bLife(10)));
    }

    private void history(SimulatorAnalysis.Source source, Job job) {
        RepairableResult result =
                RepairableResult.of(job, Observations.of(job, Purpose.HISTORIES).all());
        totals(result.fleet().count(), result.fleet().totalTime());
        answers.add(new Answer(
                "trend.laplace",
                result.trend()
                        .flatMap(TrendResult::laplace)
                        .map(AnswerKey::test)
                        .orElse(Value.NONE),
                false));
        ProcessFits models = result.models();
        switch (source) {
            case POWER_LAW -> {
                add("crow.shape", models.of(ProcessModel.CROW).map(fit -> fit.parameter(0)));
                add("crow.mtbf", models.of(ProcessModel.CROW).map(FittedProcess::mtbf));
            }
            case MORANDA -> {
                add("moranda.ratio", models.of(ProcessModel.MORANDA).map(fit -> fit.parameter(0)));
                add("moranda.mtbf", models.of(ProcessModel.MORANDA).map(FittedProcess::mtbf));
            }
            default -> add("hpp.rate", models.of(ProcessModel.HPP).map(fit -> fit.parameter(0)));
        }
    }

    private static Value test(TrendTests.Trend trend) {
        return Value.of(trend.statistic())
                .with(Value.Field.P, trend.p())
                .with(Value.Field.P_IMPROVING, trend.pImproving())
                .with(Value.Field.P_WORSENING, trend.pWorsening());
    }

    private void totals(double failures, double totalTime) {
        answers.add(new Answer("sample.failures", Value.of(failures), true));
        answers.add(new Answer("sample.total_time", Value.of(totalTime), true));
    }

    private void add(String key, Optional<Estimate> estimate) {
        answers.add(new Answer(key, estimate.map(display::value).orElse(Value.NONE), false));
    }
}
