package org.fiable.stats.fit.limits;

import java.util.Optional;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.likelihood.Transform;
import org.fiable.stats.fit.model.LawDefinition;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;

/**
 * Likelihood-ratio limits for a law that the engine fitted. Bands are drawn from Wald's, since a profile for each of
 * their points would be slow.
 */
record ProfileLimits(Maximum<Law> maximum, Confidence confidence) implements LawLimits {
    @Override
    public Optional<Interval> of(Quantity quantity) {
        return maximum.profile(quantity::of, scale(quantity, maximum.model())).limits(confidence);
    }

    @Override
    public Optional<Interval> toDraw(Quantity quantity) {
        return Optional.of(maximum.waldLimits(quantity::of, scale(quantity, maximum.model()), confidence))
                .filter(found -> !Double.isNaN(found.lower()));
    }

    /** The scale on which a quantity of laws near this one can take any value. */
    static Transform scale(Quantity quantity, Law law) {
        if (quantity instanceof Quantity.Parameter parameter) {
            return LawDefinition.transform(parameter, law);
        }
        boolean positive = law instanceof LocationScaleLaw own ? own.family().isLogarithmic() : law.failed(0) == 0;
        return quantity instanceof Quantity.Hazard || positive ? Transform.LOG : Transform.IDENTITY;
    }
}
