package org.fiable.stats.fit.estimator;

import java.util.Optional;
import java.util.function.BiFunction;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.stats.sample.LifeSample;

/** The law whose mean and variance are those of a complete sample. The variance divides by n. */
final class MomentFit {
    private MomentFit() {}

    static Fit<Law> of(LifeModel model, LifeSample sample) {
        if (!sample.isComplete()) {
            return Fit.missing(Obstacle.NEEDS_COMPLETE);
        }
        if (model.has(LawTrait.CONSTANT_HAZARD)) {
            return model.fit(sample);
        }
        Optional<BiFunction<Double, Double, Law>> matching = model.definition().fromMoments();
        if (matching.isEmpty()) {
            return Fit.missing(Obstacle.METHOD_UNSUITED);
        }
        if (sample.failures().size() < 2) {
            return Fit.missing(Obstacle.NO_SPREAD);
        }
        double mean = sample.totalTime() / sample.units();
        double deviation = Math.sqrt(sample.failures().sum(time -> (time - mean) * (time - mean)) / sample.units());
        Law law = matching.get().apply(mean, deviation);
        return Fit.found(law, sample.logLikelihood(law));
    }
}
