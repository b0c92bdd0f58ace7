package org.fiable.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.stats.empirical.KaplanMeier;
import org.fiable.stats.empirical.SimultaneousBand;
import org.fiable.stats.law.Law;

/** How often a 95% simultaneous band holds the whole true curve over its range. */
public final class BandCoverage {
    private BandCoverage() {}

    /** Equal precision, then Hall–Wellner. The true curve falls, so each step is checked at both of its ends. */
    public static List<Double> of(Law truth, Experiment experiment, int runs) {
        return Shares.of(runs, random -> {
            var curve = new KaplanMeier(
                    experiment.draw(truth, random, 2).lifetimes().orElseThrow());
            return Arrays.stream(SimultaneousBand.Kind.values())
                    .map(kind -> SimultaneousBand.of(curve, kind, 0.95)
                            .map(band -> IntStream.range(0, curve.risk().size())
                                    .mapToDouble(curve.risk()::time)
                                    .flatMap(time -> DoubleStream.of(Math.nextDown(time), time))
                                    .allMatch(time -> band.at(time)
                                            .map(limits -> limits.contains(truth.reliability(time)))
                                            .orElse(true)))
                            .orElse(null))
                    .toList();
        });
    }

    static void print(int runs) {
        Law truth = IntervalCoverage.WEIBULL;
        Shares.header("Simultaneous bands", "Equal precision", "Hall–Wellner");
        for (Experiment experiment : List.of(
                Experiment.complete(50),
                Experiment.typeOne(truth, 50, 0.6),
                Experiment.typeTwo(50, 25),
                Experiment.multi(truth, 50, 0.9999, "three in four fail"),
                Experiment.multi(truth, 50, 0.93, "about half fail"),
                Experiment.complete(20),
                Experiment.complete(200),
                Experiment.multi(truth, 1000, 0.93, "about half fail"))) {
            Shares.row(experiment.name(), of(truth, experiment, runs));
        }
    }
}
