package org.fiable.stats.fit.likelihood;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fiable.stats.numeric.Special;

/**
 * A number with its first and second derivatives in a few variables. Arithmetic on jets carries them by the chain rule,
 * so a formula that is written once gives its exact gradient and Hessian.
 *
 * <p>Source: Griewank and Walther 2008, Evaluating Derivatives, chapter 13.
 */
public final class Jet {
    /** A term whose logarithm is so far under another's adds nothing to it. */
    private static final double NEGLIGIBLE = 60;

    private final int size;

    /** The value, the gradient, then the Hessian's lower triangle by rows. */
    private final double[] terms;

    private Jet(int size, double[] terms) {
        this.size = size;
        this.terms = terms;
    }

    /** A number that depends on none of so many variables. */
    public static Jet constant(int size, double value) {
        double[] terms = new double[(size + 1) * (size + 2) / 2];
        terms[0] = value;
        return new Jet(size, terms);
    }

    /** One of the variables, at a point. */
    public static Jet variable(double[] point, int index) {
        Jet variable = constant(point.length, point[index]);
        variable.terms[1 + index] = 1;
        return variable;
    }

    public double value() {
        return terms[0];
    }

    public Jet plus(Jet other) {
        return plus(1, other);
    }

    public Jet minus(Jet other) {
        return plus(-1, other);
    }

    /** This plus a multiple of another. */
    public Jet plus(double factor, Jet other) {
        double[] sum = new double[terms.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = terms[i] + factor * other.terms[i];
        }
        return new Jet(size, sum);
    }

    public Jet plus(double constant) {
        double[] sum = terms.clone();
        sum[0] += constant;
        return new Jet(size, sum);
    }

    public Jet negated() {
        return through(-value(), -1, 0);
    }

    public Jet exp() {
        double value = Math.exp(value());
        return through(value, value, value);
    }

    /** ln(eᵃ + eᵇ), for this and another. */
    public Jet logSum(Jet other) {
        if (other.value() > value()) {
            return other.logSum(this);
        }
        if (other.value() < value() - NEGLIGIBLE) {
            return this;
        }
        double odds = Math.exp(other.value() - value());
        double share = odds / (1 + odds);
        return plus(other.minus(this).through(Math.log1p(odds), share, share * (1 - share)));
    }

    /** ln(eᵃ − eᵇ), for this and a smaller one. */
    public Jet logDifference(Jet smaller) {
        double gap = smaller.value() - value();
        if (gap < -NEGLIGIBLE) {
            return this;
        }
        double slope = -1 / Math.expm1(-gap);
        return plus(smaller.minus(this).through(Special.logOneMinusExp(gap), slope, slope * (1 - slope)));
    }

    /** A function of this number, given that function's value and its two derivatives here. */
    private Jet through(double value, double slope, double bend) {
        double[] result = new double[terms.length];
        result[0] = value;
        int next = size + 1;
        for (int i = 1; i <= size; i++) {
            result[i] = slope * terms[i];
            double outer = bend * terms[i];
            for (int j = 1; j <= i; j++) {
                result[next] = slope * terms[next] + outer * terms[j];
                next++;
            }
        }
        return new Jet(size, result);
    }

    Derivatives derivatives() {
        double[][] hessian = new double[size][size];
        int next = size + 1;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = terms[next++];
                hessian[j][i] = hessian[i][j];
            }
        }
        return new Derivatives(value(), new ArrayRealVector(terms, 1, size), MatrixUtils.createRealMatrix(hessian));
    }
}
