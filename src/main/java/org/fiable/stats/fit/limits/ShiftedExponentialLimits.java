package org.fiable.stats.fit.limits;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.fiable.stats.fit.exponential.ShiftedExponential;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/**
 * Limits from the two pivots of a {@link ShiftedExponential} sample (Lawless 2003, chapter 4): the rate times the
 * exposure after the first failure, and the rate times the exposure before it. They are exact when the test stopped at a
 * failure. When it stopped by time, the open exposure at the end counts as half a failure.
 */
final class ShiftedExponentialLimits {
    private static final int LATTICE = 987;
    private static final int LATTICE_STRIDE = 610;

    private final double events;
    private final double first;
    private final double beyondFirst;
    private final double atRisk;
    private final boolean exact;

    /** The change in the number at risk at each earlier age, going back from the first failure. */
    private final NavigableMap<Double, Double> changes = new TreeMap<>(Comparator.reverseOrder());

    ShiftedExponentialLimits(LifeTest test) {
        LifeSample sample = test.lifetimes().orElseThrow();
        ShiftedExponential sums = ShiftedExponential.of(sample);
        exact = test.kind().hasPivots();
        events = sums.failures() - (test.kind().isFailureStopped() ? 1 : 0.5);
        first = sums.first();
        beyondFirst = sums.beyondFirst();
        addChanges(sample.suspensions(), 1);
        addChanges(sample.entries(), -1);
        atRisk = sums.units()
                - sample.entries().total()
                - changes.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private void addChanges(Tally ages, int sign) {
        for (int i = 0; i < ages.size() && ages.time(i) < first; i++) {
            changes.merge(ages.time(i), sign * ages.count(i), Double::sum);
        }
    }

    /** The age from which so much exposure had gathered by the first failure; 0 if no unit was watched so early. */
    private double threshold(double exposure) {
        double age = first;
        double units = atRisk;
        double left = exposure;
        for (Map.Entry<Double, Double> change : changes.entrySet()) {
            double gathered = units * (age - change.getKey());
            if (gathered >= left) {
                break;
            }
            left -= gathered;
            age = change.getKey();
            units += change.getValue();
        }
        return units > 0 ? age - left / units : 0;
    }

    private Law law(double gamma, double exponential) {
        double rate = gamma / beyondFirst;
        return LifeModel.EXPONENTIAL2.law(rate, threshold(exponential / rate));
    }

    /** The confidence distribution, on a Fibonacci lattice. Under two failures there is none but the fit itself. */
    static List<Law> draws(LifeTest test, Law fitted) {
        return test.failures() < 2 ? List.of(fitted) : new ShiftedExponentialLimits(test).lattice();
    }

    private List<Law> lattice() {
        return IntStream.range(0, LATTICE)
                .mapToObj(i -> law(
                        new GammaLaw(events, 1).quantile((i + 0.5) / LATTICE),
                        -Math.log((i * LATTICE_STRIDE % LATTICE + 0.5) / LATTICE)))
                .toList();
    }

    /** Closed forms for the two parameters; anything else comes from draws of the two pivots. */
    LawLimits limits(Optional<Simulation> simulation, Confidence confidence) {
        GammaDistribution gamma = GammaDistribution.of(events, 1);
        LawLimits drawn = simulation
                .<LawLimits>map(runs -> new PivotalLimits(
                        runs.repeat(random ->
                                Optional.of(law(gamma.createSampler(random).sample(), Simulation.exponential(random)))),
                        confidence))
                .orElse(LawLimits.NONE);
        IntervalMethod closed = exact ? IntervalMethod.EXACT : IntervalMethod.CHI_SQUARED;
        return quantity -> {
            if (quantity.equals(Quantity.Parameter.RATE)) {
                return Optional.of(
                        Interval.of(p -> Special.gammaQuantile(events, p) / beyondFirst, confidence, closed));
            }
            if (quantity.equals(Quantity.Parameter.THRESHOLD)) {
                return Optional.of(Interval.of(
                        p -> threshold(beyondFirst * Math.expm1(-Math.log(p) / events)), confidence, closed));
            }
            return drawn.of(quantity).map(found -> exact ? found : found.by(IntervalMethod.PIVOTAL_APPROXIMATE));
        };
    }
}
