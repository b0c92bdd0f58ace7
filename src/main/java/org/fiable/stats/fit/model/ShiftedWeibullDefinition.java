package org.fiable.stats.fit.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.law.ShiftedLaw;
import org.fiable.stats.numeric.Maxima;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;

/**
 * The three-parameter Weibull law. Its likelihood is unbounded as the threshold nears the first failure, so only an
 * interior local maximum is an estimate (Smith 1985).
 */
final class ShiftedWeibullDefinition implements LawDefinition {
    /** Two log-likelihoods closer than this are taken to be of one maximum. */
    private static final double SAME_PEAK = 1e-6;

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.SHAPE, Parameter.SCALE, Parameter.THRESHOLD);
    }

    @Override
    public Law law(double... values) {
        return new ShiftedLaw(LocationScaleLaw.weibull(values[0], values[1]), values[2]);
    }

    /**
     * A scan of the threshold's profile, on the log of its distance from the first failure, finds whether there is such a
     * maximum, and the engine then refines it. The scan's answer stands where the likelihood has a corner or is too flat for
     * the engine. The fit carries no likelihood, because ordinary limits do not hold for shapes near 1.
     */
    @Override
    public Fit<Law> fit(LifeSample sample) {
        double first = sample.firstFailure();
        double range = sample.greatestAge() - first;
        DoubleUnaryOperator threshold = logGap -> first - range * Math.exp(logGap);
        OptionalDouble best = Maxima.interior(
                logGap -> LifeModel.WEIBULL
                        .fit(sample.from(threshold.applyAsDouble(logGap)))
                        .ifFound()
                        .map(Fit.Found::logLikelihood)
                        .orElse(Double.NaN),
                -14,
                7,
                85);
        if (best.isEmpty()) {
            return Fit.missing(Obstacle.NO_THRESHOLD);
        }
        double origin = threshold.applyAsDouble(best.getAsDouble());
        return WeibullSurface.law(sample.from(origin))
                .map(base -> refined(sample, new ShiftedLaw(base, origin)))
                .orElse(Fit.missing(Obstacle.NO_MAXIMUM));
    }

    private Fit<Law> refined(LifeSample sample, ShiftedLaw scanned) {
        double height = sample.from(scanned.threshold()).logLikelihood(scanned.base());
        return Maximum.of(likelihood(LifeRow.of(sample), List.of(scanned)))
                .filter(top -> Math.abs(top.logLikelihood() - height) < SAME_PEAK)
                .map(top -> Fit.found(top.model(), top.logLikelihood()))
                .orElse(Fit.found(scanned, height));
    }

    @Override
    public Set<LawTrait> traits() {
        return Set.of(LawTrait.UNBOUNDED_LIKELIHOOD, LawTrait.WEIBULL_NOTATION);
    }

    @Override
    public ProbabilityPaper paper(Law law) {
        ProbabilityPaper weibull = ProbabilityPaper.of(Family.WEIBULL);
        return new ProbabilityPaper(true, law.parameter(Parameter.THRESHOLD), weibull.height(), weibull.hazardAt());
    }
}
