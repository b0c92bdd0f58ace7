package org.fiable.validation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.Simulation;

/**
 * One row of the study of bounds.
 *
 * @param experiment one simulated test, with a trial for each column; empty if it gave no estimate
 */
public record BoundRow(String label, Function<UniformRandomProvider, List<Trial>> experiment) {

    /** The percentages of tests in which a lower and an upper bound held. */
    public record Sides(double lower, double upper) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.1f / %.1f", lower, upper);
        }
    }

    /** @param methods how often each method gave the limits */
    public record Measured(List<Sides> columns, Map<IntervalMethod, Long> methods) {
        public List<Double> everySide() {
            return columns.stream()
                    .flatMap(sides -> Stream.of(sides.lower, sides.upper))
                    .toList();
        }

        /** The percentage of intervals in which r* gave way to another method, on either side. */
        double fallBack() {
            double all = methods.values().stream().mapToLong(Long::longValue).sum();
            long modified = methods.getOrDefault(IntervalMethod.MODIFIED, 0L);
            return modified == 0 ? Double.NaN : 100 * (1 - modified / all);
        }
    }

    public Measured measure(int runs) {
        List<List<Trial>> all = Simulation.of(20_260_101, runs)
                .repeat(random -> Optional.of(experiment.apply(random)).filter(trials -> !trials.isEmpty()));
        return new Measured(
                IntStream.range(0, all.isEmpty() ? 0 : all.get(0).size())
                        .mapToObj(i -> new Sides(share(all, i, Trial::lowerHolds), share(all, i, Trial::upperHolds)))
                        .toList(),
                all.stream()
                        .flatMap(List::stream)
                        .flatMap(trial -> trial.limits().stream())
                        .collect(Collectors.groupingBy(Interval::method, Collectors.counting())));
    }

    private static double share(List<List<Trial>> all, int column, Predicate<Trial> holds) {
        return 100.0 * all.stream().map(run -> run.get(column)).filter(holds).count() / all.size();
    }
}
