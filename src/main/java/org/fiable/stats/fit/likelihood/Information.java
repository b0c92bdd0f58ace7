package org.fiable.stats.fit.likelihood;

import java.util.Arrays;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * An observed information matrix, which is minus the Hessian of a log-likelihood. It is scaled to a unit diagonal before
 * it is decomposed, so that nothing depends on the units of the parameters.
 */
public final class Information {
    /** A scaled eigenvalue under this cannot be told from 0 in a matrix found by differences. */
    private static final double LEAST_EIGENVALUE = 1e-7;

    private static final double LARGEST_ENTRY = 1e12;

    private final RealMatrix matrix;
    private final double[] scales;
    private final double[] eigenvalues;
    private final RealMatrix inverseRoot;

    Information(RealMatrix matrix) {
        this.matrix = matrix;
        int size = matrix.getRowDimension();
        scales = new double[size];
        Arrays.setAll(scales, i -> 1 / Math.sqrt(Math.max(1e-100, Math.abs(matrix.getEntry(i, i)))));
        RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
        RealMatrix scaled = scaling.multiply(matrix).multiply(scaling);
        // An entry far over the diagonal's 1 only says that the matrix is indefinite, and would overflow the
        // decomposition.
        RealMatrix bounded = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double entry = (scaled.getEntry(i, j) + scaled.getEntry(j, i)) / 2;
                bounded.setEntry(
                        i, j, Double.isNaN(entry) ? -1 : Math.max(-LARGEST_ENTRY, Math.min(LARGEST_ENTRY, entry)));
            }
        }
        EigenDecomposition eigen = decomposed(bounded);
        eigenvalues = eigen.getRealEigenvalues();
        inverseRoot = scaling.multiply(eigen.getV())
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(eigenvalues)
                        .map(value -> 1 / Math.sqrt(Math.max(LEAST_EIGENVALUE, Math.abs(value))))
                        .toArray()));
    }

    /** The iteration can fail on entries of very unequal sizes, far out on a ridge. Such a point is taken for no maximum. */
    private static EigenDecomposition decomposed(RealMatrix symmetric) {
        try {
            return new EigenDecomposition(symmetric);
        } catch (MaxCountExceededException e) {
            return new EigenDecomposition(MatrixUtils.createRealIdentityMatrix(symmetric.getRowDimension())
                    .scalarMultiply(-1));
        }
    }

    /** Whether the log-likelihood falls in every direction, so that the data determine every parameter. */
    public boolean isPositiveDefinite() {
        return Arrays.stream(eigenvalues).allMatch(value -> value > LEAST_EIGENVALUE);
    }

    /** Whether the log-likelihood's second derivative is over this tolerance in some direction. */
    boolean curvesUpward(double tolerance) {
        return !new Information(matrix.add(
                        MatrixUtils.createRealIdentityMatrix(scales.length).scalarMultiply(tolerance)))
                .isPositiveDefinite();
    }

    public double logDeterminant() {
        return Arrays.stream(eigenvalues).map(Math::log).sum()
                - 2 * Arrays.stream(scales).map(Math::log).sum();
    }

    /**
     * The inverse times a vector. Eigenvalues count by their size, so that for a gradient the result points uphill even
     * where the log-likelihood is not concave (Nocedal and Wright 2006, section 3.4).
     */
    RealVector solve(RealVector vector) {
        return inverseRoot.operate(inverseRoot.preMultiply(vector));
    }

    /** A matrix L such that L·Lᵀ is the inverse. */
    RealMatrix inverseRoot() {
        return inverseRoot;
    }
}
