package org.fiable.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.fiable.analysis.Option;
import org.fiable.stats.decision.Interference;
import org.fiable.stats.decision.SurvivorForecast;
import org.fiable.stats.decision.WarrantyForecast;
import org.fiable.stats.fit.limits.Uncertainties;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.uncertainty.JointLimits;
import org.fiable.stats.fit.uncertainty.Uncertainty;
import org.fiable.stats.goodness.CohortTest;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.repairable.Forecast;
import org.fiable.stats.repairable.ProcessLimits;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.stats.repairable.VirtualAgeProcess;
import org.fiable.stats.sample.Tally;

/** How often the bounds on warranty returns, on stress against strength and on imperfect repair hold. */
public final class FieldBounds {
    private static final int AHEAD = 6;

    private FieldBounds() {}

    /** Each month's shipment, with its returns in each month of age, as far as so many months past the end of the record. */
    public static List<double[]> returns(Law law, int months, double shipped, int ahead, UniformRandomProvider random) {
        return IntStream.range(0, months)
                .mapToObj(month -> {
                    double[] counts = new double[months - month + ahead];
                    double left = shipped;
                    for (int k = 0; k < counts.length; k++) {
                        counts[k] = BinomialDistribution.of((int) left, 1 - law.reliability(k + 1) / law.reliability(k))
                                .createSampler(random)
                                .sample();
                        left -= counts[k];
                    }
                    return counts;
                })
                .toList();
    }

    private static BoundRow warranty(Law truth, int months, double shipped, String about) {
        return new BoundRow(months + " shipments of " + (int) shipped + ", " + about, random -> {
            List<Observation> rows = new ArrayList<>();
            var out = new Tally.Builder();
            double[] later = new double[AHEAD];
            for (double[] counts : returns(truth, months, shipped, AHEAD, random)) {
                int age = counts.length - AHEAD;
                IntStream.range(0, age)
                        .filter(k -> counts[k] > 0)
                        .forEach(k -> rows.add(new Observation(0, k, k + 1, counts[k], 0, "")));
                double left = shipped - Arrays.stream(counts, 0, age).sum();
                rows.add(new Observation(0, age, Double.POSITIVE_INFINITY, left, 0, ""));
                out.add(age, left);
                Arrays.setAll(later, k -> later[k] + counts[age + k]);
            }
            LifeTest test = TestPlan.of(PlanKind.MULTI).apply(rows);
            return LifeModel.WEIBULL
                    .fit(test.lifetimes().orElseThrow())
                    .ifFound()
                    .map(fit -> new WarrantyForecast(out.build(), Tally.EMPTY, 1, AHEAD, Double.POSITIVE_INFINITY)
                            .simulate(
                                    Uncertainties.of(LifeModel.WEIBULL, fit, test)
                                            .draws()
                                            .get(),
                                    Simulation.of(random.nextLong(), 199)))
                    .map(futures -> List.of(
                            Trial.of(SurvivorForecast.limits(futures.each().get(0), Trial.LEVEL), later[0]),
                            Trial.of(
                                    SurvivorForecast.limits(futures.each().get(AHEAD - 1), Trial.LEVEL),
                                    later[AHEAD - 1]),
                            Trial.of(
                                    SurvivorForecast.limits(futures.soFar().get(AHEAD - 1), Trial.LEVEL),
                                    Arrays.stream(later).sum())))
                    .orElse(List.of());
        });
    }

    private static BoundRow interference(String label, int stresses, int strengths) {
        Law stress = LifeModel.LOGNORMAL.law(5.3, 0.18);
        Law strength = LocationScaleLaw.weibull(14, 380);
        double truth = new Interference(stress, strength).odds();
        return new BoundRow(label, random -> {
            List<Uncertainty> fits = Stream.concat(
                            Stream.of(fitted(LifeModel.WEIBULL, strength, strengths, random)),
                            IntStream.of(stresses)
                                    .filter(n -> n > 0)
                                    .mapToObj(n -> fitted(LifeModel.LOGNORMAL, stress, n, random)))
                    .toList();
            return List.of(new Trial(
                    new JointLimits(fits, Trial.LEVEL, Simulation.of(1, 999))
                            .of(laws -> new Interference(stresses > 0 ? laws.get(1) : stress, laws.get(0)).odds()),
                    truth));
        });
    }

    private static Uncertainty fitted(LifeModel model, Law truth, int units, UniformRandomProvider random) {
        LifeTest test = Experiment.complete(units).draw(truth, random, 2);
        return Uncertainties.of(
                model, model.fit(test.lifetimes().orElseThrow()).ifFound().orElseThrow(), test);
    }

