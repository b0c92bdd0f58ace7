package org.fiable.stats.fit.limits;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.interval.ConditionalDistribution;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.numeric.Special;

/**
 * Lawless's limits for a Weibull law from the first r failures of n.
 *
 * <p>Source: Lawless 1978, Technometrics 20.
 */
final class ConditionalLimits implements LawLimits {
    private final ConditionalDistribution mixture;
    private final double centre;
    private final Confidence confidence;

    ConditionalLimits(WeibullSurface surface, Confidence confidence) {
        mixture = surface.conditionalDistribution();
        centre = surface.centre();
        this.confidence = confidence;
    }

    @Override
    public Optional<Interval> of(Quantity quantity) {
        if (quantity.equals(Quantity.Parameter.SHAPE)) {
            return Optional.of(Interval.of(mixture::formQuantile, confidence, IntervalMethod.CONDITIONAL)
                    .map(Math::exp));
        }
        if (quantity instanceof Quantity.Hazard hazard) {
            return Optional.of(hazardLimits(hazard));
        }
        if (quantity instanceof Quantity.Mean) {
            return Optional.of(
                    timeLimits(form -> LogGamma.value(1 + Math.exp(-form))).by(IntervalMethod.CONDITIONAL_APPROXIMATE));
        }
        double logHazard =
                quantity instanceof Quantity.Quantile quantile ? Math.log(-Math.log1p(-quantile.fraction())) : 0;
        return Optional.of(timeLimits(form -> logHazard * Math.exp(-form)));
    }

    /** For a time that is the scale multiplied by exp(logFactor). */
    private Interval timeLimits(DoubleUnaryOperator logFactor) {
        return mixture.limits(logFactor, form -> -Math.exp(-form), confidence).map(log -> Math.exp(centre + log));
    }

    private Interval hazardLimits(Quantity.Hazard hazard) {
        if (hazard.to() <= Math.max(0, hazard.from())) {
            return new Interval(0, 0, IntervalMethod.CONDITIONAL);
        }
        double logRatio = Math.log(Math.max(0, hazard.from()) / hazard.to());
        double logTime = Math.log(hazard.to()) - centre;
        Interval limits = mixture.limits(
                        form -> Math.exp(form) * logTime + Special.logOneMinusExp(Math.exp(form) * logRatio),
                        form -> 1,
                        confidence)
                .map(Math::exp);
        return hazard.from() > 0 ? limits.by(IntervalMethod.CONDITIONAL_APPROXIMATE) : limits;
    }
}
