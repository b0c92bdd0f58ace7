package org.fiable.stats.fit.limits;

import java.util.Optional;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.likelihood.Transform;
import org.fiable.stats.fit.model.LawDefinition;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;

/**
 * Likelihood-ratio limits for a law that the engine fitted. Bands are drawn from Wald's, since a profile for each of
 * their points would be slow.
 */
record ProfileLimits(Maximum<Law> maximum, Confidence confidence) implements LawLimits {
    @Override
    public Optional<Interval> of(Quantity quantity) {
        return maximum.profile(quantity::of, scale(quantity)).limits(confidence);
    }

    @Override
    public Optional<Interval> toDraw(Quantity quantity) {
        return Optional.of(maximum.waldLimits(quantity::of, scale(quantity), confidence))
                .filter(found -> !Double.isNaN(found.lower()));
    }

    private Transform scale(Quantity quantity) {
        if (quantity instanceof Quantity.Parameter parameter) {
            return LawDefinition.transform(parameter, maximum.model());
        }
        return quantity instanceof Quantity.Hazard || maximum.model().failed(0) == 0
                ? Transform.LOG
                : Transform.IDENTITY;
    }
}
