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
        return isCut() ? integral(rate -> rate * relative(rate), high()) / mass() : shape / exposure;
    }

    public double quantile(double p) {
        if (!isCut()) {
            return Special.gammaQuantile(shape, p) / exposure;
        }
        double wanted = p * mass();
        return Roots.between(rate -> integral(this::relative, rate) - wanted, low(), high(), high() * 1e-13);
    }

    /** The density, as a function. */
    public DoubleUnaryOperator density() {
        if (!isCut()) {
            return new GammaLaw(shape, exposure)::density;
        }
        double mass = mass();
        return rate -> rate < from || rate > to ? 0 : relative(rate) / mass;
    }

    private boolean isCut() {
        return Double.isFinite(to);
    }

    /** The density over its value at the mode. Quadrature of this works even when the range is far in a tail. */
    private double relative(double rate) {
        return Math.exp((shape == 1 ? 0 : (shape - 1) * Math.log(rate / mode())) - exposure * (rate - mode()));
    }

    private double mass() {
        return integral(this::relative, high());
    }

    private double integral(DoubleUnaryOperator function, double upTo) {
        return Integrals.over(function, low(), upTo, 24);
    }

    private double low() {
        return edge(from);
    }

    private double high() {
        return edge(to);
    }

    /** The end of the range, or the point short of it past which the density is negligible. */
    private double edge(double end) {
        return relative(end) > 1e-18
                ? end
                : Roots.between(rate -> Math.log(relative(rate) / 1e-18), mode(), end, to * 1e-15);
    }
}
