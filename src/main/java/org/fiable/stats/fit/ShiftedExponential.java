package org.fiable.stats.fit;

import java.util.Optional;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeSample;

/**
 * Exact inference for an exponential law with a threshold, from the first r failures of n. With S = T − n·x(1),
 * λS is Gamma(r − 1) and, independently, nλ(x(1) − μ) is exponential.
 */
public record ShiftedExponential(double units, double failures, double first, double beyondFirst) {

    public static ShiftedExponential of(LifeSample sample) {
        double first = sample.firstFailure();
        return new ShiftedExponential(
                sample.units(), sample.failureCount(), first, sample.from(first).totalTime());
    }

    /** (r − 2)/S; NaN under three failures. */
    public double unbiasedRate() {
        return failures < 3 ? Double.NaN : (failures - 2) / beyondFirst;
    }

    public double unbiasedThreshold() {
        return first - beyondFirst / (units * (failures - 1));
    }

    /** Closed forms for the two parameters; anything else comes from draws of the two pivots. */
    LawLimits limits(Optional<Simulation> simulation, Confidence confidence) {
        LawLimits drawn = simulation
                .<LawLimits>map(runs -> new DrawnLimits(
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
            if (quantity == Quantity.Parameter.RATE) {
                return Optional.of(Interval.of(
                        p -> Special.gammaQuantile(failures - 1, p) / beyondFirst, confidence, IntervalMethod.EXACT));
            }
            if (quantity == Quantity.Parameter.THRESHOLD) {
                return Optional.of(Interval.of(
                        p -> first - beyondFirst / units * Math.expm1(-Math.log(p) / (failures - 1)),
                        confidence,
                        IntervalMethod.EXACT));
            }
            return drawn.of(quantity);
        };
    }
}
