package org.fiable.stats.fit.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * Draws models in proportion to their likelihood, for one whose ridges are too bent for a normal law to follow. Several
 * chains move by each other's differences, so their steps take the shape of the ridge. A wide normal weight about the
 * fit keeps them from drifting along a plateau for ever.
 *
 * <p>Source: ter Braak 2006, Statistics and Computing 16.
 */
public final class Metropolis {
    private static final int CHAINS = 32;
    private static final int WARM_UP = 100;
    private static final int KEPT = 16;
    private static final int THINNING = 10;

    /** The standard deviation of the weight, in coordinates, where a change of 1 is already large. */
    private static final double WIDTH = 3;

    /** A peak with less than this of the largest mass gets no draws. */
    private static final double LEAST_SHARE = 0.03;

    private Metropolis() {}

    /**
     * Draws about several peaks, which share them by their mass in Laplace's approximation. They are the same every time, as
     * the lattices of the other laws are.
     */
    public static <M> List<M> draws(List<Maximum<M>> peaks) {
        double[] logMasses = peaks.stream()
                .mapToDouble(peak -> peak.logLikelihood() - peak.information().logDeterminant() / 2)
                .toArray();
        double largest = Arrays.stream(logMasses).max().orElseThrow();
        var random = new Random(1);
        List<M> draws = new ArrayList<>();
        for (int k = 0; k < peaks.size(); k++) {
            double share = Math.exp(logMasses[k] - largest);
            if (share > LEAST_SHARE) {
                LogLikelihood<M> function = peaks.get(k).function();
                // Each weight leans one way when a part is half seen, so half of the draws have each.
                Stream.concat(
                                chains(peaks.get(k), function::at, random).stream(),
                                chains(peaks.get(k), point -> weighted(function, point), random).stream())
                        .filter(model -> random.nextDouble() < share)
                        .forEachOrdered(draws::add);
            }
        }
        return draws;
    }

    private static <M> List<M> chains(Maximum<M> maximum, ToDoubleFunction<RealVector> logDensity, Random random) {
        RealVector top = maximum.coordinates();
        int size = top.getDimension();
        ToDoubleFunction<RealVector> height =
                point -> logDensity.applyAsDouble(point) - Math.pow(point.getDistance(top) / WIDTH, 2) / 2;
        Supplier<RealVector> noise = () -> maximum.information()
                .inverseRoot()
                .operate(new ArrayRealVector(
                        DoubleStream.generate(random::nextGaussian).limit(size).toArray()));
        double highest = height.applyAsDouble(top);
        if (!Double.isFinite(highest)) {
            return List.of(maximum.model());
        }
        RealVector[] points = new RealVector[CHAINS];
        double[] heights = new double[CHAINS];
        for (int i = 0; i < CHAINS; i++) {
            RealVector away = noise.get();
            do {
                points[i] = top.add(away);
                heights[i] = height.applyAsDouble(points[i]);
                away = away.mapDivide(2);
            } while (!(Math.abs(heights[i] - highest) < 2 * size));
        }
        List<M> draws = new ArrayList<>();
        for (int round = 1 - WARM_UP; round <= KEPT * THINNING; round++) {
            for (int i = 0; i < CHAINS; i++) {
                RealVector one = points[(i + 1 + random.nextInt(CHAINS - 1)) % CHAINS];
                RealVector other = points[(i + 1 + random.nextInt(CHAINS - 1)) % CHAINS];
                double stride = (0.3 + 1.7 * random.nextDouble()) / Math.sqrt(size);
                RealVector next =
                        points[i].combine(1, stride, one.subtract(other)).combine(1, 1e-3, noise.get());
                double there = height.applyAsDouble(next);
                if (Double.isFinite(there) && Math.log(random.nextDouble()) < there - heights[i]) {
                    points[i] = next;
                    heights[i] = there;
                }
                if (round > 0 && round % THINNING == 0) {
                    draws.add(maximum.function().model(points[i]));
                }
            }
        }
        return draws;
    }

    /**
     * The log-likelihood with Jeffreys' weight, the root of the information's determinant, where the rows' scores are at hand
     * to estimate it. Without it, the wide regions in which two parts cannot be told apart take too many of the draws.
     */
    private static double weighted(LogLikelihood<?> function, RealVector point) {
        Likelihood<?> rows = function.likelihood();
        if (!(rows.terms(function.values(point)) instanceof Likelihood.SmoothTerms terms)) {
            return function.at(point);
        }
        int size = point.getDimension();
        double[][] information = new double[size][size];
        double sum = 0;
        for (int row = 0; row < rows.rows(); row++) {
            Jet jet = terms.jet(row);
            sum += rows.count(row) * jet.value();
            for (int i = 0; i < size; i++) {
                double slope = Math.abs(rows.count(row)) * jet.slope(i);
                for (int j = 0; j < size; j++) {
                    information[i][j] += slope * jet.slope(j);
                }
            }
        }
        return sum
                + Math.log(new LUDecomposition(MatrixUtils.createRealMatrix(information), Double.MIN_NORMAL)
                                .getDeterminant())
                        / 2;
    }
}
