package org.fiable.stats.accelerated;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;

/**
 * Runs a test again when its levels are too small to show how each was stopped. A unit that was suspended keeps its time
 * of suspension. One that failed draws a later one from the Kaplan–Meier estimate of all the suspensions.
 *
 * <p>Source: Davison and Hinkley 1997, Bootstrap Methods and their Application, section 3.5.
 */
final class PooledCensoring {
    private final double[] stops;
    private final double[] stopHazard;
    private final double end;

    PooledCensoring(LifeSample pooled) {
        stops = pooled.suspensions().times();
        stopHazard = new double[stops.length];
        double[] atRisk = RiskTable.of(pooled).atRiskAt(stops);
        for (int i = 0; i < stops.length; i++) {
            double share = Math.min(1, pooled.suspensions().count(i) / Math.max(1, atRisk[i]));
            stopHazard[i] = (i == 0 ? 0 : stopHazard[i - 1]) + Math.min(40, -Math.log1p(-share));
        }
        end = stops.length == 0 ? Double.POSITIVE_INFINITY : pooled.lastTime();
    }

    StressLevel draw(StressLevel level, Law law, UniformRandomProvider random) {
        List<LifeRow> rows = new ArrayList<>();
        for (LifeRow row : level.rows()) {
            for (double unit = 0; unit < row.count(); unit++) {
                double stop = row.isSuspension() ? row.lower() : stopAfter(row.lower(), random);
                double life = law.timeAtHazard(law.cumulativeHazard(row.entry()) + Simulation.exponential(random));
                rows.add(new LifeRow(
                        row.entry(), Math.min(life, stop), life <= stop ? life : Double.POSITIVE_INFINITY, 1));
            }
        }
        return StressLevel.of(level.x(), rows);
    }

    private double stopAfter(double time, UniformRandomProvider random) {
        int passed = Tally.floor(stops, Math.nextDown(time));
        int stop = Tally.floor(stopHazard, (passed < 0 ? 0 : stopHazard[passed]) + Simulation.exponential(random)) + 1;
        return stop < stops.length ? stops[stop] : end;
    }
}
