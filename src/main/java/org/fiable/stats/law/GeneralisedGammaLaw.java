package org.fiable.stats.law;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.numeric.Special;

/**
 * The law under which k·exp(q·w) is Gamma(k, 1), where w = (ln t − μ)/σ and k = 1/q². It is Weibull at q = 1, gamma at
 * q = σ and lognormal at q = 0. Every formula is written so that it stays smooth through q = 0.
 *
 * <p>Sources: Prentice 1974, Biometrika 61; for the tails at small q, Temme 1979, SIAM Journal on Mathematical Analysis
 * 10.
 */
public record GeneralisedGammaLaw(double mu, double sigma, double q) implements Law {
    public static final Parameter Q = new Parameter("q", Parameter.Range.REAL, Parameter.Dimension.NONE);

    /** Under this q, two terms of Temme's expansion give twelve digits. */
    private static final double SMALL_Q = 0.01;

    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    @Override
    public double parameter(Parameter parameter) {
        int index = List.of(Parameter.MU, Parameter.SIGMA, Q).indexOf(parameter);
        return index < 0 ? Law.super.parameter(parameter) : new double[] {mu, sigma, q}[index];
    }

    @Override
    public double logDensity(double time) {
        if (time <= 0 || Double.isInfinite(time)) {
            // Near 0 the density goes as t to the power 1/(σq) − 1.
            return time != 0 || sigma * q < 1
                    ? Double.NEGATIVE_INFINITY
                    : sigma * q > 1 ? Double.POSITIVE_INFINITY : logDensity(Double.MIN_NORMAL);
        }
        double log = Math.log(time);
        double w = (log - mu) / sigma;
        return -w * w * excess(q * w) - LOG_ROOT_TWO_PI - stirlingError(q * q) - Math.log(sigma) - log;
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= 0 || Double.isInfinite(time)) {
            return Math.max(0, time);
        }
        double w = (Math.log(time) - mu) / sigma;
        if (Math.abs(q) < SMALL_Q) {
            return nearLognormal(w);
        }
        double k = 1 / (q * q);
        double logX = Math.log(k) + q * w;
        double x = Math.exp(logX);
        if (Double.isNaN(x) || k == 0) {
            return Double.NaN;
        }
        if (x < k / 2) {
            double logBelow = logLowerTail(k, logX);
            return q > 0 ? -Special.logOneMinusExp(logBelow) : -logBelow;
        }
        double above = new GammaLaw(k, 1).cumulativeHazard(x);
        return q > 0 ? above : -Special.logOneMinusExp(-above);
    }

    /** ln P(k, x) by its power series, for x under k/2, where x or P may underflow. */
    private static double logLowerTail(double k, double logX) {
        double x = Math.exp(logX);
        double sum = 1;
        double term = 1;
        for (int n = 1; term > 1e-17; n++) {
            term *= x / (k + n);
            sum += term;
        }
        return k * logX - x - LogGamma.value(k + 1) + Math.log(sum);
    }

    /** R = 1 − Φ(r) + φ(r)·q·(c₀ + c₁q²), where r is the signed root of the deviance. */
    private double nearLognormal(double w) {
        double r = w * Math.sqrt(2 * excess(q * w));
        if (Double.isInfinite(r)) {
            return Math.max(0, r);
        }
        double eta = q * r;
        double inverse = 1 / Math.expm1(q * w);
        boolean central = Math.abs(eta) < 0.02;
        double first = central
                ? -1.0 / 3 + eta * (1.0 / 12 + eta * (-2.0 / 135 + eta * (1.0 / 864 + eta / 2835)))
                : inverse - 1 / eta;
        double second = central
                ? -1.0 / 540 + eta * (-1.0 / 288 + eta / 378)
                : Math.pow(eta, -3) - inverse * (1.0 / 12 + inverse * (1 + inverse));
        double share = StandardLaw.NORMAL.hazard(r) * q * (first + second * q * q);
        return StandardLaw.NORMAL.cumulativeHazard(r) - (share > -1 ? Math.log1p(share) : 0);
    }

    @Override
    public double timeAtHazard(double hazard) {
        return Inversion.near(this, hazard, mu + sigma * StandardLaw.NORMAL.atHazard(hazard));
    }

    @Override
    public double mean() {
        return Math.exp(mu + logMoment(sigma));
    }

    @Override
    public double standardDeviation() {
        double second = logMoment(2 * sigma);
        return Double.isInfinite(second) ? second : mean() * Math.sqrt(Math.expm1(second - 2 * logMoment(sigma)));
    }

    /** The density t·f(t)/mean is of this family too, and its tail gives E[T; T > t]. */
    @Override
    public double meanResidualLife(double age) {
        double a = sigma * q;
        if (a <= -1) {
            return Double.POSITIVE_INFINITY;
        }
        double root = Math.sqrt(1 + a);
        var weighted =
                new GeneralisedGammaLaw(mu + sigma * sigma * (a == 0 ? 1 : Math.log1p(a) / a), sigma / root, q / root);
        return mean() * Math.exp(cumulativeHazard(age) - weighted.cumulativeHazard(age)) - age;
    }

    /** ln E[exp(s·w)] = ln Γ(k + s/q) − ln Γ(k) − (s/q)·ln k, which is infinite unless s·q > −1. */
    private double logMoment(double s) {
        double a = s * q;
        if (a <= -1) {
            return Double.POSITIVE_INFINITY;
        }
        double log = Math.log1p(a);
        double slope = a == 0 ? 1 : log / a;
        return s * s * slope * slope * (1 + a) * excess(-log)
                - log / 2
                + stirlingError(q * q / (1 + a))
                - stirlingError(q * q);
    }

    /** (eˣ − 1 − x)/x². */
    private static double excess(double x) {
        if (Math.abs(x) > 0.1) {
            return (Math.expm1(x) - x) / (x * x);
        }
        double sum = 1;
        for (int n = 11; n > 2; n--) {
            sum = 1 + sum * x / n;
        }
        return sum / 2;
    }

    /** What Stirling's formula leaves out of ln Γ(k), given 1/k. */
    private static double stirlingError(double inverse) {
        if (inverse < 0.05) {
            double square = inverse * inverse;
            return inverse * (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square / 1680)));
        }
        double k = 1 / inverse;
        return LogGamma.value(k) - (k - 0.5) * Math.log(k) + k - LOG_ROOT_TWO_PI;
    }
}
