package org.fiable.stats.numeric;

import java.util.Arrays;

/** Evenly spaced points, both ends included. */
public final class Grid {
    private Grid() {}

    public static double[] linear(double from, double to, int points) {
        double[] grid = new double[points];
        Arrays.setAll(grid, i -> i == points - 1 ? to : from + (to - from) * i / (points - 1));
        return grid;
    }

    public static double[] geometric(double from, double to, int points) {
        return Arrays.stream(linear(Math.log(from), Math.log(to), points))
                .map(Math::exp)
                .toArray();
    }
}
