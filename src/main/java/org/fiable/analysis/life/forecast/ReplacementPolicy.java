package org.fiable.analysis.life.forecast;

import java.util.OptionalDouble;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.result.Estimate;
import org.fiable.stats.decision.AgeReplacement;

/** Age replacement under one fitted law. It has no best age where running to failure costs least. */
public record ReplacementPolicy(FittedLaw fit, AgeReplacement costs, OptionalDouble bestAge) {
    static ReplacementPolicy of(FittedLaw fit, double planned, double failure) {
        var costs = new AgeReplacement(fit.law(), planned, failure);
        return new ReplacementPolicy(fit, costs, costs.bestAge());
    }

    public Estimate age() {
        return Estimate.of(bestAge.orElse(Double.NaN));
    }

    /** The share of the cost of running to failure that the best age saves. */
    public double saving() {
        return 1 - costs.costRate(bestAge.orElseThrow()) / costs.costWithout();
    }
}
