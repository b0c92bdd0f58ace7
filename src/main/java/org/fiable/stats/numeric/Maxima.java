package org.fiable.stats.numeric;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Maxima of functions of one variable. NaN counts as very low. */
public final class Maxima {
    private static final double FLOOR = -1e300;

    private Maxima() {}

    /** Where the function is largest between two points. */
    public static double between(DoubleUnaryOperator function, double from, double to, double tolerance) {
        return new BrentOptimizer(1e-14, tolerance)
                .optimize(
                        new MaxEval(5000),
                        new UnivariateObjectiveFunction(x -> height(function, x)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }

    /** Climbs from a guess to the top of a function with one peak, or as far as the reach allows. */
    public static double climb(DoubleUnaryOperator function, double guess, double step, double reach) {
        double stride = height(function, guess + step) >= height(function, guess - step) ? step : -step;
        double behind = guess - stride;
        double here = guess;
        double level = height(function, here);
        while (Math.abs(here - guess) < reach) {
            double ahead = height(function, here + stride);
            if (ahead <= level) {
                break;
            }
            behind = here;
            here += stride;
            level = ahead;
            stride *= 2;
        }
        return between(function, Math.min(behind, here + stride), Math.max(behind, here + stride), step * 1e-8);
    }

    /** The highest local maximum strictly inside a range, found by a scan; empty if the function has none. */
    public static OptionalDouble interior(DoubleUnaryOperator function, double from, double to, int points) {
        double[] x = Grid.linear(from, to, points);
        double[] y = Arrays.stream(x).map(at -> height(function, at)).toArray();
        int best = -1;
        for (int i = 1; i < points - 1; i++) {
            double noise = 1e-12 * (1 + Math.abs(y[i]));
            double lowerSide = Math.min(y[i - 1], y[i + 1]);
            boolean peak = y[i] >= y[i - 1] && y[i] >= y[i + 1] && y[i] > lowerSide + noise && lowerSide > FLOOR;
            if (peak && (best < 0 || y[i] > y[best])) {
                best = i;
            }
        }
        return best < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(between(function, x[best - 1], x[best + 1], 1e-10));
    }

    private static double height(DoubleUnaryOperator function, double x) {
        double value = function.applyAsDouble(x);
        return value > FLOOR ? Math.min(value, -FLOOR) : FLOOR;
    }
}
