package org.fiable.analysis.life.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.stats.decision.AgeReplacement;
import org.fiable.stats.fit.uncertainty.JointLimits;
import org.fiable.stats.fit.uncertainty.Uncertainty;
import org.fiable.stats.numeric.Simulation;

/** Age replacement under one fitted law. It has no best age where running to failure costs least. */
public record ReplacementPolicy(FittedLaw fit, AgeReplacement costs, OptionalDouble bestAge, Estimate age) {

    static ReplacementPolicy of(Job job, FittedLaw fit, double planned, double failure) {
        var costs = new AgeReplacement(fit.law(), planned, failure);
        OptionalDouble best = costs.bestAge();
        // Only a law with a threshold takes a best age for each of its draws, which is too slow for a quick run.
        Optional<Simulation> draws = fit.model().hasThreshold() && best.isPresent()
                ? job.simulation(1)
                : Optional.of(Simulation.of(job.get(CommonOptions.SEED), 1));
        Optional<Uncertainty> uncertainty = fit.uncertainty().filter(found -> best.isPresent());
        return new ReplacementPolicy(
                fit,
                costs,
                best,
                Estimate.of(
                        best.orElse(Double.NaN),
                        confidence -> uncertainty.flatMap(found -> draws.flatMap(
                                runs -> costs.ageLimits(new JointLimits(List.of(found), confidence, runs))))));
    }

    /** The share of the cost of running to failure that the best age saves. */
    public double saving() {
        return 1 - costs.costRate(bestAge.orElseThrow()) / costs.costWithout();
    }
}
