package org.fiable.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.history.ObservedAges;
import org.fiable.stats.history.ObservedAges.Window;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.repairable.ProcessLimits;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.stats.sample.Tally;
import org.fiable.stats.trend.CrowFitTest;
import org.fiable.stats.trend.TrendTests;

/** One-sided 95% bounds and 5% tests, for repaired systems that enter late. */
public final class LateEntryLevels {
    private static final Confidence ONE_SIDED = new Confidence(0.95, Confidence.Sides.LOWER);
    private static final double SHAPE = 1.8;

    /** When each system is observed, and how many failures are expected in all. */
    public record Layout(String name, double failures, List<ObservedAges> systems) {
        double scale(double shape) {
            return failures
                    / systems.stream()
                            .mapToDouble(ages -> ages.increase(t -> Math.pow(t, shape), ages.end()))
                            .sum();
        }

        /** Runs each system from new under Λ = a·t^β, and keeps the failures that are seen. */
        Fleet draw(double shape, UniformRandomProvider random) {
            double scale = scale(shape);
            List<History> histories = new ArrayList<>();
            for (ObservedAges ages : systems) {
                var seen = new Tally.Builder();
                for (double sum = 0, age = 0; age <= ages.end(); ) {
                    sum -= Math.log(1 - random.nextDouble());
                    double time = Math.pow(sum / scale, 1 / shape);
                    seen.add(time, ages.windows().stream().anyMatch(w -> w.from() < time && time <= w.to()) ? 1 : 0);
                    age = time;
                }
                histories.add(new History("", seen.build(), List.of(), ages, true));
            }
            return Fleet.of(histories);
        }
    }

    public static final List<Layout> LAYOUTS = List.of(
            new Layout(
                    "One system seen from 20% of its age, 30 failures", 30, List.of(ObservedAges.between(200, 1000))),
            new Layout(
                    "8 systems with staggered entries, 20 failures",
                    20,
                    IntStream.range(0, 8)
                            .mapToObj(k -> ObservedAges.between(100.0 * (k + 1), 100.0 * k + 600))
                            .toList()),
            new Layout(
                    "5 late systems with a hole each, 60 failures",
                    60,
                    IntStream.range(1, 6)
                            .mapToObj(k -> new ObservedAges(
                                    List.of(new Window(60.0 * k, 400), new Window(400 + 50.0 * k, 1000))))
                            .toList()));

    private LateEntryLevels() {}

    private static Optional<ProcessLimits> limits(ProcessModel model, Fleet fleet) {
        return model.fit(fleet).ifFound().map(fit -> new ProcessLimits(model, fit, fleet, ONE_SIDED, Optional.empty()));
    }

    static Stream<Boolean> sides(Optional<Interval> limits, double truth) {
        return Stream.of(
                limits.map(found -> found.lower() <= truth).orElse(null),
                limits.map(found -> truth <= found.upper()).orElse(null));
    }

    /** How often the lower and the upper bound hold: Crow's shape, Crow's intensity now, and a constant rate. */
    public static List<Double> bounds(Layout layout, int runs) {
        return Shares.of(runs, random -> {
            Fleet fleet = layout.draw(SHAPE, random);
            Optional<ProcessLimits> crow = limits(ProcessModel.CROW, fleet);
            return Stream.of(
                            sides(crow.flatMap(found -> found.parameter(0)), SHAPE),
                            sides(
                                    crow.flatMap(ProcessLimits::intensity),
                                    layout.scale(SHAPE) * SHAPE * Math.pow(fleet.end(), SHAPE - 1)),
                            sides(
                                    limits(ProcessModel.HPP, layout.draw(1, random))
                                            .flatMap(found -> found.parameter(0)),
                                    layout.scale(1)))
                    .flatMap(Function.identity())
                    .toList();
        });
    }

    /** How often a constant rate is rejected: each trend test for improving and for worsening, then homogeneity. */
    public static List<Double> trends(Layout layout, int runs) {
        return Shares.of(runs, random -> {
            Fleet fleet = layout.draw(1, random);
            List<Boolean> rejected = new ArrayList<>();
            for (Optional<TrendTests.Trend> test : List.of(
                    TrendTests.laplace(fleet), TrendTests.militaryHandbook(fleet), TrendTests.lewisRobinson(fleet))) {
                rejected.add(test.map(found -> found.pImproving() <= 0.05).orElse(null));
                rejected.add(test.map(found -> found.pWorsening() <= 0.05).orElse(null));
            }
            rejected.add(TrendTests.homogeneity(fleet, 4).p() <= 0.05);
            return rejected;
        });
    }

    /** How often the fit test rejects a true power law. */
    public static List<Double> fitTest(Layout layout, int runs) {
        return Shares.of(
                runs,
                random -> Arrays.asList(
                        new CrowFitTest(layout.draw(SHAPE, random)).pValue(Simulation.of(random.nextLong(), 39))
                                <= 0.05));
    }

    static void print(int runs) {
        Shares.header(
                "Late entry: bounds",
                "Crow β, lower",
                "Upper",
                "Crow intensity, lower",
                "Upper",
                "Constant rate, lower",
                "Upper");
        LAYOUTS.forEach(layout -> Shares.row(layout.name, bounds(layout, runs)));
        Shares.header(
                "Late entry: tests",
                "Laplace, improving",
                "Worsening",
                "MIL-HDBK-189, improving",
                "Worsening",
                "Lewis–Robinson, improving",
                "Worsening",
                "Homogeneity",
                "Crow fit");
        LAYOUTS.forEach(layout -> Shares.row(
                layout.name,
                Stream.concat(trends(layout, runs).stream(), fitTest(layout, runs).stream())
                        .toList()));
    }
}
