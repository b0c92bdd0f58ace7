package org.fiable.stats.fit.model;

import java.util.List;
import java.util.Optional;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.sample.LifeSample;

/** The families of laws on offer. Other code asks one what it can do, and never which it is. */
public enum LifeModel {
    EXPONENTIAL(new ExponentialDefinition()),
    WEIBULL(new WeibullDefinition()),
    GAMMA(new GammaDefinition()),
    LOGNORMAL(new LocationScaleDefinition(Family.LOGNORMAL, Parameter.MU, Parameter.SIGMA)),
    LOGLOGISTIC(new LocationScaleDefinition(Family.LOGLOGISTIC, Parameter.SHAPE, Parameter.SCALE)),
    NORMAL(new LocationScaleDefinition(Family.NORMAL, Parameter.MEAN, Parameter.SD)),
    GUMBEL(new LocationScaleDefinition(Family.GUMBEL, Parameter.LOCATION, Parameter.SPREAD)),
    WEIBULL3(new ShiftedWeibullDefinition()),
    EXPONENTIAL2(new ShiftedExponentialDefinition()),
    DEFECTIVE(TwoPartDefinition.defective()),
    MIXTURE(TwoPartDefinition.mixture()),
    COMPETING(TwoPartDefinition.competing()),
    GENGAMMA(new GeneralisedGammaDefinition());

    @SuppressWarnings("ImmutableEnumChecker")
    private final LawDefinition definition;

    LifeModel(LawDefinition definition) {
        this.definition = definition;
    }

    public LawDefinition definition() {
        return definition;
    }

    public boolean has(LawTrait trait) {
        return definition.traits().contains(trait);
    }

    /** The location–scale family, if the model is one. */
    public Optional<Family> family() {
        return definition.family();
    }

    public List<Parameter> parameters() {
        return definition.parameters();
    }

    public boolean hasThreshold() {
        return definition.hasThreshold();
    }

    /** Whether the laws give some chance to a negative life. */
    public boolean reachesBelowZero() {
        return definition.reachesBelowZero();
    }

    /** The law with these parameters, in the order of {@link #parameters}. */
    public Law law(double... values) {
        return definition.law(values);
    }

    /** The maximum-likelihood fit. */
    public Fit<Law> fit(LifeSample sample) {
        return definition.obstacle(sample).map(Fit::<Law>missing).orElseGet(() -> definition.fit(sample));
    }

    /** The same for a sample that was simulated from a known law of the family, which saves a search. */
    public Optional<Law> refitted(LifeSample sample, Law near) {
        return definition.obstacle(sample).isPresent() ? Optional.empty() : definition.refit(sample, near);
    }

    /** The maximum-likelihood law, if there is one. */
    public Optional<Law> fitted(LifeSample sample) {
        return fit(sample).ifFound().map(Fit.Found::model);
    }
}
