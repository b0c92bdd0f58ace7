package org.fiable.stats.fit.exponential;

import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.numeric.Special;

/**
 * A prior or posterior for a constant rate: density proportional to λ^(shape−1)·exp(−exposure·λ) on [from, to]. The
 * family holds the flat, "about λ₀", uniform and gamma priors, and is closed under updating.
 *
 * <p>Source: Martz and Waller 1982, Bayesian Reliability Analysis.
 */
public record TruncatedGamma(double shape, double exposure, double from, double to) {
    public static final TruncatedGamma FLAT = gamma(1, 0);

    /** The log of a density, over that at the mode, below which there is no mass to speak of. */
    private static final double NEGLIGIBLE = -41;

    public static TruncatedGamma gamma(double shape, double exposure) {
        return new TruncatedGamma(shape, exposure, 0, Double.POSITIVE_INFINITY);
    }

    public static TruncatedGamma uniform(double from, double to) {
        return new TruncatedGamma(1, 0, from, to);
    }

    public TruncatedGamma after(double failures, double totalTime) {
        return new TruncatedGamma(shape + failures, exposure + totalTime, from, to);
    }

    /** Whether the density integrates to 1; the flat prior's does not. */
    public boolean isProper() {
        return exposure > 0 || Double.isFinite(to);
    }

    public double mode() {
        return Math.max(from, Math.min(to, shape > 1 ? (shape - 1) / exposure : 0));
    }

    public double mean() {
        return isCut() ? mode() + integral(offset -> offset * relative(offset), edge(to)) / mass() : shape / exposure;
    }

    public double quantile(double p) {
        if (!isCut()) {
            return Special.gammaQuantile(shape, p) / exposure;
        }
        double wanted = p * mass();
        double low = edge(from);
        double high = edge(to);
        return mode()
                + Roots.between(
                        offset -> (integral(this::relative, offset) - wanted) / (high - low),
                        low,
                        high,
                        (high - low) * 1e-13);
    }

    /** The density, as a function. */
    public DoubleUnaryOperator density() {
        if (!isCut()) {
            return new GammaLaw(shape, exposure)::density;
        }
        double mass = mass();
        return rate -> rate < from || rate > to ? 0 : relative(rate - mode()) / mass;
    }

    private boolean isCut() {
        return Double.isFinite(to);
    }

    /**
     * The density over its value at the mode, by the offset from the mode. Quadrature of this works even when the range is
     * far in a tail, or so wide that the mass is a speck in it.
     */
    private double relative(double offset) {
        return Math.exp(logRelative(offset));
    }

    private double logRelative(double offset) {
        return (shape == 1 ? 0 : (shape - 1) * Math.log1p(offset / mode())) - exposure * offset;
    }

    private double mass() {
        return integral(this::relative, edge(to));
    }

    private double integral(DoubleUnaryOperator function, double upTo) {
        return Integrals.over(function, edge(from), upTo, 24);
    }

    /** The offset of an end of the range, or of the point short of it past which the density is negligible. */
    private double edge(double end) {
        double reach = end - mode();
        if (logRelative(reach) > NEGLIGIBLE) {
            return reach;
        }
        double steepness =
                shape == 1 ? exposure : Math.abs((shape - 1) / mode() - exposure) + Math.sqrt(shape - 1) / mode();
        return Roots.descending(
                offset -> logRelative(offset) - NEGLIGIBLE, 0, Math.copySign(1 / steepness, reach), reach);
    }
}
