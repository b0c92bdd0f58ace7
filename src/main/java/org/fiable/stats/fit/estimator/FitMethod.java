package org.fiable.stats.fit.estimator;

import java.util.function.Supplier;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.stats.sample.LifeSample;

/** How the point estimates of a law are found. */
public enum FitMethod {
    MLE,
    MOMENTS,
    /** Least squares on the probability plot, regressing time on probability. */
    RRX,
    /** The same, regressing probability on time. */
    RRY;

    /**
     * Fits a law by this method.
     *
     * @param positions where the failures lie on probability paper, for the two regressions
     */
    public Fit<Law> fit(LifeModel model, LifeSample sample, Supplier<PlotPoints> positions) {
        return switch (this) {
            case MLE -> model.fit(sample);
            case MOMENTS -> MomentFit.of(model, sample);
            case RRX, RRY -> RankRegression.of(model, sample, positions.get(), this == RRX);
        };
    }
}
