package org.fiable.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.sample.Tally;

/** A way of running a test, for simulations that are independent of the product's own. */
public record Experiment(
        String name, PlanKind kind, Function<DoubleSupplier, Function<UniformRandomProvider, List<Observation>>> rows) {
    /** Draws lifetimes by inverting the law. */
    public LifeTest draw(Law law, UniformRandomProvider random, int fewestFailures) {
        while (true) {
            List<Observation> drawn =
                    rows.apply(() -> law.quantile(random.nextDouble())).apply(random);
            if (drawn.stream().filter(row -> !row.isSuspension()).count() >= fewestFailures) {
                return TestPlan.of(kind).apply(drawn);
            }
        }
    }

    public static Experiment complete(int units) {
        return typeTwo("Complete, n = " + units, PlanKind.COMPLETE, units, units);
    }

    public static Experiment typeTwo(int units, int failures) {
        return typeTwo("Type II, n = " + units + ", r = " + failures, PlanKind.TYPE2, units, failures);
    }

    private static Experiment typeTwo(String name, PlanKind kind, int units, int failures) {
        return new Experiment(name, kind, life -> random -> {
            double[] lives = DoubleStream.generate(life).limit(units).sorted().toArray();
            return Arrays.stream(lives)
                    .mapToObj(time -> censored(time, lives[failures - 1], ""))
                    .toList();
        });
    }

    public static Experiment typeOne(Law law, int units, double share) {
        double stop = law.quantile(share);
        return new Experiment(
                "Type I, n = " + units + ", " + Math.round(100 * share) + "% fail",
                PlanKind.TYPE1,
                life -> random -> Stream.concat(
                                DoubleStream.generate(life).limit(units).mapToObj(time -> censored(time, stop, "")),
                                Stream.of(new Observation(0, stop, Double.POSITIVE_INFINITY, 0, 0, "")))
                        .toList());
    }

    /** Each unit is stopped at a time that is uniform up to this quantile of the law. */
    public static Experiment multi(Law law, int units, double reach, String about) {
        return new Experiment(
                "Multi-censored, n = " + units + ", " + about,
                PlanKind.MULTI,
                life -> random -> DoubleStream.generate(life)
                        .limit(units)
                        .mapToObj(time -> censored(time, law.quantile(reach) * (1 - random.nextDouble()), ""))
                        .toList());
    }

    /** Every unit is stopped at this time, which may be infinite. */
    public static Experiment stopped(int units, double stop) {
        return new Experiment(
                "Stopped, n = " + units,
                PlanKind.MULTI,
                life -> random -> DoubleStream.generate(life)
                        .limit(units)
                        .mapToObj(time -> censored(time, stop, ""))
                        .toList());
    }

    /** Units that have lived to an age of up to the law's 63rd percentile are each watched for a third of that. */
    public static Experiment lateEntry(Law law, int units) {
        double scale = law.timeAtHazard(1);
        return new Experiment("Late entry, n = " + units, PlanKind.MULTI, life -> random -> {
            List<Observation> rows = new ArrayList<>();
            while (rows.size() < units) {
                double time = life.getAsDouble();
                double entry = scale * (1 + 8 * random.nextDouble()) / 9;
                Observation seen = censored(time, entry + scale / 3, "");
                if (time > entry) {
                    rows.add(new Observation(0, seen.lower(), seen.upper(), 1, entry, ""));
                }
            }
            return rows;
        });
    }

    public static Experiment replaced(int positions, double stop) {
        return new Experiment(
                "Type I with replacement, " + positions + " positions", PlanKind.TYPE1_REPLACED, life -> random -> {
                    List<Observation> rows = new ArrayList<>();
                    for (int position = 0; position < positions; position++) {
                        for (double clock = life.getAsDouble(); clock <= stop; clock += life.getAsDouble()) {
                            rows.add(Observation.failure(0, clock, "p" + position));
                        }
                        rows.add(Observation.suspension(0, stop, "p" + position));
                    }
                    return rows;
                });
    }

    /** Every unit is inspected at these times. */
    public static Experiment inspected(int units, double... visits) {
        return new Experiment(
                "Inspected " + visits.length + " times, n = " + units,
                PlanKind.MULTI,
                life -> random -> DoubleStream.generate(life)
                        .limit(units)
                        .mapToObj(time -> {
                            int passed = Tally.floor(visits, time);
                            return new Observation(
                                    0,
                                    passed < 0 ? 0 : visits[passed],
                                    passed + 1 < visits.length ? visits[passed + 1] : Double.POSITIVE_INFINITY,
                                    1,
                                    0,
                                    "");
                        })
                        .toList());
    }

    private static Observation censored(double time, double stop, String position) {
        return time <= stop ? Observation.failure(0, time, position) : Observation.suspension(0, stop, position);
    }
}
