package org.fiable.analysis.life.nonparametric;

import java.util.Optional;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.stats.empirical.KaplanMeier;
import org.fiable.stats.empirical.NelsonAalen;

/** The Kaplan–Meier and Nelson–Aalen estimates of a sample with exact failure times. */
public record NonparametricEstimates(KaplanMeier curve, NelsonAalen hazard, KaplanMeier.Pointwise kind) {
    /** Empty without exact times. */
    public static Optional<NonparametricEstimates> of(Job job, LifeData data) {
        return data.hasExactTimes()
                ? Optional.of(new NonparametricEstimates(
                        data.kaplanMeier(), new NelsonAalen(data.kaplanMeier().risk()), job.get(LifeOptions.POINTWISE)))
                : Optional.empty();
    }

    public Estimate quantile(double fraction) {
        return Estimate.ofLife(
                curve.quantile(fraction), confidence -> Optional.of(curve.quantileLimits(fraction, kind, confidence)));
    }

    public Estimate reliability(double time) {
        return Estimate.ofLife(curve.at(time), confidence -> curve.limits(time, kind, confidence));
    }

    public Estimate cumulativeHazard(double time) {
        return Estimate.ofRisk(hazard.at(time), confidence -> hazard.limits(time, confidence));
    }
}
