package org.fiable.stats.fit.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.sample.LifeSample;

/** R(t) = exp(−λt). */
final class ExponentialDefinition implements LawDefinition {
    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.RATE);
    }

    @Override
    public Law law(double... values) {
        return LocationScaleLaw.exponential(values[0]);
    }

    @Override
    public Fit<Law> fit(LifeSample sample) {
        return ExponentialFit.of(sample);
    }

    /** A rate needs neither a failure nor any spread. */
    @Override
    public Optional<Obstacle> obstacle(LifeSample sample) {
        return Optional.empty();
    }

    @Override
    public Set<LawTrait> traits() {
        return Set.of(LawTrait.CONSTANT_HAZARD);
    }

    @Override
    public double fitCost() {
        return 1;
    }

    @Override
    public Optional<ProbabilityPaper> commonPaper() {
        return Optional.of(ProbabilityPaper.EXPONENTIAL);
    }
}
