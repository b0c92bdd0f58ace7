package org.fiable.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.analysis.life.parametric.SymmetricLimits;
import org.fiable.stats.fit.exponential.TypeTwoDuration;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.goodness.Distances;
import org.fiable.stats.goodness.FitTest;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.law.UniformLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.sample.LifeSample;

/** The levels of what courses ask for: decisions by critical values, symmetric limits, and the time that a test saved. */
public final class ClassroomLevels {
    private static final int INNER_RUNS = 199;

    private ClassroomLevels() {}

    static void print(int runs) {
        Law weibull = LocationScaleLaw.weibull(2, 1000);
        Law exponential = LocationScaleLaw.exponential(0.001);
        var uniform = new UniformLaw(100, 900);
        Shares.header("In the 5% rejection region", "D", "W²", "A²");
        for (Experiment experiment :
                List.of(Experiment.complete(10), Experiment.typeOne(uniform, 20, 0.5), Experiment.typeTwo(20, 8))) {
            Shares.row(
                    "Stated uniform law: " + experiment.name(),
                    Shares.of(
                            runs,
                            random -> regions(
                                    FitTest.of(
                                            experiment.draw(uniform, random, 1),
                                            uniform,
                                            sample -> Optional.of(uniform)),
                                    random)));
        }
        Experiment timed = Experiment.typeOne(exponential, 20, 0.5);
        Shares.row("Fitted exponential: " + timed.name(), Shares.of(runs, random -> {
            LifeTest test = timed.draw(exponential, random, 3);
            Law fitted =
                    LifeModel.EXPONENTIAL.fitted(test.lifetimes().orElseThrow()).orElseThrow();
            return regions(FitTest.ofFamily(test, LifeModel.EXPONENTIAL, fitted), random);
        }));
        Shares.header(
                "95% bounds that hold, θ̂ ± u·se", "Shape, lower", "Shape, upper", "Scale, lower", "Scale, upper");
        for (Experiment experiment : List.of(
                Experiment.complete(10),
                Experiment.complete(100),
                Experiment.typeTwo(20, 8),
                Experiment.typeOne(weibull, 200, 0.5))) {
            Shares.row(experiment.name(), Shares.of(runs, random -> {
                LifeSample sample =
                        experiment.draw(weibull, random, 3).lifetimes().orElseThrow();
                var limits = new SymmetricLimits(
                        sample, LifeModel.WEIBULL.fit(sample).ifFound().orElseThrow());
                return Stream.of(Quantity.Parameter.SHAPE, Quantity.Parameter.SCALE)
                        .flatMap(
                                parameter -> holds(
                                        limits.estimate(parameter)
                                                .limits(oneSided())
                                                .orElseThrow(),
                                        parameter.of(weibull))
                                        .stream())
                        .toList();
            }));
        }
        Shares.header("95% bounds that hold, time saved", "Lower", "Upper");
        for (int[] plan : new int[][] {{6, 4}, {50, 2}, {30, 20}}) {
            Shares.row("Type II, n = " + plan[0] + ", r = " + plan[1], Shares.of(runs, random -> {
                double[] x = DoubleStream.generate(() -> Simulation.exponential(random))
                        .limit(plan[0])
                        .sorted()
                        .toArray();
                double stop = x[plan[1] - 1];
                double total =
                        Arrays.stream(x).map(life -> Math.min(life, stop)).sum();
                return holds(
                        new TypeTwoDuration(plan[0], plan[1], plan[1] / total).lastLimits(oneSided()),
                        x[x.length - 1] - stop);
            }));
        }
    }

    private static Confidence oneSided() {
        return new Confidence(0.95, Confidence.Sides.LOWER);
    }

    private static List<Boolean> holds(Interval limits, double truth) {
        return List.of(limits.lower() <= truth, truth <= limits.upper());
    }

    private static List<Boolean> regions(FitTest test, UniformRandomProvider random) {
        FitTest.Laws laws = test.laws(Simulation.of(random.nextLong(), INNER_RUNS));
        Distances seen = test.statistics().distances();
        return List.of(
                seen.ks() > laws.ks().upperCritical(0.05),
                seen.cvm() > laws.cvm().upperCritical(0.05),
                seen.ad() > laws.ad().upperCritical(0.05));
    }
}
