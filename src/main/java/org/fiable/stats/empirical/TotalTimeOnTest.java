package org.fiable.stats.empirical;

import java.util.Arrays;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;

/**
 * The scaled total-time-on-test transform, which follows the diagonal under a constant hazard. Point 0 is the origin,
 * and point i the i-th failure time.
 *
 * <p>Source: Barlow and Campo 1975, in Reliability and Fault Tree Analysis.
 */
public final class TotalTimeOnTest {
    private final double[] failed;
    private final double[] used;

    public TotalTimeOnTest(RiskTable risk) {
        double[] changes = risk.changes();
        double[] present = risk.atRiskAt(changes);
        double[] exposure = new double[changes.length];
        Arrays.setAll(
                exposure,
                i -> i == 0 ? present[0] * changes[0] : exposure[i - 1] + present[i] * (changes[i] - changes[i - 1]));
        failed = new double[risk.size() + 1];
        used = new double[risk.size() + 1];
        for (int i = 0; i < risk.size(); i++) {
            failed[i + 1] = failed[i] + risk.events(i);
            used[i + 1] = exposure[Tally.floor(changes, risk.time(i))];
        }
    }

    public int size() {
        return failed.length;
    }

    public double failureShare(int point) {
        return failed[point] / failed[size() - 1];
    }

    /** The share of the time on test up to the last failure that had been used by this point. */
    public double timeShare(int point) {
        return used[point] / used[size() - 1];
    }
}
