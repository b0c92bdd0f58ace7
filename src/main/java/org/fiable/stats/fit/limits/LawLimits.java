package org.fiable.stats.fit.limits;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.LikelihoodRegion;
import org.fiable.stats.interval.Surface;
import org.fiable.stats.interval.WaldLimits;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.law.StandardLaw;

/** Confidence limits for the quantities of one fitted law, by one method. */
@FunctionalInterface
public interface LawLimits {
    LawLimits NONE = quantity -> Optional.empty();

    Optional<Interval> of(Quantity quantity);

    /** Limits good enough to draw, where those are cheaper. */
    default Optional<Interval> toDraw(Quantity quantity) {
        return of(quantity);
    }

    /** For a law with one free parameter, in which every quantity is monotone. */
    static LawLimits through(Interval parameter, DoubleFunction<Law> law) {
        return quantity -> Optional.of(parameter.map(value -> quantity.of(law.apply(value))));
    }

    static LawLimits likelihood(Surface<Law> surface, Confidence confidence) {
        var region = LikelihoodRegion.of(surface, confidence);
        return new LawLimits() {
            @Override
            public Optional<Interval> of(Quantity quantity) {
                return Optional.of(region.limits(quantity::of));
            }

            @Override
            public Optional<Interval> toDraw(Quantity quantity) {
                return Optional.of(region.roughLimits(quantity::of));
            }
        };
    }

    static LawLimits profile(Maximum<Law> maximum, Confidence confidence) {
        return new ProfileLimits(maximum, confidence);
    }

    /** Wald limits on the scale where the quantity is unbounded: logs of positive ones, z for a reliability. */
    static LawLimits wald(Surface<Law> surface, Law law, Confidence confidence) {
        var wald = new WaldLimits<>(surface);
        StandardLaw standard =
                law instanceof LocationScaleLaw fitted ? fitted.family().standard() : StandardLaw.EXTREME;
        boolean positiveTimes =
                !(law instanceof LocationScaleLaw fitted) || fitted.family().isLogarithmic();
        return quantity -> {
            Interval limits;
            if (quantity instanceof Quantity.Hazard) {
                limits = wald.limits(at -> standard.atHazard(quantity.of(at)), confidence)
                        .map(standard::cumulativeHazard);
            } else if (quantity instanceof Quantity.Parameter parameter ? parameter.isPositive() : positiveTimes) {
                limits =
                        wald.limits(at -> Math.log(quantity.of(at)), confidence).map(Math::exp);
            } else {
                limits = wald.limits(quantity::of, confidence);
            }
            return Optional.of(limits).filter(found -> !Double.isNaN(found.lower()));
        };
    }
}
