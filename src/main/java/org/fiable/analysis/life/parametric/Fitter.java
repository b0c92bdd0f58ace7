package org.fiable.analysis.life.parametric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.Ranking;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Lazy;
import org.fiable.stats.fit.Criteria;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.estimator.FitMethod;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.fit.exponential.KnownShape;
import org.fiable.stats.fit.exponential.RateInference;
import org.fiable.stats.fit.limits.ConfidenceDistribution;
import org.fiable.stats.fit.limits.LawLimits;
import org.fiable.stats.fit.limits.LimitChooser;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.text.Text;

/** Fits the laws that were asked for. One that has no estimate gets a note, and never stops the rest. */
public final class Fitter {
    private static final int PIVOT_RUNS = 9_999;

    private final Job job;
    private final List<LifeModel> models;
    private final FitMethod method;
    private final Optional<Double> shape;
    private final LimitChooser chooser;

    /** One fitter serves all groups, which then share their simulated pivots. */
    public Fitter(Job job, List<LifeData> all) {
        this.job = job;
        method = job.get(LifeOptions.METHOD);
        shape = job.get(LifeOptions.SHAPE);
        boolean rateAsked =
                job.settings().has(LifeOptions.PRIOR) || job.settings().has(LifeOptions.TEST_RATE);
        models = Stream.of(
                        job.get(LifeOptions.MODEL).stream(),
                        shape.stream().map(given -> LifeModel.WEIBULL),
                        Stream.of(LifeModel.EXPONENTIAL).filter(model -> rateAsked))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        Function<Optional<Simulation>, LimitChooser> choosing = runs ->
                new LimitChooser(job.get(LifeOptions.INTERVALS), CommonOptions.confidence(job.settings()), runs);
        LimitChooser plain = choosing.apply(Optional.empty());
        boolean simulates =
                all.stream().anyMatch(data -> models.stream().anyMatch(model -> plain.simulates(model, data.test())));
        chooser = simulates ? choosing.apply(job.effort().simulation(job.get(CommonOptions.SEED), PIVOT_RUNS)) : plain;
    }

    List<LifeModel> models() {
        return models;
    }

    public List<FittedLaw> fit(ReportWriter writer, LifeData data) {
        List<FittedLaw> fitted = new ArrayList<>();
        for (LifeModel model : models) {
            job.effort().checkpoint();
            Optional<KnownShape> known = shape.filter(given -> model.has(LawTrait.POWER_HAZARD) && data.hasLifetimes())
                    .map(given -> new KnownShape(data.sample(), given));
            Fit<Law> likeliest = known.map(KnownShape::fit).orElseGet(() -> likeliest(model, data));
            boolean other = method != FitMethod.MLE && known.isEmpty() && data.hasLifetimes();
            Fit<Law> asked = other ? method.fit(model, data.sample(), data::points) : likeliest;
            if (asked instanceof Fit.Missing<Law> missing) {
                writer.noEstimate(LawNames.of(model), missing.obstacle(), zeroRow(data));
            }
            asked.ifFound().ifPresent(found -> {
                Supplier<LawLimits> limits = new Lazy<>(() -> known.map(law -> chooser.knownShape(law, data.test()))
                        .or(() -> likeliest.ifFound().map(fit -> chooser.limits(model, fit, data.test())))
                        .orElse(LawLimits.NONE));
                var criteria = new Criteria(
                        found.logLikelihood(),
                        known.isPresent() ? 1 : model.parameters().size(),
                        data.hasLifetimes()
                                ? data.sample().units()
                                : data.test().failures() + data.test().units());
                fitted.add(new FittedLaw(
                        model,
                        found.model(),
                        likeliest.ifFound(),
                        limits,
                        new Lazy<>(() -> plausible(model, found.model(), likeliest, known, data)),
                        criteria,
                        known.isPresent()));
            });
        }
        return fitted;
    }

    /** The law that leads the report: the best of those that let the hazard change and have limits, if any does. */
    public static Optional<FittedLaw> lead(List<FittedLaw> fitted) {
        List<FittedLaw> flexible = fitted.stream()
                .filter(fit -> !fit.model().has(LawTrait.CONSTANT_HAZARD)
                        && !fit.model().hasThreshold())
                .toList();
        List<FittedLaw> candidates = flexible.isEmpty() ? fitted : flexible;
        ToDoubleFunction<Criteria> score = Ranking.score(candidates.stream().map(FittedLaw::criteria));
        return candidates.stream()
                .min(Comparator.comparing((FittedLaw fit) -> !fit.knownShape())
                        .thenComparingDouble(fit -> score.applyAsDouble(fit.criteria())));
    }

    private static List<Law> plausible(
            LifeModel model, Law law, Fit<Law> likeliest, Optional<KnownShape> known, LifeData data) {
        LifeTest test = data.test();
        Optional<KnownShape> oneRate = known.or(() -> test.lifetimes()
                .filter(sample -> model.has(LawTrait.CONSTANT_HAZARD))
                .map(sample -> new KnownShape(sample, 1)));
        if (oneRate.isPresent()) {
            return ConfidenceDistribution.of(
                    level -> oneRate.get().limits(test.kind(), IntervalChoice.AUTO, level), oneRate.get()::law);
        }
        if (model.has(LawTrait.CONSTANT_HAZARD)) {
            return ConfidenceDistribution.of(
                    level -> new RateInference(test.failures(), test.totalTime(), test.kind())
                            .limits(IntervalChoice.AUTO, level),
                    LocationScaleLaw::exponential);
        }
        return likeliest
                .ifFound()
                .flatMap(Fit.Found::surface)
                .map(surface -> ConfidenceDistribution.of(surface, data.sample().rows()))
                .or(() -> likeliest.ifFound().flatMap(Fit.Found::maximum).map(ConfidenceDistribution::of))
                .orElse(List.of(law));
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
