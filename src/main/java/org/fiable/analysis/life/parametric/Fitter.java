package org.fiable.analysis.life.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.result.Memo;
import org.fiable.stats.fit.Criteria;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.estimator.FitMethod;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.fit.exponential.KnownShape;
import org.fiable.stats.fit.limits.LawLimits;
import org.fiable.stats.fit.limits.LimitChooser;
import org.fiable.stats.fit.limits.Uncertainties;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.uncertainty.Uncertainty;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.text.Text;

/** Fits the laws that were asked for. One that has no estimate never stops the rest. */
public final class Fitter {
    private static final int PIVOT_RUNS = 9_999;

    private final Job job;
    private final List<LifeModel> models;
    private final FitMethod method;
    private final IntervalChoice choice;
    private final Optional<Double> shape;
    private final Function<Confidence, LimitChooser> choosers;

    /** One fitter serves all groups, which then share their simulated pivots. */
    public Fitter(Job job, List<LifeData> all) {
        this.job = job;
        method = job.get(LifeOptions.METHOD);
        shape = job.get(LifeOptions.SHAPE);
        boolean rateAsked = LifeOptions.asksOfRate(job.settings());
        models = Stream.of(
                        job.get(LifeOptions.MODEL).stream(),
                        shape.stream().map(given -> LifeModel.WEIBULL),
                        Stream.of(LifeModel.EXPONENTIAL).filter(model -> rateAsked))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        choice = job.get(LifeOptions.INTERVALS);
        var plain = new LimitChooser(choice, Confidence.USUAL, Optional.empty());
        boolean simulates =
                all.stream().anyMatch(data -> models.stream().anyMatch(model -> plain.simulates(model, data.test())));
        Optional<Simulation> pivots = job.simulation(simulates ? PIVOT_RUNS : 0);
        choosers = new Memo<>(confidence -> new LimitChooser(choice, confidence, pivots));
    }

    public LawFits fit(LifeData data) {
        List<FittedLaw> fitted = new ArrayList<>();
        List<LawFits.Unfitted> unfitted = new ArrayList<>();
        for (LifeModel model : models) {
            job.effort().checkpoint();
            Optional<Double> given = shape.filter(value -> model.has(LawTrait.POWER_HAZARD) && data.hasLifetimes());
            Optional<KnownShape> known = given.map(value -> new KnownShape(data.sample(), value));
            Fit<Law> likeliest = known.map(KnownShape::fit).orElseGet(() -> likeliest(model, data));
            boolean other = method != FitMethod.MLE && known.isEmpty() && data.hasLifetimes();
            Fit<Law> asked = other ? method.fit(model, data.sample(), data::points) : likeliest;
            int parameters = known.isPresent() ? 1 : model.parameters().size();
            Optional<FittedLaw> byLikelihood = likeliest
                    .ifFound()
                    .map(fit -> new FittedLaw(
                            model,
                            fit,
                            confidence -> limits(choosers.apply(confidence), model, fit, known, data.test()),
                            known.map(law -> Uncertainties.of(law, fit.model(), data.test()))
                                    .or(() -> uncertainty(model, fit, data.test()))
                                    .map(found -> choice == IntervalChoice.AUTO ? found : found.uncorrected()),
                            criteria(fit, parameters, data),
                            given));
            if (asked instanceof Fit.Missing<Law> missing) {
                unfitted.add(new LawFits.Unfitted(model, missing.obstacle(), zeroRow(data)));
            } else if (asked instanceof Fit.Found<Law> found) {
                fitted.add(
                        other
                                ? new FittedLaw(model, found.model(), criteria(found, parameters, data), byLikelihood)
                                : byLikelihood.orElseThrow());
            }
        }
        return new LawFits(List.copyOf(fitted), List.copyOf(unfitted));
    }

    /** The Weibull shape of a sample with lifetimes, for a verdict on ageing when that law was not asked for. */
    public static Estimate weibullShape(LifeData data) {
        return LifeModel.WEIBULL
                .fit(data.sample())
                .ifFound()
                .map(fit -> Estimate.of(
                        Quantity.Parameter.SHAPE.of(fit.model()),
                        confidence -> new LimitChooser(IntervalChoice.AUTO, confidence, Optional.empty())
                                .limits(LifeModel.WEIBULL, fit, data.test())
                                .of(Quantity.Parameter.SHAPE)))
                .orElse(Estimate.NONE);
    }

    private static LawLimits limits(
            LimitChooser chooser, LifeModel model, Fit.Found<Law> fit, Optional<KnownShape> known, LifeTest test) {
        return known.map(law -> chooser.knownShape(law, test)).orElseGet(() -> chooser.limits(model, fit, test));
    }

    /** One failure places a threshold, and leaves nothing to measure a rate by. */
    private static Optional<Uncertainty> uncertainty(LifeModel model, Fit.Found<Law> fit, LifeTest test) {
        return model.hasThreshold() && test.failures() < 2
                ? Optional.empty()
                : Optional.of(Uncertainties.of(model, fit, test));
    }

    private static Criteria criteria(Fit.Found<Law> fit, int parameters, LifeData data) {
        double lives = data.hasLifetimes()
                ? data.sample().units()
                : data.test().failures() + data.test().units();
        return new Criteria(fit.logLikelihood(), parameters, lives);
    }

    private static Fit<Law> likeliest(LifeModel model, LifeData data) {
        if (data.hasLifetimes()) {
            return model.fit(data.sample());
        }
        return model.has(LawTrait.CONSTANT_HAZARD)
                ? ExponentialFit.of(data.test().failures(), data.test().totalTime())
                : Fit.missing(Obstacle.NEEDS_POSITIONS);
    }

    private static Text zeroRow(LifeData data) {
        boolean zero = data.hasLifetimes() && data.sample().failures().first() == 0;
        return zero
                ? data.rowsFailingAt(0).stream()
                        .findFirst()
                        .<Text>map(Text.Row::new)
                        .orElse(Text.of("place.tie"))
                : Text.empty();
    }
}
