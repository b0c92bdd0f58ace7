package org.fiable.stats.decision;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.Tally;

/**
 * The failures to come among units that are still working, each running the same time more.
 *
 * <p>Source: Escobar and Meeker 1999, Technometrics 41.
 */
public record SurvivorForecast(Tally survivors) {
    private static final int MOST_AGES = 150;

    /** Σ(1 − R(t + h)/R(t)). */
    public double expected(Law law, double ahead) {
        return survivors.sum(age -> chance(law, age, age + ahead));
    }

    /** For each of some increasing lengths, the sorted simulated counts: a law is drawn from the confidence distribution, then the failures under it. */
    public double[][] simulate(List<Law> laws, double[] lengths, Simulation simulation) {
        Tally ages = merged();
        int last = lengths.length - 1;
        List<double[]> runs = simulation.repeat(random -> {
            Law law = laws.get(random.nextInt(laws.size()));
            double[] counts = new double[lengths.length];
            for (int i = 0; i < ages.size(); i++) {
                double failed = ages.count(i);
                double later = 1;
                // Binomial thinning: a unit failed by one horizon had failed by the earlier one with chance
                // F(earlier)/F(later).
                for (int k = last; k >= 0 && failed > 0; k--) {
                    double now = chance(law, ages.time(i), ages.time(i) + lengths[k]);
                    failed = Simulation.binomial(failed, now / later, random);
                    counts[k] += failed;
                    later = now;
                }
            }
            return Optional.of(counts);
        });
        return IntStream.rangeClosed(0, last)
                .mapToObj(k -> runs.stream().mapToDouble(run -> run[k]).sorted().toArray())
                .toArray(double[][]::new);
    }

    /** Prediction limits from sorted simulated counts. */
    public static Interval limits(double[] counts, Confidence confidence) {
        return Interval.of(p -> Math.rint(Simulation.quantile(counts, p)), confidence, IntervalMethod.PREDICTION);
    }

    static double chance(Law law, double age, double until) {
        double spent = law.cumulativeHazard(age);
        return Double.isInfinite(spent) ? 1 : -Math.expm1(spent - law.cumulativeHazard(until));
    }

    /** Neighbouring ages taken together at their mean, when there are too many to simulate one by one. */
    Tally merged() {
        if (survivors.size() <= MOST_AGES) {
            return survivors;
        }
        double[] counts = new double[MOST_AGES];
        double[] sums = new double[MOST_AGES];
        for (int i = 0; i < survivors.size(); i++) {
            int group = (int) ((long) i * MOST_AGES / survivors.size());
            counts[group] += survivors.count(i);
            sums[group] += survivors.count(i) * survivors.time(i);
        }
        var merged = new Tally.Builder();
        IntStream.range(0, MOST_AGES).forEach(group -> merged.add(sums[group] / counts[group], counts[group]));
        return merged.build();
    }
}
