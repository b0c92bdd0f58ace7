package org.fiable.stats.plan;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;

/**
 * A multi-censored test. Units keep their ages at entry, and each draws a time of suspension from the Kaplan–Meier
 * estimate of the suspensions themselves. Exact failure times are assumed.
 *
 * <p>Where the last observation is a failure that estimate leaves some units unstopped, and they stop at that time.
 * Left to run on, they would give the simulated estimates long noisy tails, and fit tests would then reject only 1–2%
 * of true laws at a nominal 5%.
 *
 * <p>Source: Efron 1981, JASA 76.
 */
public record RandomCensoring(LifeSample observed) implements Design {

    @Override
    public Function<UniformRandomProvider, LifeSample> under(Law law) {
        Tally seen = observed.suspensions();
        double[] stops = new Tally.Builder()
                .addAll(seen)
                .add(observed.lastTime(), seen.isEmpty() ? 0 : 1)
                .build()
                .times();
        double[] stopHazard = suspensionHazard(stops);
        double[] lifeHazard = Arrays.stream(stops).map(law::cumulativeHazard).toArray();
        Tally entries = new Tally.Builder()
                .add(0, observed.units() - observed.entries().total())
                .addAll(observed.entries())
                .build();
        return random -> {
            var sample = new LifeSample.Builder();
            double[] suspended = new double[stops.length];
            for (int i = 0; i < entries.size(); i++) {
                double entry = entries.time(i);
                int passed = entry == 0 ? -1 : Tally.floor(stops, entry);
                double stopSpent = passed < 0 ? 0 : stopHazard[passed];
                double lifeSpent = entry == 0 ? 0 : law.cumulativeHazard(entry);
                sample.entry(entry, entries.count(i));
                for (double unit = 0; unit < entries.count(i); unit++) {
                    int stop = Tally.floor(stopHazard, stopSpent + Simulation.exponential(random)) + 1;
                    double hazard = lifeSpent + Simulation.exponential(random);
                    if (stop < stops.length && hazard > lifeHazard[stop]) {
                        suspended[stop]++;
                    } else {
                        sample.failure(law.timeAtHazard(hazard), 1);
                    }
                }
            }
            for (int i = 0; i < stops.length; i++) {
                sample.suspension(stops[i], suspended[i]);
            }
            return sample.build();
        };
    }

    /** −ln of the chance of not yet being suspended. A time that takes every unit left gets a large finite step. */
    private double[] suspensionHazard(double[] stops) {
        double[] atRisk = RiskTable.of(observed).atRiskAt(stops);
        double[] failed = observed.failures().times();
        double[] hazard = new double[stops.length];
        for (int i = 0; i < stops.length; i++) {
            int tie = Arrays.binarySearch(failed, stops[i]);
            double left = atRisk[i] - (tie >= 0 ? observed.failures().count(tie) : 0);
            double share = i == stops.length - 1 ? 1 : observed.suspensions().count(i) / left;
            hazard[i] = (i == 0 ? 0 : hazard[i - 1]) + Math.min(40, -Math.log1p(-share));
        }
        return hazard;
    }

    @Override
    public double cost() {
        return observed.rows() + observed.units() / 5;
    }
}
