package org.fiable.stats.fit.model;

import java.util.List;
import java.util.Optional;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.fit.surface.GammaSurface;
import org.fiable.stats.fit.surface.LocationScaleSurface;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.law.ShiftedLaw;
import org.fiable.stats.sample.LifeSample;
import org.jspecify.annotations.Nullable;

/** The families of laws that can be fitted to lifetimes. */
public enum LifeModel {
    EXPONENTIAL(null, Parameter.RATE),
    WEIBULL(Family.WEIBULL, Parameter.SHAPE, Parameter.SCALE),
    GAMMA(null, Parameter.SHAPE, Parameter.RATE),
    LOGNORMAL(Family.LOGNORMAL, Parameter.MU, Parameter.SIGMA),
    LOGLOGISTIC(Family.LOGLOGISTIC, Parameter.SHAPE, Parameter.SCALE),
    NORMAL(Family.NORMAL, Parameter.MEAN, Parameter.SD),
    GUMBEL(Family.GUMBEL, Parameter.LOCATION, Parameter.SPREAD),
    WEIBULL3(null, Parameter.SHAPE, Parameter.SCALE, Parameter.THRESHOLD),
    EXPONENTIAL2(null, Parameter.RATE, Parameter.THRESHOLD);

    private final @Nullable Family family;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Parameter> parameters;

    LifeModel(@Nullable Family family, Parameter... parameters) {
        this.family = family;
        this.parameters = List.of(parameters);
    }

    /** The location–scale family, if the model is one. */
    public Optional<Family> family() {
        return Optional.ofNullable(family);
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public boolean hasThreshold() {
        return parameters.contains(Parameter.THRESHOLD);
    }

    /** Whether the laws give some chance to a negative life. */
    public boolean reachesBelowZero() {
        return family != null && !family.isLogarithmic();
    }

    /** The law with these parameters, in the order of {@link #parameters}. */
    public Law law(double... values) {
        return switch (this) {
            case EXPONENTIAL -> LocationScaleLaw.exponential(values[0]);
            case WEIBULL, LOGLOGISTIC -> family().orElseThrow().law(Math.log(values[1]), 1 / values[0]);
            case GAMMA -> new GammaLaw(values[0], values[1]);
            case LOGNORMAL, NORMAL, GUMBEL -> family().orElseThrow().law(values[0], values[1]);
            case WEIBULL3 -> new ShiftedLaw(LocationScaleLaw.weibull(values[0], values[1]), values[2]);
            case EXPONENTIAL2 -> new ShiftedLaw(LocationScaleLaw.exponential(values[0]), values[1]);
        };
    }

    /** The maximum-likelihood fit. */
    public Fit<Law> fit(LifeSample sample) {
        if (this == EXPONENTIAL) {
            return ExponentialFit.of(sample);
        }
        return obstacle(sample).map(Fit::<Law>missing).orElseGet(() -> switch (this) {
            case WEIBULL ->
                sample.hasSpans() ? LocationScaleSurface.fit(Family.WEIBULL, sample) : WeibullSurface.fit(sample);
            case GAMMA -> GammaSurface.fit(sample);
            case WEIBULL3 -> ThresholdFits.weibull(sample);
            case EXPONENTIAL2 -> ThresholdFits.exponential(sample);
            default -> LocationScaleSurface.fit(family().orElseThrow(), sample);
        });
    }

    /** The maximum-likelihood law, if there is one. */
    public Optional<Law> fitted(LifeSample sample) {
        return fit(sample).ifFound().map(Fit.Found::model);
    }

    /** When one time is consistent with every observation, the likelihood rises as the law shrinks onto it. */
    private Optional<Obstacle> obstacle(LifeSample sample) {
        if (sample.failureCount() == 0) {
            return Optional.of(Obstacle.NO_FAILURES);
        }
        if (sample.failures().first() <= 0 && !reachesBelowZero() && !hasThreshold()) {
            return Optional.of(Obstacle.FAILURE_AT_ZERO);
        }
        return sample.greatestAge() <= sample.firstFailure() ? Optional.of(Obstacle.NO_SPREAD) : Optional.empty();
    }
}
