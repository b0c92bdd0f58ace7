package org.fiable.stats.accelerated;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * Whether a combination of stresses lies among those tested. It may lie beyond them though each stress is within its own
 * range, as in the empty corner of an L-shaped design.
 *
 * <p>Source: for the search, Gilbert 1966, SIAM Journal on Control 4.
 */
public final class Hull {
    private static final int MOST_STEPS = 200;

    /** The least distance that counts, as a share of the stresses' ranges. */
    private static final double MARGIN = 0.02;

    private Hull() {}

    /** Whether some plane parts this point clearly from all the others. */
    public static boolean excludes(List<double[]> points, double[] point) {
        double[] ranges = new double[point.length];
        Arrays.setAll(ranges, j -> {
            DoubleSummaryStatistics seen =
                    points.stream().mapToDouble(x -> x[j]).summaryStatistics();
            return seen.getMax() > seen.getMin() ? seen.getMax() - seen.getMin() : 1;
        });
        List<RealVector> around = points.stream()
                .<RealVector>map(
                        x -> new ArrayRealVector(MathArrays.ebeDivide(MathArrays.ebeSubtract(x, point), ranges)))
                .toList();
        RealVector nearest = around.get(0);
        for (int step = 0; step < MOST_STEPS && nearest.getNorm() > MARGIN; step++) {
            RealVector next = Collections.min(around, Comparator.comparingDouble(nearest::dotProduct));
            if (next.dotProduct(nearest) > MARGIN * nearest.getNorm()) {
                return true;
            }
            RealVector move = next.subtract(nearest);
            nearest = nearest.add(move.mapMultiply(Math.min(1, -nearest.dotProduct(move) / move.dotProduct(move))));
        }
        return false;
    }
}