    /** A system's failure times, up to an age, under imperfect repair with a Weibull scale of 1. */
    public static double[] repairs(
            ProcessModel model, double shape, double q, double end, UniformRandomProvider random) {
        DoubleStream.Builder times = DoubleStream.builder();
        double virtual = 0;
        double clock = 0;
        while (true) {
            double gap = Math.pow(Math.pow(virtual, shape) + Simulation.exponential(random), 1 / shape) - virtual;
            clock += gap;
            if (clock > end) {
                return times.build().toArray();
            }
            times.add(clock);
            virtual = model == ProcessModel.KIJIMA1 ? virtual + q * gap : q * (virtual + gap);
        }
    }

    private static BoundRow repair(ProcessModel model, double q, int systems, double end, String about) {
        double shape = 2.5;
        return new BoundRow(Option.id(model) + ", q = " + q + ", " + about, random -> {
            List<double[]> times = Stream.generate(() -> repairs(model, shape, q, 1.3 * end, random))
                    .limit(systems)
                    .toList();
            Fleet fleet = Fleet.of(times.stream()
                    .map(own -> History.toTime(
                            "",
                            end,
                            Arrays.stream(own).filter(time -> time <= end).toArray()))
                    .toList());
            return model.fit(fleet)
                    .ifFound()
                    .map(fit -> {
                        var limits = new ProcessLimits(model, fit, fleet, Trial.LEVEL, Optional.empty());
                        var truth = new VirtualAgeProcess(
                                model.repair().orElseThrow(), q, LocationScaleLaw.weibull(shape, 1));
                        return List.of(
                                new Trial(limits.parameter(0), shape),
                                new Trial(limits.parameter(1), 1),
                                new Trial(limits.parameter(2), q),
                                new Trial(limits.intensity(), truth.intensity(fleet.lead())),
                                Trial.of(
                                        new Forecast(
                                                        fit,
                                                        fleet,
                                                        new double[] {0.3 * end},
                                                        Simulation.of(random.nextLong(), 199))
                                                .limits(0, Trial.LEVEL),
                                        times.stream()
                                                        .mapToDouble(own -> own.length)
                                                        .sum()
                                                - fleet.count()));
                    })
                    .orElse(List.of());
        });
    }

    /** How often some shipment is flagged as worse, and how often the fourth is, when its hazard is so many times the others'. */
    public static List<Double> flagged(int months, double shipped, double factor, int runs) {
        return Shares.of(runs, random -> {
            List<double[]> counts =
                    new ArrayList<>(returns(LocationScaleLaw.weibull(1.5, 70), months, shipped, 0, random));
            counts.set(
                    3,
                    returns(
                                    LocationScaleLaw.weibull(1.5, 70 / Math.pow(factor, 1 / 1.5)),
                                    months - 3,
                                    shipped,
                                    0,
                                    random)
                            .get(0));
            List<CohortTest> tests = CohortTest.of(
                    DoubleStream.generate(() -> shipped).limit(months).toArray(), counts);
            return List.of(
                    tests.stream().anyMatch(test -> test.p() * months < 0.05),
                    tests.get(3).p() * months < 0.05);
        });
    }

    static void printTests(int runs) {
        Shares.header("A worse shipment", "Any flagged", "The fourth flagged");
        Shares.row("8 like shipments of 100", flagged(8, 100, 1, runs));
        Shares.row("8 like shipments of 1,200", flagged(8, 1200, 1, runs));
        Shares.row("24 like shipments of 1,200", flagged(24, 1200, 1, runs));
        Shares.row("8 shipments of 1,200, the fourth twice as bad", flagged(8, 1200, 2, runs));
    }

    static List<BoundTable> tables() {
        return List.of(
                new BoundTable(
                        "Warranty returns",
                        List.of("Next month", "Sixth month", "All six"),
                        1_000,
                        List.of(
                                warranty(LocationScaleLaw.weibull(1.4, 15), 3, 130, "about 20 returns"),
                                warranty(LocationScaleLaw.weibull(1.5, 70), 8, 1200, "about 200 returns"),
                                warranty(LocationScaleLaw.weibull(0.7, 3000), 12, 5000, "early failures"))),
                new BoundTable(
                        "Stress against strength",
                        List.of("Chance of failure"),
                        1_000,
                        List.of(
                                interference("10 strengths, a stated stress", 0, 10),
                                interference("8 stresses and 8 strengths", 8, 8))),
                new BoundTable(
                        "Imperfect repair",
                        List.of("Shape", "Scale", "q", "Intensity", "Failures ahead"),
                        600,
                        List.of(
                                repair(ProcessModel.KIJIMA1, 0.2, 1, 8, "one system, about 15 failures"),
                                repair(ProcessModel.KIJIMA1, 0.3, 6, 4, "six systems, about 45 failures"),
                                repair(ProcessModel.KIJIMA2, 0.5, 1, 14, "one system, about 25 failures"),
                                repair(ProcessModel.KIJIMA2, 0.5, 8, 5, "eight systems, about 65 failures"))));
    }
}
