package org.fiable.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.writing.LawNames;
import org.fiable.stats.fit.limits.LimitChooser;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.text.Language;

/** How often 95% intervals for a fitted law hold the truth. */
public final class IntervalCoverage {
    public static final Law WEIBULL = LocationScaleLaw.weibull(1.7, 900);

    private IntervalCoverage() {}

    /** For the first two parameters, B10, R at the true B25 life, and the mean. */
    public static List<Double> of(LifeModel model, Law truth, Experiment experiment, IntervalChoice choice, int runs) {
        var chooser = new LimitChooser(choice, Confidence.USUAL, Optional.of(Simulation.of(1, 9_999)));
        List<Quantity> quantities = List.of(
                model.parameters().get(0),
                model.parameters().get(model.parameters().size() - 1),
                new Quantity.Quantile(0.1),
                Quantity.Hazard.by(truth.quantile(0.25)),
                Quantity.MEAN);
        return Shares.of(runs, random -> {
            LifeTest test = experiment.draw(truth, random, 2);
            return model.fit(test.lifetimes().orElseThrow())
                    .ifFound()
                    .map(fit -> chooser.limits(model, fit, test))
                    .map(limits -> quantities.stream()
                            .map(quantity -> limits.of(quantity)
                                    .filter(found -> found.contains(quantity.of(truth)))
                                    .isPresent())
                            .toList())
                    .orElse(null);
        });
    }

    static void print(int runs) {
        Shares.header("Weibull", "β", "η", "B10", "R(t)", "MTTF", "Wald β", "Wald η", "Wald B10");
        for (Experiment experiment : List.of(
                Experiment.complete(5),
                Experiment.complete(20),
                Experiment.typeTwo(20, 4),
                Experiment.typeOne(WEIBULL, 20, 0.25),
                Experiment.typeOne(WEIBULL, 100, 0.05),
                Experiment.multi(WEIBULL, 20, 0.63, "about 5 fail"),
                Experiment.replaced(5, 1500),
                Experiment.inspected(40, 300, 600, 900, 1200))) {
            Shares.row(
                    experiment.name(),
                    Stream.concat(
                                    of(LifeModel.WEIBULL, WEIBULL, experiment, IntervalChoice.AUTO, runs).stream(),
                                    of(LifeModel.WEIBULL, WEIBULL, experiment, IntervalChoice.WALD, runs).stream()
                                            .limit(3))
                            .toList());
        }
        Shares.header("Other laws", "First parameter", "Second", "B10", "R(t)", "MTTF");
        for (LifeModel model :
                List.of(LifeModel.EXPONENTIAL, LifeModel.LOGNORMAL, LifeModel.LOGLOGISTIC, LifeModel.GAMMA)) {
            Law truth = model == LifeModel.EXPONENTIAL
                    ? model.law(0.001)
                    : model == LifeModel.LOGNORMAL
                            ? model.law(6.5, 0.8)
                            : model.law(2.5, model == LifeModel.GAMMA ? 0.003 : 700);
            for (Experiment experiment : List.of(
                    Experiment.complete(5),
                    Experiment.typeTwo(20, 4),
                    Experiment.typeOne(truth, 20, 0.25),
                    Experiment.multi(truth, 20, 0.63, "about 6 fail"))) {
                Shares.row(
                        Language.ENGLISH.say(LawNames.of(model)) + ": " + experiment.name(),
                        of(model, truth, experiment, IntervalChoice.AUTO, runs / 2));
            }
        }
    }
}
