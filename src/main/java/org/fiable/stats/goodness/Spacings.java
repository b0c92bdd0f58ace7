package org.fiable.stats.goodness;

import java.util.Arrays;
import java.util.List;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.sample.LifeSample;

/**
 * The normalised spacings (n − i + 1)(x(i) − x(i−1)) of a complete or singly censored sample.
 *
 * <p>Sources: Durbin 1961, Biometrika 48; D’Agostino and Stephens 1986.
 */
public final class Spacings {
    private final double[] spacings;

    public Spacings(LifeSample sample) {
        double[] x = sample.failures().expanded();
        spacings = new double[x.length];
        Arrays.setAll(spacings, i -> (sample.units() - i) * (x[i] - (i == 0 ? 0 : x[i - 1])));
    }

    /** The spacings as a complete test, which is exponential if the lifetimes are. */
    public LifeTest asTest() {
        return TestPlan.of(PlanKind.COMPLETE)
                .apply(Arrays.stream(spacings)
                        .mapToObj(spacing -> Observation.failure(-1, spacing, ""))
                        .toList());
    }

    /** Their running sums, the total time on test at each failure, as one failure-stopped history (Durbin). */
    public Fleet asHistory() {
        double[] sums = spacings.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return Fleet.of(List.of(History.toLastFailure("", sums)));
    }
}
