package org.fiable.stats.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals of smooth functions by Gauss–Legendre rules. */
public final class Integrals {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    private Integrals() {}

    /** Halves the range wherever that changes the answer by more than the tolerance. */
    public static double adaptive(DoubleUnaryOperator function, double from, double to, double tolerance) {
        return refine(function, from, to, over(function, from, to, 1), tolerance, 24);
    }

    private static double refine(
            DoubleUnaryOperator function, double from, double to, double whole, double tolerance, int depth) {
        double middle = (from + to) / 2;
        double left = over(function, from, middle, 1);
        double right = over(function, middle, to, 1);
        return depth == 0 || !(Math.abs(left + right - whole) > Math.max(tolerance, 1e-13 * Math.abs(whole)))
                ? left + right
                : refine(function, from, middle, left, tolerance, depth - 1)
                        + refine(function, middle, to, right, tolerance, depth - 1);
    }

    /** Eight points on each of some equal panels. */
    public static double over(DoubleUnaryOperator function, double from, double to, int panels) {
        double half = (to - from) / panels / 2;
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            double middle = from + (2 * panel + 1) * half;
            sum += RULE.integrate(x -> function.applyAsDouble(middle + half * x));
        }
        return sum * half;
    }
}
