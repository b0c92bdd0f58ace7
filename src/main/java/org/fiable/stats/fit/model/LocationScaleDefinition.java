package org.fiable.stats.fit.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.surface.LocationScaleSurface;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.sample.LifeSample;

/** A location–scale family, written either by its location and spread or by its shape and scale. */
sealed class LocationScaleDefinition implements LawDefinition permits WeibullDefinition {
    private final Family family;
    private final List<Parameter> parameters;

    LocationScaleDefinition(Family family, Parameter first, Parameter second) {
        this.family = family;
        parameters = List.of(first, second);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Law law(double... values) {
        return parameters.contains(Parameter.SHAPE)
                ? family.law(Math.log(values[1]), 1 / values[0])
                : family.law(values[0], values[1]);
    }

    @Override
    public Fit<Law> fit(LifeSample sample) {
        return LocationScaleSurface.fit(family, sample);
    }

    @Override
    public Optional<Family> family() {
        return Optional.of(family);
    }

    @Override
    public double fitCost() {
        return 4;
    }

    @Override
    public Optional<ProbabilityPaper> commonPaper() {
        return Optional.of(ProbabilityPaper.of(family));
    }

    @Override
    public Optional<Law> fromLine(double intercept, double slope) {
        return Optional.of(family.law(intercept, slope));
    }

    @Override
    public Optional<BiFunction<Double, Double, Law>> fromMoments() {
        return Optional.of(this::matching);
    }

    private Law matching(double mean, double deviation) {
        if (!family.isLogarithmic()) {
            double spread = deviation / family.standard().deviation();
            return family.law(mean - spread * family.standard().mean(), spread);
        }
        double variation = deviation / mean;
        double spread = Math.exp(Roots.increasing(
                log -> {
                    Law law = family.law(0, Math.exp(log));
                    return Double.isInfinite(law.mean())
                            ? law.mean()
                            : law.standardDeviation() / law.mean() - variation;
                },
                Math.log(Math.min(0.3, variation)),
                0.25,
                30));
        return family.law(Math.log(mean / family.law(0, spread).mean()), spread);
    }
}
