package org.fiable.stats.fit.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.likelihood.LawLikelihood;
import org.fiable.stats.fit.likelihood.Likelihood;
import org.fiable.stats.fit.likelihood.ModelParameter;
import org.fiable.stats.fit.likelihood.Transform;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;

/**
 * A family of laws, and what it can do. Three methods are enough: with the defaults it is fitted by the likelihood
 * engine, has profile limits, is drawn on Weibull paper, and declines the other estimators.
 */
public interface LawDefinition {
    List<Parameter> parameters();

    /** The law with these values, in the order of {@link #parameters}. */
    Law law(double... values);

    /** The maximum-likelihood fit. A law without a path of its own returns {@link #fitFromWeibull}. */
    Fit<Law> fit(LifeSample sample);

    /** The fit to a sample that was simulated from a law of the family. A costly search can start from that law alone. */
    default Optional<Law> refit(LifeSample sample, Law near) {
        return fit(sample).ifFound().map(Fit.Found::model);
    }

    /** The laws at the peaks of a likelihood that may have several. */
    default List<Law> peaks(LifeSample sample) {
        return List.of();
    }

    default Set<LawTrait> traits() {
        return Set.of();
    }

    /** The location–scale family, if this is the whole of one. */
    default Optional<Family> family() {
        return Optional.empty();
    }

    /** About how long a fit takes, against a Weibull fit. Slow laws get fewer simulated runs. */
    default double fitCost() {
        return 40;
    }

    /** The paper on which all of these laws are straight, if there is one. */
    default Optional<ProbabilityPaper> commonPaper() {
        return Optional.empty();
    }

    /** The paper on which to draw one of these laws. */
    default ProbabilityPaper paper(Law law) {
        return commonPaper().orElse(ProbabilityPaper.of(Family.WEIBULL));
    }

    /** The law that is the line {@code across = intercept + slope·up} on the common paper. */
    default Optional<Law> fromLine(double intercept, double slope) {
        return Optional.empty();
    }

    /** The law with a given mean and standard deviation, if those two determine one. */
    default Optional<BiFunction<Double, Double, Law>> fromMoments() {
        return Optional.empty();
    }

    default boolean hasThreshold() {
        return parameters().contains(Parameter.THRESHOLD);
    }

    /** Whether the laws give some chance to a negative life. */
    default boolean reachesBelowZero() {
        return family().filter(family -> !family.isLogarithmic()).isPresent();
    }

    /** Why no fit should be tried. If one time suits every row, the likelihood rises as the law shrinks onto it. */
    default Optional<Obstacle> obstacle(LifeSample sample) {
        if (sample.failureCount() == 0) {
            return Optional.of(Obstacle.NO_FAILURES);
        }
        if (sample.failures().first() <= 0 && !reachesBelowZero() && !hasThreshold()) {
            return Optional.of(Obstacle.FAILURE_AT_ZERO);
        }
        return sample.greatestAge() <= sample.firstFailure() ? Optional.of(Obstacle.NO_SPREAD) : Optional.empty();
    }

    /** Inspections at so many ages fix only so many points of the curve, and no more parameters than that. */
    default Optional<Obstacle> fewAges(LifeSample sample) {
        int needed = parameters().size();
        long ages = DoubleStream.concat(
                        sample.spans().stream().flatMapToDouble(span -> DoubleStream.of(span.lower(), span.upper())),
                        IntStream.range(0, sample.suspensions().size()).mapToDouble(sample.suspensions()::time))
                .filter(age -> age > 0)
                .distinct()
                .limit(needed)
                .count();
        return sample.failures().isEmpty() && ages < needed ? Optional.of(Obstacle.FEW_AGES) : Optional.empty();
    }

    /** Fits by the engine, starting from the laws that a function makes of the sample's Weibull fit. */
    default Fit<Law> fitFromWeibull(LifeSample sample, Function<LocationScaleLaw, List<Law>> starts) {
        return WeibullSurface.law(sample)
                .map(weibull -> Fit.of(likelihood(LifeRow.of(sample), starts.apply(weibull))))
                .orElse(Fit.missing(Obstacle.NO_MAXIMUM));
    }

    /** Whether a maximum at these values is an estimate, and not a degenerate law. */
    default boolean admits(double[] values) {
        return true;
    }

    /** The likelihood of some rows for the engine, to be climbed from each of these laws of the family. */
    default Likelihood<Law> likelihood(List<LifeRow> rows, List<Law> starts) {
        return new LawLikelihood(
                parameters().stream()
                        .map(parameter -> new ModelParameter(parameter.name(), transform(parameter, starts.get(0))))
                        .toList(),
                starts.stream()
                        .map(law -> parameters().stream()
                                .mapToDouble(law::parameter)
                                .toArray())
                        .toList(),
                this::law,
                rows,
                this::admits);
    }

    /** The transform that frees a parameter of its range, and of the unit of time, near a law. */
    static Transform transform(Parameter parameter, Law near) {
        return switch (parameter.range()) {
            case POSITIVE -> Transform.LOG;
            case FRACTION -> Transform.LOGIT;
            case REAL -> {
                double width = near.quantile(0.75) - near.quantile(0.25);
                yield Transform.linear(
                        near.parameter(parameter),
                        switch (parameter.dimension()) {
                            case NONE -> 1;
                            case TIME -> width;
                            case PER_TIME -> 1 / width;
                        });
            }
        };
    }
}
