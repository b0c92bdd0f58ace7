package org.fiable.stats.fit.model;

import java.util.Set;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.sample.LifeSample;

/** R(t) = exp(−(t/η)^β) (Weibull 1951). */
final class WeibullDefinition extends LocationScaleDefinition {
    private static final Set<LawTrait> TRAITS = Set.of(LawTrait.POWER_HAZARD, LawTrait.WEIBULL_NOTATION);

    WeibullDefinition() {
        super(Family.WEIBULL, Parameter.SHAPE, Parameter.SCALE);
    }

    @Override
    public Fit<Law> fit(LifeSample sample) {
        return WeibullSurface.fit(sample);
    }

    @Override
    public Set<LawTrait> traits() {
        return TRAITS;
    }

    @Override
    public double fitCost() {
        return 1;
    }
}
