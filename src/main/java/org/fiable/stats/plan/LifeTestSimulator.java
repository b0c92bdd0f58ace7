package org.fiable.stats.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;

/**
 * A test to be run on simulated units, giving rows as a test engineer would write them.
 *
 * @param failures for a type II plan, overall; for multi-censored type II, at each position
 * @param stop for a type I plan; in a multi-censored one each unit stops at a time spread evenly from a quarter of it up to it
 */
public record LifeTestSimulator(PlanKind kind, int units, int failures, double stop) {
    private record Due(int position, double time) {}

    /** The rows of one simulated test, each time being rounded as it is written down. */
    public List<Observation> run(Law law, DoubleUnaryOperator rounded, UniformRandomProvider random) {
        double spent = law.cumulativeHazard(0);
        DoubleUnaryOperator next = clock -> rounded.applyAsDouble(
                clock + rounded.applyAsDouble(law.timeAtHazard(spent + Simulation.exponential(random))));
        boolean ownStops = kind == PlanKind.MULTI || kind == PlanKind.MULTI_REPLACED;
        double[] ends = DoubleStream.generate(() -> kind.isFailureStopped()
                        ? Double.POSITIVE_INFINITY
                        : ownStops ? rounded.applyAsDouble(stop * (0.25 + 0.75 * random.nextDouble())) : stop)
                .limit(units)
                .toArray();
        var running = new PriorityQueue<>(Comparator.comparingDouble(Due::time).thenComparingInt(Due::position));
        IntStream.range(0, units).forEach(position -> running.add(new Due(position, next.applyAsDouble(0))));
        List<Observation> rows = new ArrayList<>();
        int[] counts = new int[units];
        double lastFailure = 0;
        int failed = 0;
        while (!running.isEmpty()) {
            Due due = running.remove();
            String label = String.valueOf(due.position + 1);
            boolean over = (kind == PlanKind.TYPE2 || kind == PlanKind.TYPE2_REPLACED) && failed == failures;
            if (over || due.time > ends[due.position]) {
                rows.add(Observation.suspension(-1, over ? lastFailure : ends[due.position], label));
            } else {
                rows.add(Observation.failure(-1, due.time, label));
                lastFailure = due.time;
                failed++;
                boolean done = !kind.hasReplacement()
                        || (kind == PlanKind.MULTI_TYPE2_REPLACED && ++counts[due.position] == failures);
                if (!done) {
                    running.add(new Due(due.position, next.applyAsDouble(due.time)));
                }
            }
        }
        rows.sort(Comparator.comparingInt(row -> Integer.parseInt(row.position())));
        return rows;
    }

    /** The test that these rows are. */
    public LifeTest reduce(List<Observation> rows) {
        boolean oneStop = kind == PlanKind.TYPE1 || kind == PlanKind.TYPE1_REPLACED;
        return new TestPlan(kind, OptionalDouble.empty(), oneStop ? OptionalDouble.of(stop) : OptionalDouble.empty())
                .apply(rows);
    }

    /** About how many rows one run gives. */
    public double size(Law law) {
        if (!kind.hasReplacement()) {
            return units;
        }
        return kind == PlanKind.TYPE2_REPLACED
                ? units + failures
                : (double) units
                        * (kind.isFailureStopped()
                                ? failures
                                : 1 + stop / law.timeAtHazard(law.cumulativeHazard(0) + 0.7));
    }
}
