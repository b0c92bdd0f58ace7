package org.fiable.stats.numeric;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Distribution functions that stay accurate far into their tails. */
public final class Special {
    public static final double EULER = 0.5772156649015329;

    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /**
     * From this shape on, the cube root of a gamma variable is normal to about ten digits (Wilson and Hilferty 1931),
     * and the series of the incomplete gamma function grow too long.
     */
    private static final double HUGE_SHAPE = 1e8;

    private Special() {}

    public static double normalCdf(double z) {
        return NORMAL.cumulativeProbability(z);
    }

    public static double normalQuantile(double p) {
        return Double.isNaN(p) ? p : NORMAL.inverseCumulativeProbability(p);
    }

    /** P(G ≤ x) for G of this shape and scale 1. Shape 0 is the constant 0. */
    public static double gammaCdf(double shape, double x) {
        if (shape >= HUGE_SHAPE) {
            return normalCdf(cubeRootDeviate(shape, x));
        }
        return shape == 0 || x == Double.POSITIVE_INFINITY ? 1 : x <= 0 ? 0 : RegularizedGamma.P.value(shape, x);
    }

    /** P(G > x), computed directly. */
    public static double gammaTail(double shape, double x) {
        if (shape >= HUGE_SHAPE) {
            return normalCdf(-cubeRootDeviate(shape, x));
        }
        return shape == 0 || x == Double.POSITIVE_INFINITY ? 0 : x <= 0 ? 1 : RegularizedGamma.Q.value(shape, x);
    }

    /** The p-quantile of G, which is χ²(p; 2·shape)/2. */
    public static double gammaQuantile(double shape, double p) {
        if (shape >= HUGE_SHAPE) {
            return shape * Math.pow(Math.max(0, 1 - 1 / (9 * shape) + normalQuantile(p) / (3 * Math.sqrt(shape))), 3);
        }
        return shape == 0 ? 0 : GammaDistribution.of(shape, 1).inverseCumulativeProbability(p);
    }

    public static double chiSquaredTail(double degrees, double x) {
        return gammaTail(degrees / 2, x / 2);
    }

    /** ln(1 − e^x) for x ≤ 0. */
    public static double logOneMinusExp(double x) {
        return x > -0.693 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
    }

    private static double cubeRootDeviate(double shape, double x) {
        return 3 * Math.sqrt(shape) * (Math.cbrt(x / shape) - 1 + 1 / (9 * shape));
    }
}
