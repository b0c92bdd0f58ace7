package org.fiable.stats.fit.populations;

import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/**
 * A check on a law for a sample too long to simulate, in a few thousand operations. In each of some ranges of age, the
 * failures seen are set against the hazard that the units at risk went through there.
 *
 * <p>Source: Hjort 1990, Annals of Statistics 18.
 */
public final class HazardCheck {
    private static final int CELLS = 12;
    private static final int ROWS_OF_A_KIND = 500;

    private HazardCheck() {}

    /** For exact failure times. The law's parameters were fitted, so the p-value is on the high side. */
    public static double pValue(LifeSample sample, Law law) {
        LifeSample few = Condensed.of(sample, ROWS_OF_A_KIND);
        Tally failures = sample.failures();
        double sum = 0;
        double exposedBefore = 0;
        int next = 0;
        for (int cell = 1; cell <= CELLS; cell++) {
            double seen = 0;
            for (long end = Math.round(failures.size() * Math.pow(Math.sin(Math.PI * cell / (2 * CELLS)), 2));
                    next < end;
                    next++) {
                seen += failures.count(next);
            }
            if (seen > 0) {
                double edge = cell == CELLS ? sample.lastTime() : failures.time(next - 1);
                double exposed =
                        few.exposure(time -> law.cumulativeHazard(Math.min(time, edge)) - law.cumulativeHazard(0));
                sum += Math.pow(seen - (exposed - exposedBefore), 2) / seen;
                exposedBefore = exposed;
            }
        }
        return Special.chiSquaredTail(CELLS, sum);
    }
}
