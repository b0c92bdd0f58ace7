package org.fiable.analysis.life.parametric;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Findings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.Ranking;
import org.fiable.stats.fit.Criteria;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/** The laws that were fitted to one sample, and those that have no estimate. */
public record LawFits(List<FittedLaw> fitted, List<Unfitted> unfitted) {
    public static final LawFits NONE = new LawFits(List.of(), List.of());

    /**
     * A law with no estimate.
     *
     * @param place the row of a failure at time 0, if there is one
     */
    public record Unfitted(LifeModel model, Obstacle obstacle, Text place) {
        public Text reason() {
            return Findings.whyNoEstimate(LawNames.of(model), obstacle, place);
        }
    }

    public Optional<FittedLaw> of(LifeModel model) {
        return fitted.stream().filter(fit -> fit.model() == model).findFirst();
    }

    /** The law that leads the report: the best of those that let the hazard change and have no threshold, if any does. */
    public Optional<FittedLaw> lead() {
        List<FittedLaw> flexible = fitted.stream()
                .filter(fit -> !fit.model().has(LawTrait.CONSTANT_HAZARD)
                        && !fit.model().hasThreshold())
                .toList();
        List<FittedLaw> candidates = flexible.isEmpty() ? fitted : flexible;
        ToDoubleFunction<Criteria> score = score(candidates);
        return candidates.stream()
                .min(Comparator.comparing((FittedLaw fit) -> !fit.knownShape())
                        .thenComparingDouble(fit -> score.applyAsDouble(fit.criteria())));
    }

    /** Whether laws are chosen by BIC, since AICc too often takes chance for a second part. */
    public boolean goByBic() {
        return fitted.stream().anyMatch(fit -> fit.model().has(LawTrait.TWO_PARTS));
    }

    /** The score of each of some of these laws; smaller is better. */
    ToDoubleFunction<Criteria> score(List<FittedLaw> some) {
        return goByBic() ? Criteria::bic : Ranking.score(some.stream().map(FittedLaw::criteria));
    }

    public List<FittedLaw> leadFirst() {
        return Stream.concat(lead().stream(), fitted.stream()).distinct().toList();
    }

    /** The maximum-likelihood Weibull shape, if that law was fitted. */
    public Estimate weibullShape() {
        return of(LifeModel.WEIBULL)
                .flatMap(FittedLaw::byLikelihood)
                .map(fit -> fit.estimate(Quantity.Parameter.SHAPE))
                .orElse(Estimate.NONE);
    }
}
