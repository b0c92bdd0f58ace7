package org.fiable.stats.fit.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.law.ShiftedLaw;
import org.fiable.stats.sample.LifeSample;

/** An exponential law that starts at a threshold. */
final class ShiftedExponentialDefinition implements LawDefinition {
    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.RATE, Parameter.THRESHOLD);
    }

    @Override
    public Law law(double... values) {
        return new ShiftedLaw(LocationScaleLaw.exponential(values[0]), values[1]);
    }

    /** The likelihood rises with the threshold, right up to the first failure. */
    @Override
    public Fit<Law> fit(LifeSample sample) {
        if (sample.hasSpans()) {
            return Fit.missing(Obstacle.NEEDS_EXACT_TIMES);
        }
        double threshold = sample.firstFailure();
        double exposure = sample.from(threshold).totalTime();
        Fit<Law> rate = ExponentialFit.of(sample.failureCount(), exposure);
        return rate.ifFound()
                .map(found -> Fit.found(law(sample.failureCount() / exposure, threshold), found.logLikelihood()))
                .orElse(rate);
    }

    @Override
    public Set<LawTrait> traits() {
        return Set.of(LawTrait.SHIFTED_CONSTANT_HAZARD);
    }

    @Override
    public double fitCost() {
        return 4;
    }

    @Override
    public Optional<ProbabilityPaper> commonPaper() {
        return Optional.of(ProbabilityPaper.EXPONENTIAL);
    }

    @Override
    public Optional<Law> fromLine(double intercept, double slope) {
        return Optional.of(law(1 / slope, intercept));
    }

    @Override
    public Optional<BiFunction<Double, Double, Law>> fromMoments() {
        return Optional.of((mean, deviation) -> law(1 / deviation, mean - deviation));
    }
}
