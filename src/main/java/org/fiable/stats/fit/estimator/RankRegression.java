package org.fiable.stats.fit.estimator;

import java.util.stream.IntStream;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.model.ProbabilityPaper;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Line;
import org.fiable.stats.sample.LifeSample;

/** Least squares on a law's probability paper. */
final class RankRegression {
    private RankRegression() {}

    static Fit<Law> of(LifeModel model, LifeSample sample, PlotPoints points, boolean timeOnProbability) {
        if (model == LifeModel.GAMMA || model == LifeModel.WEIBULL3) {
            return Fit.missing(Obstacle.METHOD_UNSUITED);
        }
        ProbabilityPaper paper = model.family().map(ProbabilityPaper::of).orElse(ProbabilityPaper.EXPONENTIAL);
        if (paper.logTime() && sample.failures().first() == 0) {
            return Fit.missing(Obstacle.FAILURE_AT_ZERO);
        }
        double[] x = points.times(paper::across);
        double[] z = points.fractions(paper::up);
        double[] weights = points.weights();
        if (model == LifeModel.EXPONENTIAL) {
            double rate = timeOnProbability
                    ? dot(z, z, weights) / dot(x, z, weights)
                    : dot(x, z, weights) / dot(x, x, weights);
            return found(model.law(rate), rate, sample);
        }
        Line line = timeOnProbability ? Line.fit(z, x, weights) : Line.fit(x, z, weights);
        double spread = timeOnProbability ? line.slope() : 1 / line.slope();
        double location = timeOnProbability ? line.intercept() : -line.intercept() * spread;
        Law law = model.family()
                .<Law>map(family -> family.law(location, spread))
                .orElseGet(() -> model.law(1 / spread, location));
        return found(law, spread, sample);
    }

    private static Fit<Law> found(Law law, double positive, LifeSample sample) {
        return positive > 0 && Double.isFinite(positive)
                ? Fit.found(law, sample.logLikelihood(law))
                : Fit.missing(Obstacle.TOO_FEW_POINTS);
    }

    private static double dot(double[] a, double[] b, double[] weights) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> a[i] * b[i] * weights[i])
                .sum();
    }
}
