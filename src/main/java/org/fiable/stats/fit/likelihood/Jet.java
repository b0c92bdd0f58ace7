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

    /** From the value, the gradient and then the Hessian's lower triangle by rows, in an array that it keeps. */
    public static Jet of(int size, double[] terms) {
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

    /** The derivative in one variable. */
    double slope(int variable) {
        return terms[1 + variable];
    }

    public Jet plus(Jet other) {
        return new Jet(size, terms.clone()).add(1, other);
    }

    public Jet minus(Jet other) {
        return new Jet(size, terms.clone()).add(-1, other);
    }

    /** Adds a multiple of another to this very jet, as a sum over rows does. */
    Jet add(double factor, Jet other) {
        for (int i = 0; i < terms.length; i++) {
            terms[i] += factor * other.terms[i];
        }
        return this;
    }

    /** This plus a function of one variable and the next, given with its derivatives in those two. */
    public Jet plusOfPair(
            int variable,
            double value,
            double first,
            double second,
            double firstTwice,
            double mixed,
            double secondTwice) {
        double[] sum = terms.clone();
        int diagonal = size + (variable + 1) * (variable + 2) / 2;
        sum[0] += value;
        sum[1 + variable] += first;
        sum[2 + variable] += second;
        sum[diagonal] += firstTwice;
        sum[diagonal + variable + 1] += mixed;
        sum[diagonal + variable + 2] += secondTwice;
        return new Jet(size, sum);
    }

    /** ln(eᵃ + eᵇ), for this and another. */
    public Jet logSum(Jet other) {
        double gap = other.value() - value();
        if (gap > 0) {
            return other.logSum(this);
        }
        if (gap < -NEGLIGIBLE) {
            return this;
        }
        double odds = Math.exp(gap);
        return joined(other, Math.log1p(odds), odds / (1 + odds));
    }

    /** ln(eᵃ − eᵇ), for this and a smaller one. */
    public Jet logDifference(Jet smaller) {
        double gap = smaller.value() - value();
        return gap < -NEGLIGIBLE ? this : joined(smaller, Special.logOneMinusExp(gap), -1 / Math.expm1(-gap));
    }

    /** a + g(b − a), given g and its slope g′ there. For both uses g″ is g′·(1 − g′). */
    private Jet joined(Jet other, double gain, double slope) {
        double[] result = new double[terms.length];
        result[0] = value() + gain;
        int next = size + 1;
        for (int i = 1; i <= size; i++) {
            double gap = other.terms[i] - terms[i];
            double bend = slope * (1 - slope) * gap;
            result[i] = terms[i] + slope * gap;
            for (int j = 1; j <= i; j++) {
                result[next] =
                        terms[next] + slope * (other.terms[next] - terms[next]) + bend * (other.terms[j] - terms[j]);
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
