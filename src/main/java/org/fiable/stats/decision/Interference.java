package org.fiable.stats.decision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Special;

/**
 * The chance that a random stress exceeds an independent random strength, ∫F(x)dG(x), where F is the strength's law and
 * G the stress's. It keeps its relative precision however small it is, since designs aim far into both tails.
 *
 * <p>Source: Kotz, Lumelskii and Pensky 2003, The Stress–Strength Model and its Generalizations, chapter 1.
 */
public record Interference(Law stress, Law strength) {
    /** Normal scores of the stress, as far as a double can tell their tails from 0. */
    private static final double[] SCORES = Grid.linear(-37, 37, 75);

    private static final double NEGLIGIBLE = 1e-12;

    public double failure() {
        double[] edges = DoubleStream.concat(
                        Arrays.stream(SCORES),
                        DoubleStream.of(-37, -8, -4, -2, 0, 2, 4, 8, 37).map(z -> score(at(strength, z))))
                .filter(z -> Math.abs(z) <= 37)
                .sorted()
                .distinct()
                .toArray();
        double[] failed =
                Arrays.stream(edges).map(z -> strength.failed(at(stress, z))).toArray();
        // The strength's law rises across a panel, so its two ends bound the panel's part.
        double least = IntStream.range(1, edges.length)
                .mapToDouble(i -> failed[i - 1] * mass(edges[i - 1], edges[i]))
                .sum();
        return Math.min(
                1,
                IntStream.range(1, edges.length)
                        .filter(i -> failed[i] * mass(edges[i - 1], edges[i]) > NEGLIGIBLE * least)
                        .mapToDouble(i -> Integrals.adaptive(
                                this::integrand,
                                edges[i - 1],
                                edges[i],
                                1e-10 * Math.max(least, 1e-3 * failed[i] * mass(edges[i - 1], edges[i]))))
                        .sum());
    }

    /** The chance of failure over its complement. */
    public double odds() {
        double failure = failure();
        return failure
                / (failure < 0.99
                        ? 1 - failure
                        : new Interference(/* stress= */ strength, /* strength= */ stress).failure());
    }

    /** The stress at which failures are densest. */
    public double likeliestFailure() {
        return at(
                stress,
                DoubleStream.concat(Arrays.stream(Grid.linear(-37, 37, 741)), DoubleStream.of(0))
                        .boxed()
                        .max(Comparator.comparingDouble(this::integrand))
                        .orElseThrow());
    }

    /** The gap between the means, in standard deviations of the difference. */
    public double safetyMargin() {
        return (strength.mean() - stress.mean()) / Math.hypot(strength.standardDeviation(), stress.standardDeviation());
    }

    /** The mean strength over the mean stress; NaN unless both are positive. */
    public double safetyFactor() {
        return stress.mean() > 0 && strength.mean() > 0 ? strength.mean() / stress.mean() : Double.NaN;
    }

    private double integrand(double z) {
        return strength.failed(at(stress, z)) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    private double score(double value) {
        double below = stress.failed(value);
        return below < 0.5 ? Special.normalQuantile(below) : -Special.normalQuantile(stress.reliability(value));
    }

    private static double mass(double from, double to) {
        return from < 0
                ? Special.normalCdf(to) - Special.normalCdf(from)
                : Special.normalCdf(-from) - Special.normalCdf(-to);
    }

    private static double at(Law law, double z) {
        return law.timeAtHazard(z < 0 ? -Math.log1p(-Special.normalCdf(z)) : -Math.log(Special.normalCdf(-z)));
    }
}
