package org.fiable.stats.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals of smooth functions by Gauss–Legendre rules. */
public final class Integrals {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

    private Integrals() {}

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
