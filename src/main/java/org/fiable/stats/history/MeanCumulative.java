package org.fiable.stats.history;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.stats.empirical.NelsonAalen;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.sample.RiskTable;

/**
 * The mean number of failures per system by each age, without a model.
 *
 * <p>Source: Lawless and Nadeau 1995, Technometrics 37.
 */
public final class MeanCumulative {

    private static final double ROUNDING = 1e-9;

    private final Fleet fleet;
    private final NelsonAalen mean;

    public MeanCumulative(Fleet fleet) {
        this.fleet = fleet;
        mean = new NelsonAalen(fleet.risk());
    }

    public NelsonAalen estimate() {
        return mean;
    }

    /** Lawless and Nadeau's robust error; √(Σd/Y²) for one system, and where the systems do not vary at all. */
    public double standardError(double age) {
        double poisson = mean.standardError(age);
        double robust = age > fleet.end() ? 0 : Math.sqrt(variance(age).robust());
        return robust > ROUNDING * poisson ? robust : poisson;
    }

    /** Poisson limits for one system, or before any failure; otherwise those of {@link FleetVariance}. */
    public Optional<Interval> limits(double age, Confidence confidence) {
        double value = mean.at(age);
        if (Double.isNaN(value)) {
            return Optional.empty();
        }
        if (value == 0) {
            double systems = fewestAtRisk(age);
            return Optional.of(Interval.poisson(0, confidence).map(count -> count / systems))
                    .filter(limits -> systems > 0);
        }
        FleetVariance variance = variance(age);
        if (variance.systems() < 2) {
            return Optional.of(Interval.poisson(value, confidence));
        }
        // The count that has the same relative variance; it is the real one while no system enters or leaves.
        double count = value * value / variance.poisson();
        Interval ifAlike = Interval.poisson(count, confidence).map(limit -> limit * value / count);
        return Optional.of(variance.limits(value, ifAlike, confidence));
    }

    /** The greatest age at which enough systems were observed to speak for the fleet. */
    public double wellObservedAge() {
        double[] ages = mean.risk().changes();
        double[] present = mean.risk().atRiskAt(ages);
        double enough = enough(present);
        return IntStream.range(0, ages.length)
                .filter(i -> present[i] >= enough)
                .mapToDouble(i -> ages[i])
                .max()
                .orElse(fleet.end());
    }

    /** Half of the most that were ever observed at once and, if there were two, no fewer. */
    private static double enough(double[] present) {
        double most = Arrays.stream(present).max().orElse(0);
        return Math.max(Math.min(2, most), most / 2);
    }

    /** Over the systems that had entered by this age. */
    private FleetVariance variance(double age) {
        RiskTable risk = mean.risk();
        DoubleUnaryOperator poisson = at -> Math.pow(mean.standardError(at), 2);
        double squares = 0;
        int systems = 0;
        for (History system : fleet.systems()) {
            double own = system.failures().sum(time -> time <= age ? 1 / risk.atRisk(risk.indexAt(time)) : 0);
            squares += Math.pow(own - system.observed().increase(poisson, age), 2);
            systems += system.observed().entry() == 0 || system.observed().entry() < age ? 1 : 0;
        }
        return new FleetVariance(poisson.applyAsDouble(age), systems < 2 ? 0 : squares, systems);
    }

    /** The fewest systems under observation at any observed age up to this one; 0 before the first entry. */
    private double fewestAtRisk(double age) {
        RiskTable risk = mean.risk();
        if (!fleet.hasLateEntry()) {
            return risk.atRiskAt(age);
        }
        double[] ages = DoubleStream.concat(Arrays.stream(risk.changes()).filter(at -> at < age), DoubleStream.of(age))
                .toArray();
        return Arrays.stream(risk.atRiskAt(ages))
                .filter(systems -> systems > 0)
                .min()
                .orElse(0);
    }
}
