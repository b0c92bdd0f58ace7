package org.fiable.stats.decision;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.Tally;

/**
 * The returns of each coming period, from the units that are out and those still to be shipped. A unit comes back at
 * most once, and only while it is covered.
 *
 * <p>Source: Escobar and Meeker 1999, Technometrics 41.
 *
 * @param out the present ages of the units that have not come back
 * @param future the units still to be shipped, by how long from now
 * @param cover the age at which cover ends; may be infinite
 */
public record WarrantyForecast(Tally out, Tally future, double period, int periods, double cover) {
    /** So many units of one age, which is negative before they are shipped. */
    private record Cohort(double age, double count) {}

    /** Simulated counts, each sorted: of every period, and of all the periods up to it. */
    public record Futures(List<double[]> each, List<double[]> soFar) {}

    /** The mean returns of each period. */
    public double[] expected(Law law) {
        return returns(law, cohorts(covered()), (left, chance) -> left * chance, 0);
    }

    /** The same, for those that come at ages past this one. */
    public double expectedPast(Law law, double age) {
        return Arrays.stream(returns(
                        law, cohorts(new SurvivorForecast(covered()).merged()), (left, chance) -> left * chance, age))
                .sum();
    }

    /** Each future draws a law from the confidence distribution, then the returns under it. */
    public Futures simulate(List<Law> laws, Simulation simulation) {
        List<Cohort> cohorts = cohorts(new SurvivorForecast(covered()).merged());
        List<double[]> runs = simulation.repeat(random -> Optional.of(returns(
                laws.get(random.nextInt(laws.size())),
                cohorts,
                (left, chance) -> Simulation.binomial(left, chance, random),
                0)));
        List<double[]> each = sortedByPeriod(runs);
        runs.forEach(run -> Arrays.parallelPrefix(run, Double::sum));
        return new Futures(each, sortedByPeriod(runs));
    }

    /** The units that can still come back. */
    public Tally covered() {
        var ages = new Tally.Builder();
        IntStream.range(0, out.size())
                .filter(i -> out.time(i) < cover)
                .forEach(i -> ages.add(out.time(i), out.count(i)));
        return ages.build();
    }

    private List<double[]> sortedByPeriod(List<double[]> runs) {
        return IntStream.range(0, periods)
                .mapToObj(k -> runs.stream().mapToDouble(run -> run[k]).sorted().toArray())
                .toList();
    }

    private List<Cohort> cohorts(Tally ages) {
        return Stream.concat(
                        IntStream.range(0, ages.size()).mapToObj(i -> new Cohort(ages.time(i), ages.count(i))),
                        IntStream.range(0, future.size()).mapToObj(i -> new Cohort(-future.time(i), future.count(i))))
                .toList();
    }

    /** Follows each cohort through the periods, and counts the returns of those that end past an age. */
    private double[] returns(Law law, List<Cohort> cohorts, DoubleBinaryOperator returning, double past) {
        double[] counts = new double[periods];
        for (Cohort cohort : cohorts) {
            double left = cohort.count;
            double spent = cohort.age > 0 ? law.cumulativeHazard(cohort.age) : 0;
            for (int k = 0; k < periods && cohort.age + k * period < cover; k++) {
                double age = Math.min(cover, cohort.age + (k + 1) * period);
                if (age > 0) {
                    double hazard = law.cumulativeHazard(age);
                    double back =
                            returning.applyAsDouble(left, Double.isInfinite(spent) ? 1 : -Math.expm1(spent - hazard));
                    counts[k] += age > past ? back : 0;
                    left -= back;
                    spent = hazard;
                }
            }
        }
        return counts;
    }
}
