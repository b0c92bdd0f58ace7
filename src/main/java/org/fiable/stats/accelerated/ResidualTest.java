package org.fiable.stats.accelerated;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.goodness.Distances;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.RandomCensoring;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/**
 * Whether an accelerated test's law fits: the Anderson–Darling distance between the lives, all carried to one stress
 * by the fit, and the fitted law there. Its p-value comes from running every stress again under the fit.
 *
 * <p>Source: for the residuals, Meeker and Escobar 1998, section 17.6.
 */
public final class ResidualTest {
    private static final int FEWEST_FAILURES = 5;

    private final List<StressLevel> levels;
    private final LifeModel model;
    private final AcceleratedFit fit;

    private ResidualTest(List<StressLevel> levels, LifeModel model, AcceleratedFit fit) {
        this.levels = levels;
        this.model = model;
        this.fit = fit;
    }

    /** Empty for inspection data, and with too few failures to tell. */
    public static Optional<ResidualTest> of(List<StressLevel> levels, LifeModel model, AcceleratedFit fit) {
        double failures = levels.stream()
                .mapToDouble(level -> level.sample().failureCount())
                .sum();
        return failures < FEWEST_FAILURES
                        || levels.stream().anyMatch(level -> level.sample().hasSpans())
                ? Optional.empty()
                : Optional.of(new ResidualTest(List.copyOf(levels), model, fit));
    }

    /** About how many observations one run handles, against a run of a Weibull fit test. */
    public double cost() {
        return 600
                + 8
                        * levels.stream()
                                .mapToDouble(level -> level.sample().units())
                                .sum();
    }

    public double statistic() {
        return distance(levels, fit);
    }

    public double pValue(Simulation simulation) {
        List<Function<UniformRandomProvider, StressLevel>> draws = levels.stream()
                .map(level -> new RandomCensoring(level.sample())
                        .under(fit.law(level.g()))
                        .andThen(sample -> new StressLevel(level.g(), sample)))
                .toList();
        List<Double> runs = simulation.repeat(random -> {
            List<StressLevel> again =
                    draws.stream().map(draw -> draw.apply(random)).toList();
            return AcceleratedFit.of(again, model).ifFound().map(found -> distance(again, found.model()));
        });
        return Simulation.upperTail(runs.stream().mapToDouble(Double::doubleValue), statistic());
    }

    /** On the scale of each unit's own Λ, where every law is the exponential law of rate 1. */
    private static double distance(List<StressLevel> levels, AcceleratedFit fit) {
        var residuals = new LifeSample.Builder();
        for (StressLevel level : levels) {
            Law law = fit.law(level.g());
            carry(level.sample().failures(), law, residuals::failure);
            carry(level.sample().suspensions(), law, residuals::suspension);
            carry(level.sample().entries(), law, residuals::entry);
        }
        LifeSample pooled = residuals.build();
        double cut = pooled.suspensions().isEmpty()
                ? Double.POSITIVE_INFINITY
                : pooled.failures().last();
        return Distances.of(pooled, LocationScaleLaw.exponential(1), cut).ad();
    }

    private static void carry(Tally times, Law law, BiConsumer<Double, Double> into) {
        for (int i = 0; i < times.size(); i++) {
            into.accept(law.cumulativeHazard(times.time(i)), times.count(i));
        }
    }
}
