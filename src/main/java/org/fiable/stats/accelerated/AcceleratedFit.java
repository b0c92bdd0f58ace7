package org.fiable.stats.accelerated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.likelihood.Likelihood;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.likelihood.Transform;
import org.fiable.stats.fit.limits.LimitChooser;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.modified.Factor;
import org.fiable.stats.fit.modified.ModifiedRoot;
import org.fiable.stats.fit.regression.RegressionLikelihood;
import org.fiable.stats.fit.regression.RegressionModel;
import org.fiable.stats.fit.uncertainty.UnitRows;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.StandardLaw;
import org.fiable.stats.numeric.Once;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;

/**
 * The maximum-likelihood fit of ln(life) = b₀ + b₁·g + σ·Z (Nelson 1990, chapter 5). Its limits come from the modified
 * likelihood ratio, and from the plain one where that is undefined or makes no difference. A limit is missing where the
 * likelihood could not be followed to it.
 */
public final class AcceleratedFit {
    private final Maximum<RegressionModel> maximum;
    private final Supplier<Optional<ModifiedRoot<RegressionModel>>> root;

    private AcceleratedFit(Maximum<RegressionModel> maximum, Supplier<Optional<Factor<RegressionModel>>> factor) {
        this.maximum = maximum;
        root = new Once<>(() -> factor.get().map(found -> new ModifiedRoot<>(List.of(found))));
    }

    /** For a law whose logarithm is location–scale, such as the exponential, Weibull or lognormal law. */
    public static Fit<AcceleratedFit> of(List<StressLevel> levels, LifeModel model) {
        if (levels.stream().filter(level -> level.sample().failureCount() > 0).count() < 2) {
            return Fit.missing(Obstacle.ONE_STRESS);
        }
        Fit<Law> pooled = model.fit(
                LifeSample.pool(levels.stream().map(StressLevel::sample).toList()));
        if (pooled instanceof Fit.Missing<Law> missing) {
            return Fit.missing(missing.obstacle());
        }
        if (!(pooled.ifFound().orElseThrow().model() instanceof LocationScaleLaw start)) {
            return Fit.missing(Obstacle.METHOD_UNSUITED);
        }
        List<LifeRow> rows = new ArrayList<>();
        List<double[]> design = new ArrayList<>();
        for (StressLevel level : levels) {
            List<LifeRow> own = level.rows();
            rows.addAll(own);
            design.addAll(Collections.nCopies(own.size(), new double[] {level.g()}));
        }
        Function<List<LifeRow>, Likelihood<RegressionModel>> likelihood = data ->
                new RegressionLikelihood(data, design, start, model.parameters().size() == 1);
        return Maximum.of(likelihood.apply(rows))
                .map(top ->
                        Fit.found(new AcceleratedFit(top, () -> factor(top, levels, likelihood)), top.logLikelihood()))
                .orElse(Fit.missing(Obstacle.NO_MAXIMUM));
    }

    /** When every unit failed, each life is a pivot, which serves a very small test better than the rows' scores do. */
    private static Optional<Factor<RegressionModel>> factor(
            Maximum<RegressionModel> top,
            List<StressLevel> levels,
            Function<List<LifeRow>, Likelihood<RegressionModel>> likelihood) {
        if (levels.stream().mapToDouble(level -> level.sample().failureCount()).sum() > LimitChooser.MANY_FAILURES) {
            return Optional.empty();
        }
        if (!levels.stream().allMatch(level -> level.sample().isComplete())) {
            return Optional.of(Factor.ofRows(top));
        }
        return Optional.of(Factor.ofPivots(
                top,
                other -> likelihood.apply(levels.stream()
                        .flatMap(level ->
                                UnitRows.moved(level.rows(), top.model().law(level.g()), other.law(level.g())).stream())
                        .toList())));
    }

    /** The same fit with the plain likelihood ratio's limits. */
    public AcceleratedFit plain() {
        return new AcceleratedFit(maximum, Optional::empty);
    }

    public double slope() {
        return maximum.model().slopes().get(0);
    }

    public double intercept() {
        return law(0).location();
    }

    public double sigma() {
        return maximum.model().spread();
    }

    public LocationScaleLaw law(double g) {
        return maximum.model().law(g);
    }

    public Optional<Interval> interceptLimits(Confidence confidence) {
        return limits(model -> model.law(0).location(), confidence);
    }

    public Optional<Interval> slopeLimits(Confidence confidence) {
        return limits(model -> model.slopes().get(0), confidence);
    }

    /** Empty for the exponential law, whose σ is 1. */
    public Optional<Interval> sigmaLimits(Confidence confidence) {
        return limits(model -> Math.log(model.spread()), confidence).map(found -> found.map(Math::exp));
    }

    public Optional<Interval> quantileLimits(double g, double fraction, Confidence confidence) {
        double z = maximum.model().family().standard().quantile(fraction);
        return timeLimits(g, sigma -> sigma * z, confidence);
    }

    public Optional<Interval> meanLimits(double g, Confidence confidence) {
        return timeLimits(g, maximum.model().family().standard()::logMoment, confidence);
    }

    public Optional<Interval> reliabilityLimits(double g, double time, Confidence confidence) {
        StandardLaw standard = maximum.model().family().standard();
        return limits(model -> (Math.log(time) - model.law(g).location()) / model.spread(), confidence)
                .map(found -> found.map(z -> Math.exp(-standard.cumulativeHazard(z))));
    }

    /** For a time whose log is the location at this g plus a function of σ. */
    private Optional<Interval> timeLimits(double g, DoubleUnaryOperator offset, Confidence confidence) {
        return limits(model -> model.law(g).location() + offset.applyAsDouble(model.spread()), confidence)
                .map(found -> found.map(Math::exp));
    }

    private Optional<Interval> limits(ToDoubleFunction<RegressionModel> quantity, Confidence confidence) {
        Supplier<Optional<Interval>> plain =
                () -> maximum.profile(quantity, Transform.IDENTITY).limits(confidence);
        return root.get()
                .map(found -> found.limits(models -> quantity.applyAsDouble(models.get(0)), confidence))
                .flatMap(found -> found.interval().or(() -> plain.get().map(found::completedBy)))
                .or(plain);
    }
}
