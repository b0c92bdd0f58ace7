package org.fiable.stats.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * Repeats a random experiment on every core. Each run has its own generator, made from the seed and the run's
 * number, so the answer is the same on any number of cores.
 */
public record Simulation(long seed, int runs, Monitor monitor) {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private static final int REPORT_EVERY = 32;

    /** Past this variance a binomial count has a skewness under 0.01, and is drawn as normal. */
    private static final double NORMAL_VARIANCE = 1e4;

    public static Simulation of(long seed, int runs) {
        return new Simulation(seed, runs, Monitor.NONE);
    }

    /** The outcomes in the order of their runs, without those of the runs that gave none. */
    public <T> List<T> repeat(Function<UniformRandomProvider, Optional<T>> experiment) {
        var done = new AtomicInteger();
        long base = new SplittableRandom(seed).nextLong();
        return IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> {
                    int finished = done.getAndIncrement();
                    if (finished % REPORT_EVERY == 0) {
                        monitor.reached((double) finished / runs);
                    }
                    var seeds = new SplittableRandom(base + 2L * run * GOLDEN);
                    long[] state = {seeds.nextLong(), seeds.nextLong()};
                    return experiment.apply(RandomSource.XO_RO_SHI_RO_128_PP.create(state));
                })
                .flatMap(Optional::stream)
                .toList();
    }

    /** A draw from the exponential law of mean 1, never 0. */
    public static double exponential(UniformRandomProvider random) {
        return -Math.log(((random.nextLong() >>> 12) + 0.5) * 0x1.0p-52);
    }

    /** A binomial draw. A large count is halved by the median of its uniforms, so that the cost grows as its logarithm. */
    public static double binomial(double trials, double chance, UniformRandomProvider random) {
        if (!(chance > 0) || chance >= 1) {
            return chance >= 1 ? trials : 0;
        }
        if (trials * chance < 16) {
            // Few successes: skip from one to the next by geometric gaps.
            double rate = -Math.log1p(-chance);
            int successes = 0;
            for (double reached = Math.ceil(exponential(random) / rate);
                    reached <= trials;
                    reached += Math.ceil(exponential(random) / rate)) {
                successes++;
            }
            return successes;
        }
        double variance = trials * chance * (1 - chance);
        if (variance > NORMAL_VARIANCE) {
            double deviate = Special.normalQuantile(Math.exp(-exponential(random)));
            return Math.max(0, Math.min(trials, Math.rint(trials * chance + deviate * Math.sqrt(variance))));
        }
        double middle = Math.floor(trials / 2);
        double at = BetaDistribution.of(middle, trials - middle + 1)
                .createSampler(random)
                .sample();
        return at < chance
                ? middle + binomial(trials - middle, (chance - at) / (1 - at), random)
                : binomial(middle - 1, chance / at, random);
    }

    /** The p-quantile of sorted draws: the order statistic p·(n + 1), interpolated. */
    public static double quantile(double[] sorted, double p) {
        double rank = Math.max(0, Math.min(sorted.length - 1, p * (sorted.length + 1) - 1));
        double below = sorted[(int) rank];
        double above = sorted[(int) Math.ceil(rank)];
        return Double.isFinite(above - below)
                ? below + (rank - Math.floor(rank)) * (above - below)
                : p < 0.5 ? below : above;
    }

    /** The Monte Carlo p-value of a statistic that is large when the hypothesis is false. */
    public static double upperTail(DoubleStream simulated, double observed) {
        double[] all = simulated.toArray();
        return (1.0 + Arrays.stream(all).filter(value -> value >= observed).count()) / (1 + all.length);
    }
}
