package org.fiable.stats.fit.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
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
    private static final int KEPT = 32;
    private static final int THINNING = 10;

    /** The standard deviation of the weight, in coordinates, where a change of 1 is already large. */
    private static final double WIDTH = 3;

    private Metropolis() {}

    /** The same draws every time, as the lattices of the other laws are. */
    public static <M> List<M> draws(Maximum<M> maximum) {
        var random = new Random(1);
        RealVector top = maximum.coordinates();
        int size = top.getDimension();
        ToDoubleFunction<RealVector> height =
                point -> maximum.function().at(point) - Math.pow(point.getDistance(top) / WIDTH, 2) / 2;
        Supplier<RealVector> noise = () -> maximum.information()
                .inverseRoot()
                .operate(new ArrayRealVector(
                        DoubleStream.generate(random::nextGaussian).limit(size).toArray()));
        RealVector[] points = new RealVector[CHAINS];
        double[] heights = new double[CHAINS];
        for (int i = 0; i < CHAINS; i++) {
            RealVector away = noise.get();
            do {
                points[i] = top.add(away);
                heights[i] = height.applyAsDouble(points[i]);
                away = away.mapDivide(2);
            } while (!(Math.abs(heights[i] - maximum.logLikelihood()) < 2 * size));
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
}
