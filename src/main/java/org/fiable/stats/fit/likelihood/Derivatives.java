package org.fiable.stats.fit.likelihood;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** A function's value, gradient and Hessian at one point. */
public record Derivatives(double value, RealVector gradient, RealMatrix hessian) {

    /**
     * From values alone, in p² + 3p + 1 evaluations for p coordinates. The gradient takes five points, since a long
     * flat ridge magnifies its error.
     */
    static Derivatives ofValues(ToDoubleFunction<RealVector> function, RealVector at, RealVector steps) {
        int size = at.getDimension();
        double centre = function.applyAsDouble(at);
        double[] bends = new double[size];
        RealVector gradient = new ArrayRealVector(size);
        RealMatrix hessian = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            double h = steps.getEntry(i);
            double ahead = function.applyAsDouble(moved(at, i, h));
            double behind = function.applyAsDouble(moved(at, i, -h));
            bends[i] = (ahead - centre) + (behind - centre);
            double wide = function.applyAsDouble(moved(at, i, 2 * h)) - function.applyAsDouble(moved(at, i, -2 * h));
            gradient.setEntry(i, (8 * (ahead - behind) - wide) / (12 * h));
            hessian.setEntry(i, i, bends[i] / (h * h));
            for (int j = 0; j < i; j++) {
                double k = steps.getEntry(j);
                double diagonal = (function.applyAsDouble(moved(moved(at, i, h), j, k)) - centre)
                        + (function.applyAsDouble(moved(moved(at, i, -h), j, -k)) - centre);
                hessian.setEntry(i, j, (diagonal - bends[i] - bends[j]) / (2 * h * k));
                hessian.setEntry(j, i, hessian.getEntry(i, j));
            }
        }
        return new Derivatives(centre, gradient, hessian);
    }

    /** From a known gradient, in 2p + 1 evaluations of it. */
    static Derivatives ofGradients(
            double value, Function<RealVector, RealVector> gradient, RealVector at, RealVector steps) {
        RealMatrix hessian = MatrixUtils.createRealMatrix(at.getDimension(), at.getDimension());
        for (int i = 0; i < at.getDimension(); i++) {
            double h = steps.getEntry(i);
            hessian.setRowVector(
                    i,
                    gradient.apply(moved(at, i, h))
                            .subtract(gradient.apply(moved(at, i, -h)))
                            .mapDivide(2 * h));
        }
        return new Derivatives(
                value, gradient.apply(at), hessian.add(hessian.transpose()).scalarMultiply(0.5));
    }

    static RealVector moved(RealVector point, int index, double by) {
        RealVector moved = point.copy();
        moved.addToEntry(index, by);
        return moved;
    }

    boolean isFinite() {
        return Double.isFinite(value + gradient.getL1Norm() + hessian.getFrobeniusNorm());
    }
}
