package org.fiable.stats.trend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.stats.goodness.StatisticLaw;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.history.ObservedAges;
import org.fiable.stats.numeric.Maxima;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.Tally;

/**
 * The Cramér–von Mises test of the power law (Crow 1974). Given each system's count, the share of its Λ that has passed
 * at each failure is uniform.
 *
 * <p>For systems observed from age 0 the shape is the unbiased one, and the statistic's law is free of the parameters.
 * With late entry the shape maximises the likelihood given the counts, and the test is a parametric bootstrap.
 */
public final class CrowFitTest {
    private static final int FEWEST_TIMES = 3;
    private static final int PASSES_FOR_A_FIT = 10;

    private final Fleet fleet;
    private final List<History> systems;
    private final List<double[]> times;
    private final int count;

    /** The failures must be timed, not counted by period. */
    public CrowFitTest(Fleet fleet) {
        this.fleet = fleet;
        systems = fleet.systems().stream()
                .filter(system -> system.freeTimes().length > 0)
                .toList();
        times = systems.stream().map(History::freeTimes).toList();
        count = times.stream().mapToInt(own -> own.length).sum();
    }

    /** The work of one simulated run, in observations. */
    public double cost() {
        return fleet.count()
                + (fleet.hasLateEntry() ? PASSES_FOR_A_FIT * fleet.exits().total() : 0);
    }

    /** NaN under three free failure times. */
    public double statistic() {
        if (count < FEWEST_TIMES) {
            return Double.NaN;
        }
        return fleet.hasLateEntry() ? withLateEntry(times) : fromNew(TrendTests.logRatios(fleet));
    }

    public double pValue(Simulation simulation) {
        return law(simulation).upperTail(statistic());
    }

    /** The law of the statistic under a power-law process. */
    public StatisticLaw.Simulated law(Simulation simulation) {
        List<Double> runs;
        if (fleet.hasLateEntry()) {
            double shape = shape(times);
            List<Shares> laws = systems.stream()
                    .map(system -> new Shares(system.observed(), shape))
                    .toList();
            runs = simulation.repeat(random -> Optional.of(withLateEntry(draw(laws, random::nextDouble))));
        } else {
            runs = simulation.repeat(
                    random -> Optional.of(fromNew(DoubleStream.generate(() -> Simulation.exponential(random))
                            .limit(count)
                            .toArray())));
        }
        return new StatisticLaw.Simulated(runs.stream().mapToDouble(Double::doubleValue));
    }

    private List<double[]> draw(List<Shares> laws, DoubleSupplier uniform) {
        return IntStream.range(0, laws.size())
                .mapToObj(k -> DoubleStream.generate(() -> laws.get(k).ageAt(1 - uniform.getAsDouble()))
                        .limit(times.get(k).length)
                        .toArray())
                .toList();
    }

    private static double fromNew(double[] logRatios) {
        double shape = (logRatios.length - 1) / Arrays.stream(logRatios).sum();
        return distance(Arrays.stream(logRatios).map(log -> Math.exp(-shape * log)));
    }

    private double withLateEntry(List<double[]> ages) {
        double shape = shape(ages);
        return distance(IntStream.range(0, systems.size())
                .boxed()
                .flatMapToDouble(k ->
                        Arrays.stream(ages.get(k)).map(new Shares(systems.get(k).observed(), shape)::at)));
    }

    private double shape(List<double[]> ages) {
        double logs = IntStream.range(0, systems.size())
                .mapToDouble(k -> Arrays.stream(ages.get(k))
                        .map(age -> Math.log(age / systems.get(k).end()))
                        .sum())
                .sum();
        return Math.exp(Maxima.climb(logShape -> logLikelihood(Math.exp(logShape), logs), 0, 0.5, 6));
    }

    private double logLikelihood(double shape, double logs) {
        double sum = count * Math.log(shape) + shape * logs;
        for (int k = 0; k < systems.size(); k++) {
            sum -= times.get(k).length * Math.log(new Shares(systems.get(k).observed(), shape).total());
        }
        return sum;
    }

    private static double distance(DoubleStream shares) {
        double[] uniform = shares.sorted().toArray();
        int m = uniform.length;
        return 1.0 / (12 * m)
                + IntStream.range(0, m)
                        .mapToDouble(i -> Math.pow(uniform[i] - (i + 0.5) / m, 2))
                        .sum();
    }

    /** The share of (t/τ)^β that a system has run through under observation, by each age t. */
    private static final class Shares {
        private final ObservedAges observed;
        private final double shape;
        private final double[] starts;
        private final double[] before;

        Shares(ObservedAges observed, double shape) {
            this.observed = observed;
            this.shape = shape;
            starts = new double[observed.windows().size()];
            before = new double[starts.length + 1];
            for (int i = 0; i < starts.length; i++) {
                starts[i] = observed.windows().get(i).from();
                before[i + 1] = before[i] + power(observed.windows().get(i).to()) - power(starts[i]);
            }
        }

        double total() {
            return before[starts.length];
        }

        double at(double age) {
            int i = Math.max(0, Tally.floor(starts, age));
            return (before[i] + power(age) - power(starts[i])) / total();
        }

        double ageAt(double share) {
            int i = Math.min(starts.length - 1, Tally.floor(before, share * total()));
            return observed.end() * Math.pow(power(starts[i]) + share * total() - before[i], 1 / shape);
        }

        private double power(double age) {
            return Math.pow(age / observed.end(), shape);
        }
    }
}
