package org.fiable.stats.repairable;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.fiable.stats.history.History;
import org.fiable.stats.numeric.Integrals;

/** A Poisson process with mean function Λ and intensity Λ′. */
public record PoissonProcess(
        List<Double> parameters, DoubleUnaryOperator mean, DoubleUnaryOperator rate, boolean bounded)
        implements FailureProcess {
    private static final double LARGEST_SAMPLED = 1e8;

    public static PoissonProcess constant(double rate) {
        return new PoissonProcess(List.of(rate), time -> rate * time, time -> rate, rate == 0);
    }

    @Override
    public double intensity(History history) {
        return rate.applyAsDouble(history.end());
    }

    @Override
    public double hazardAhead(History history, double length) {
        return mean.applyAsDouble(history.end() + length) - mean.applyAsDouble(history.end());
    }

    /** Infinite when Λ is bounded, since there may then be no next failure. */
    @Override
    public double timeToNext(History history) {
        if (bounded) {
            return Double.POSITIVE_INFINITY;
        }
        double unit = 1 / intensity(history);
        return unit * Integrals.over(u -> Math.exp(u - hazardAhead(history, unit * Math.exp(u))), -24, 40, 64);
    }

    @Override
    public double[] curve(double[] ages) {
        return Arrays.stream(ages).map(mean).toArray();
    }

    @Override
    public double[] drawAhead(History history, double[] lengths, UniformRandomProvider random) {
        double[] counts = new double[lengths.length];
        double reached = 0;
        double count = 0;
        for (int i = 0; i < lengths.length; i++) {
            double expected = hazardAhead(history, lengths[i]);
            double more = expected - reached;
            if (more > 0) {
                count += more > LARGEST_SAMPLED
                        ? Math.rint(more)
                        : PoissonDistribution.of(more).createSampler(random).sample();
            }
            counts[i] = count;
            reached = expected;
        }
        return counts;
    }
}
