package org.fiable.stats.fit.modified;

import java.util.function.BiPredicate;

/** A function's value, gradient and Hessian at one point, from central differences. */
@SuppressWarnings("ArrayRecordComponent")
record Expansion(double value, double[] gradient, double[][] hessian) {

    /** The function with two coordinates moved by one step each, in one direction; one coordinate if they are equal. */
    @FunctionalInterface
    interface Moved {
        double at(int first, int second, int direction);
    }

    /**
     * Takes p² + p evaluations for p coordinates.
     *
     * @param coupled whether to find a mixed derivative, or take it to be 0
     */
    static Expansion of(double centre, double[] steps, Moved moved, BiPredicate<Integer, Integer> coupled) {
        int size = steps.length;
        double[] gradient = new double[size];
        double[] bends = new double[size];
        double[][] hessian = new double[size][size];
        for (int i = 0; i < size; i++) {
            double ahead = moved.at(i, i, 1) - centre;
            double behind = moved.at(i, i, -1) - centre;
            gradient[i] = (ahead - behind) / (2 * steps[i]);
            bends[i] = ahead + behind;
            hessian[i][i] = bends[i] / (steps[i] * steps[i]);
            for (int j = 0; j < i; j++) {
                if (coupled.test(i, j)) {
                    double diagonal = (moved.at(i, j, 1) - centre) + (moved.at(i, j, -1) - centre);
                    hessian[i][j] = (diagonal - bends[i] - bends[j]) / (2 * steps[i] * steps[j]);
                    hessian[j][i] = hessian[i][j];
                }
            }
        }
        return new Expansion(centre, gradient, hessian);
    }

    static double[] moved(double[] point, int first, int second, double by) {
        double[] moved = point.clone();
        moved[first] = point[first] + by;
        moved[second] = point[second] + by;
        return moved;
    }
}
