package org.fiable.stats.fit.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.surface.GammaSurface;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.sample.LifeSample;

/** The gamma law, by its shape and rate. */
final class GammaDefinition implements LawDefinition {
    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.SHAPE, Parameter.RATE);
    }

    @Override
    public Law law(double... values) {
        return new GammaLaw(values[0], values[1]);
    }

    @Override
    public Fit<Law> fit(LifeSample sample) {
        return GammaSurface.fit(sample);
    }

    @Override
    public double fitCost() {
        return 12;
    }

    @Override
    public ProbabilityPaper paper(Law law) {
        var unit = new GammaLaw(law.parameter(Parameter.SHAPE), 1);
        return new ProbabilityPaper(false, 0, unit::timeAtHazard, unit::cumulativeHazard);
    }

    @Override
    public Optional<BiFunction<Double, Double, Law>> fromMoments() {
        return Optional.of((mean, deviation) -> law(Math.pow(mean / deviation, 2), mean / (deviation * deviation)));
    }
}
