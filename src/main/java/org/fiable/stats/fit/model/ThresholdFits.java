package org.fiable.stats.fit.model;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.ShiftedLaw;
import org.fiable.stats.numeric.Maxima;
import org.fiable.stats.sample.LifeSample;

/** Laws with a threshold before which nothing fails. */
final class ThresholdFits {
    private ThresholdFits() {}

    /** The likelihood rises with the threshold, right up to the first failure. */
    static Fit<Law> exponential(LifeSample sample) {
        if (sample.hasSpans()) {
            return Fit.missing(Obstacle.NEEDS_EXACT_TIMES);
        }
        double threshold = sample.firstFailure();
        return shift(ExponentialFit.of(sample.from(threshold)), threshold);
    }

    /**
     * The likelihood is unbounded as the threshold nears the first failure, so only an interior local maximum of
     * the profile is an estimate. It is sought on the log of the gap between threshold and first failure.
     */
    static Fit<Law> weibull(LifeSample sample) {
        double first = sample.firstFailure();
        double range = sample.greatestAge() - first;
        DoubleUnaryOperator threshold = logGap -> first - range * Math.exp(logGap);
        DoubleFunction<Fit<Law>> fit = logGap -> LifeModel.WEIBULL.fit(sample.from(threshold.applyAsDouble(logGap)));
        OptionalDouble best = Maxima.interior(
                logGap -> fit.apply(logGap)
                        .ifFound()
                        .map(Fit.Found::logLikelihood)
                        .orElse(Double.NaN),
                -14,
                7,
                85);
        return best.isEmpty()
                ? Fit.missing(Obstacle.NO_THRESHOLD)
                : shift(fit.apply(best.getAsDouble()), threshold.applyAsDouble(best.getAsDouble()));
    }

    private static Fit<Law> shift(Fit<Law> fit, double threshold) {
        return fit.ifFound()
                .map(found -> Fit.<Law>found(
                        new ShiftedLaw((LocationScaleLaw) found.model(), threshold), found.logLikelihood()))
                .orElse(fit);
    }
}
