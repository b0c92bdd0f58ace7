package org.fiable.stats.fit.exponential;

import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalChoice;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Maxima;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.sample.LifeSample;

/**
 * A Weibull law of known shape, the exponential included: Λ(t) = rate·(t/reference)^shape, with the rate alone to
 * estimate. The reference is the latest time, so that no power overflows.
 *
 * <p>Source: Nelson 1985, Journal of Quality Technology 17.
 */
public final class KnownShape {
    private final LifeSample sample;
    private final double shape;
    private final double reference;

    public KnownShape(LifeSample sample, double shape) {
        this.sample = sample;
        this.shape = shape;
        reference = sample.lastTime();
    }

    public Law law(double rate) {
        return Family.WEIBULL.law(Math.log(reference) - Math.log(rate) / shape, 1 / shape);
    }

    public Fit<Law> fit() {
        if (!(sample.greatestAge() > 0) || !(exposure() > 0)) {
            return Fit.missing(Obstacle.NO_TIME);
        }
        if (shape != 1 && sample.failures().first() == 0) {
            return Fit.missing(Obstacle.FAILURE_AT_ZERO);
        }
        Law law = law(rate());
        return Fit.found(law, sample.logLikelihood(law));
    }

    /** Limits for the rate: those of the plan when failure times are exact, else by likelihood ratio. */
    public Interval limits(PlanKind plan, IntervalChoice choice, Confidence confidence) {
        if (!sample.hasSpans()) {
            return new RateInference(sample.failureCount(), exposure(), plan).limits(choice, confidence);
        }
        double best = Math.log(rate());
        double top = logLikelihood(best);
        double error = 1e-3 / Math.sqrt(2 * top - logLikelihood(best + 1e-3) - logLikelihood(best - 1e-3));
        if (choice == IntervalChoice.WALD) {
            return Interval.normal(best, error, confidence, IntervalMethod.WALD).map(Math::exp);
        }
        return RateInference.likelihoodLimits(this::logLikelihood, best, error, confidence);
    }

    private double rate() {
        double guess = sample.failureCount() / exposure();
        return sample.hasSpans() ? Math.exp(Maxima.climb(this::logLikelihood, Math.log(guess), 0.5, 600)) : guess;
    }

    /** The exposure that is certain: for a span, up to its lower end. */
    private double exposure() {
        DoubleUnaryOperator power = time -> Math.pow(time / reference, shape);
        return sample.exposure(power)
                + sample.spans().stream()
                        .mapToDouble(span -> span.count() * power.applyAsDouble(span.lower()))
                        .sum();
    }

    private double logLikelihood(double logRate) {
        return sample.logLikelihood(law(Math.exp(logRate)));
    }
}
