package org.fiable.stats.repairable;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.history.History;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;

/** Independent gaps, whose law depends on how many failures the system has had. */
public record GapProcess(List<Double> parameters, IntFunction<Law> gapAfter) implements FailureProcess {
    /** A simulated future with more failures than this, beyond ten times the past's, counts as running away. */
    private static final int MOST_AHEAD = 5000;

    @Override
    public double intensity(History history) {
        return gapAfter.apply(history.count()).hazard(history.openGap());
    }

    @Override
    public double hazardAhead(History history, double length) {
        Law gap = gapAfter.apply(history.count());
        return gap.cumulativeHazard(history.openGap() + length) - gap.cumulativeHazard(history.openGap());
    }

    @Override
    public double timeToNext(History history) {
        Law gap = gapAfter.apply(history.count());
        boolean memoryless = gap instanceof LocationScaleLaw law && law.spread() == 1;
        return memoryless || history.openGap() == 0 ? gap.mean() : gap.meanResidualLife(history.openGap());
    }

    /** Joins the points (sum of the first i mean gaps, i). */
    @Override
    public double[] curve(double[] ages) {
        double[] counts = new double[ages.length];
        int failures = 0;
        double reached = 0;
        for (int i = 0; i < ages.length; i++) {
            double gap = gapAfter.apply(failures).mean();
            while (reached + gap <= ages[i] && reached + gap > reached) {
                reached += gap;
                gap = gapAfter.apply(++failures).mean();
            }
            counts[i] = reached + gap > ages[i] ? failures + (ages[i] - reached) / gap : Double.NaN;
        }
        return counts;
    }

    @Override
    public double[] drawAhead(History history, double[] lengths, UniformRandomProvider random) {
        double[] counts = new double[lengths.length];
        Law first = gapAfter.apply(history.count());
        double next = first.timeAtHazard(first.cumulativeHazard(history.openGap()) + Simulation.exponential(random))
                - history.openGap();
        int count = 0;
        for (int i = 0; i < lengths.length; i++) {
            while (next <= lengths[i] && count < MOST_AHEAD + 10L * history.count()) {
                count++;
                next += gapAfter.apply(history.count() + count).timeAtHazard(Simulation.exponential(random));
            }
            counts[i] = next <= lengths[i] ? Double.POSITIVE_INFINITY : count;
        }
        return counts;
    }
}
