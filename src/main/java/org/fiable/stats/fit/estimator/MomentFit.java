package org.fiable.stats.fit.estimator;

import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.sample.LifeSample;

/** The law whose mean and variance are those of a complete sample. The variance divides by n. */
final class MomentFit {
    private MomentFit() {}

    static Fit<Law> of(LifeModel model, LifeSample sample) {
        if (!sample.isComplete()) {
            return Fit.missing(Obstacle.NEEDS_COMPLETE);
        }
        if (model == LifeModel.EXPONENTIAL) {
            return model.fit(sample);
        }
        if (model == LifeModel.WEIBULL3) {
            return Fit.missing(Obstacle.METHOD_UNSUITED);
        }
        if (sample.failures().size() < 2) {
            return Fit.missing(Obstacle.NO_SPREAD);
        }
        double mean = sample.totalTime() / sample.units();
        double deviation = Math.sqrt(sample.failures().sum(time -> (time - mean) * (time - mean)) / sample.units());
        Law law = switch (model) {
            case GAMMA -> new GammaLaw(Math.pow(mean / deviation, 2), mean / (deviation * deviation));
            case EXPONENTIAL2 -> model.law(1 / deviation, mean - deviation);
            default -> matching(model.family().orElseThrow(), mean, deviation);
        };
        return Fit.found(law, sample.logLikelihood(law));
    }

    private static Law matching(Family family, double mean, double deviation) {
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
