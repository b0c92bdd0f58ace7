package org.fiable.stats.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of functions of one variable. */
public final class Roots {
    private static final double HUGE = 1e100;

    private Roots() {}

    /** The root between two points at which the function has opposite signs. */
    public static double between(DoubleUnaryOperator function, double a, double b, double tolerance) {
        return new BrentSolver(1e-15, tolerance, 0)
                .solve(5000, x -> finite(function.applyAsDouble(x)), Math.min(a, b), Math.max(a, b));
    }

    /**
     * Walks from a point where the function is positive, in doubling steps, to where it first reaches zero. NaN
     * counts as below zero.
     *
     * @param step the first step, signed, and about as long as the distance expected
     * @param limit how far to go; the answer is an infinity of the step's sign if there is no root before it
     */
    public static double descending(DoubleUnaryOperator function, double start, double step, double limit) {
        double inside = start;
        for (double stride = step; ; stride *= 2) {
            double next = step > 0 ? Math.min(inside + stride, limit) : Math.max(inside + stride, limit);
            if (!(function.applyAsDouble(next) > 0)) {
                return inside == next ? next : between(function, inside, next, Math.abs(step) * 1e-11);
            }
            if (next == limit) {
                return Math.copySign(Double.POSITIVE_INFINITY, step);
            }
            inside = next;
        }
    }

    /** The root of an increasing function, searched from a guess; infinite if there is none within the reach. */
    public static double increasing(DoubleUnaryOperator function, double guess, double step, double reach) {
        double atGuess = function.applyAsDouble(guess);
        if (atGuess == 0) {
            return guess;
        }
        return atGuess > 0
                ? descending(function, guess, -step, guess - reach)
                : descending(x -> -function.applyAsDouble(x), guess, step, guess + reach);
    }

    private static double finite(double value) {
        return Double.isNaN(value) ? -HUGE : Math.max(-HUGE, Math.min(HUGE, value));
    }
}
