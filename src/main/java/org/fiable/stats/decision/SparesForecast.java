package org.fiable.stats.decision;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.Tally;

/**
 * The spares used within a horizon: the failures of the units in service, of units yet to be installed, and of all
 * their replacements. A first failure at s counts 1 + M(h − s), where M is the renewal function.
 *
 * <p>Source: Cox 1962, Renewal Theory, chapter 4.
 *
 * @param arrivals new units, put into service at an even pace over the horizon
 */
public record SparesForecast(SurvivorForecast inService, double arrivals, double horizon) {
    private static final int FINE_STEPS = 1000;
    private static final int COARSE_STEPS = 40;
    /** Past this many spares, following each through every simulated future would cost too much. */
    private static final double MOST_FOLLOWED = 300;

    private static final int MOST_RENEWALS_FOLLOWED = 100;

    public double expected(Law law) {
        return inService.expected(law, horizon) + further(law, inService.merged(), FINE_STEPS);
    }

    /** The expected failures of all but the units now in service. */
    private double further(Law law, Tally ages, int steps) {
        var renewals = new Renewals(law, horizon, steps);
        double[] spent = IntStream.range(0, ages.size())
                .mapToDouble(i -> law.cumulativeHazard(ages.time(i)))
                .toArray();
        double sum = 0;
        double before = 0;
        for (int k = 1; k <= steps; k++) {
            double failed = 0;
            for (int i = 0; i < spent.length; i++) {
                failed += ages.count(i)
                        * (Double.isInfinite(spent[i])
                                ? 1
                                : -Math.expm1(spent[i] - law.cumulativeHazard(ages.time(i) + horizon * k / steps)));
            }
            sum += (failed - before + arrivals / steps) * renewals.by(horizon * (steps - k + 0.5) / steps);
            before = failed;
        }
        return sum;
    }

    /** The sorted counts of simulated futures: a law is drawn from the confidence distribution, then the failures under it. */
    public double[] simulate(Law fitted, List<Law> laws, Simulation simulation) {
        Tally ages = inService.merged();
        double further = further(fitted, ages, FINE_STEPS);
        boolean few = inService.expected(fitted, horizon) + further + arrivals <= MOST_FOLLOWED;
        double coarse = few ? 0 : further(fitted, ages, COARSE_STEPS);
        double correction = coarse > 0 ? further / coarse : 1;
        return simulation
                .repeat(random -> {
                    Law law = laws.get(random.nextInt(laws.size()));
                    return Optional.of(few ? followed(law, ages, random) : approximated(law, ages, correction, random));
                })
                .stream()
                .mapToDouble(count -> count.isNaN() ? Double.POSITIVE_INFINITY : count)
                .sorted()
                .toArray();
    }

    private double followed(Law law, Tally ages, UniformRandomProvider random) {
        double count = 0;
        for (int i = 0; i < ages.size(); i++) {
            double age = ages.time(i);
            double chance = SurvivorForecast.chance(law, age, age + horizon);
            double failed = Simulation.binomial(ages.count(i), chance, random);
            double followed = Math.min(failed, MOST_FOLLOWED);
            count += failed;
            for (int unit = 0; unit < followed; unit++) {
                double first =
                        law.timeAtHazard(law.cumulativeHazard(age) - Math.log1p(-chance * random.nextDouble())) - age;
                count += renewals(law, first < horizon ? horizon - first : chance < 1 ? 0 : horizon, random)
                        * failed
                        / followed;
            }
        }
        for (int unit = 0; unit < arrivals; unit++) {
            count += renewals(law, horizon * (unit + 0.5) / arrivals, random);
        }
        return Math.rint(count);
    }

    /** A long run of failures is carried on at its own pace. */
    private static double renewals(Law law, double length, UniformRandomProvider random) {
        double atBirth = law.cumulativeHazard(0);
        double clock = 0;
        for (int count = 0; count < MOST_RENEWALS_FOLLOWED; count++) {
            clock += law.timeAtHazard(atBirth + Simulation.exponential(random));
            if (!(clock <= length)) {
                return count;
            }
        }
        return MOST_RENEWALS_FOLLOWED * length / clock;
    }

    /** The first failures are drawn, and the rest are taken as normal, with no less than the Poisson variance. */
    private double approximated(Law law, Tally ages, double correction, UniformRandomProvider random) {
        double first = 0;
        double due = 0;
        for (int i = 0; i < ages.size(); i++) {
            double chance = SurvivorForecast.chance(law, ages.time(i), ages.time(i) + horizon);
            first += Simulation.binomial(ages.count(i), chance, random);
            due += ages.count(i) * chance;
        }
        double further = correction * further(law, ages, COARSE_STEPS);
        double each = further / Math.max(1, due + arrivals);
        // The variance of a count of renewals is at most 1 + 2M times its mean, and tends to the squared CV times it.
        double variation = Math.pow(law.standardDeviation() / law.mean(), 2);
        double dispersion = Math.max(1, variation < 1 + 2 * each ? variation : 1 + 2 * each);
        double noise =
                Math.sqrt(dispersion * further) * Special.normalQuantile(Math.exp(-Simulation.exponential(random)));
        return first + Math.rint(Math.max(0, further + each * (first - due) + noise));
    }

    /** The smallest stock that is enough in this share of sorted simulated futures. */
    public static double stock(double[] counts, double serviceLevel) {
        return counts[(int) Math.min(counts.length - 1, Math.ceil(serviceLevel * (counts.length + 1) - 1e-9) - 1)];
    }
}
