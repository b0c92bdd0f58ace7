package org.fiable.stats.fit.limits;

import java.util.List;
import java.util.Optional;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.numeric.Simulation;

/**
 * Limits as quantiles over laws drawn from the pivots. They are exact for parameters, quantiles and R(t).
 *
 * <p>Source: Lawless 2003.
 */
record PivotalLimits(List<Law> draws, Confidence confidence) implements LawLimits {

    /** Carries simulated estimates of the standard law over to the observed fit. */
    static PivotalLimits of(LocationScaleLaw fit, List<LocationScaleLaw> pivots, Confidence confidence) {
        return new PivotalLimits(
                pivots.stream()
                        .<Law>map(pivot -> {
                            double spread = fit.spread() / pivot.spread();
                            return fit.family().law(fit.location() - pivot.location() * spread, spread);
                        })
                        .toList(),
                confidence);
    }

    @Override
    public Optional<Interval> of(Quantity quantity) {
        double[] sorted = draws.stream()
                .mapToDouble(quantity::of)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        boolean exact = quantity instanceof Quantity.Mean
                ? !(draws.get(0) instanceof LocationScaleLaw law && law.family().isLogarithmic())
                : !(quantity instanceof Quantity.Hazard hazard && Double.isFinite(hazard.from()));
        return sorted.length == 0
                ? Optional.empty()
                : Optional.of(Interval.of(
                        p -> Simulation.quantile(sorted, p),
                        confidence,
                        exact ? IntervalMethod.PIVOTAL : IntervalMethod.PIVOTAL_APPROXIMATE));
    }
}
