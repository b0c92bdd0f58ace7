package org.fiable.stats.fit.limits;

import java.util.Optional;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.fiable.stats.fit.exponential.ShiftedExponential;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.numeric.Special;

/** Limits from the two pivots of a {@link ShiftedExponential} sample (Lawless 2003, chapter 4). */
final class ShiftedExponentialLimits {
    private ShiftedExponentialLimits() {}

    /** Closed forms for the two parameters; anything else comes from draws of the two pivots. */
    static LawLimits of(ShiftedExponential sample, Optional<Simulation> simulation, Confidence confidence) {
        double units = sample.units();
        double failures = sample.failures();
        double first = sample.first();
        double beyondFirst = sample.beyondFirst();
        LawLimits drawn = simulation
                .<LawLimits>map(runs -> new PivotalLimits(
                        runs.repeat(random -> {
                            double rate = GammaDistribution.of(failures - 1, 1)
                                            .createSampler(random)
                                            .sample()
                                    / beyondFirst;
                            return Optional.<Law>of(LifeModel.EXPONENTIAL2.law(
                                    rate, first - Simulation.exponential(random) / (units * rate)));
                        }),
                        confidence))
                .orElse(LawLimits.NONE);
        return quantity -> {
            if (quantity.equals(Quantity.Parameter.RATE)) {
                return Optional.of(Interval.of(
                        p -> Special.gammaQuantile(failures - 1, p) / beyondFirst, confidence, IntervalMethod.EXACT));
            }
            if (quantity.equals(Quantity.Parameter.THRESHOLD)) {
                return Optional.of(Interval.of(
                        p -> first - beyondFirst / units * Math.expm1(-Math.log(p) / (failures - 1)),
                        confidence,
                        IntervalMethod.EXACT));
            }
            return drawn.of(quantity);
        };
    }
}
