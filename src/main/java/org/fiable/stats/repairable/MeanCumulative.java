package org.fiable.stats.repairable;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fiable.stats.empirical.NelsonAalen;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.sample.RiskTable;

/**
 * The mean number of failures per system by each age, without a model.
 *
 * <p>Source: Lawless and Nadeau 1995, Technometrics 37.
 */
public final class MeanCumulative {
    /** The robust variance needs a fair number of systems; for fewer it is far too small. */
    public static final int FEWEST_FOR_ROBUST = 8;

    private final Fleet fleet;
    private final NelsonAalen mean;

    public MeanCumulative(Fleet fleet) {
        this.fleet = fleet;
        mean = new NelsonAalen(fleet.risk());
    }

    public NelsonAalen estimate() {
        return mean;
    }

    /** Lawless and Nadeau's robust error for a fleet; √(Σd/Y²) for a handful of systems. */
    public double standardError(double age) {
        if (!isRobust() || age > fleet.end()) {
            return mean.standardError(age);
        }
        RiskTable risk = mean.risk();
        double variance = 0;
        for (History system : fleet.systems()) {
            double own = system.failures().sum(time -> time <= age ? 1 / risk.atRisk(risk.indexAt(time)) : 0);
            variance += Math.pow(own - system.observed().increase(at -> Math.pow(mean.standardError(at), 2), age), 2);
        }
        return Math.sqrt(variance);
    }

    /** Poisson limits for one system, or before any failure; otherwise normal limits on the log scale. */
    public Optional<Interval> limits(double age, Confidence confidence) {
        double value = mean.at(age);
        if (Double.isNaN(value)) {
            return Optional.empty();
        }
        if (fleet.isSingle() || value == 0) {
            double systems = fewestAtRisk(age);
            if (systems == 0) {
                return Optional.empty();
            }
            return Optional.of(Interval.poisson(value, confidence).map(count -> count / systems));
        }
        return Optional.of(Interval.logNormal(
                value, standardError(age), confidence, isRobust() ? IntervalMethod.ROBUST : IntervalMethod.LOG));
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

    private boolean isRobust() {
        return fleet.systems().size() >= FEWEST_FOR_ROBUST;
    }
}
