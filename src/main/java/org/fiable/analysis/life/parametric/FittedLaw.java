package org.fiable.analysis.life.parametric;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fiable.analysis.Option;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Value;
import org.fiable.stats.fit.Criteria;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.limits.LawLimits;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/**
 * A law fitted as the user asked, with its limits.
 *
 * @param likeliest the maximum-likelihood fit, on which limits and tests rest whatever the method of the estimates
 * @param plausible laws that spread as the uncertainty of the fit does; just the law itself if it has a threshold
 */
public record FittedLaw(
        LifeModel model,
        Law law,
        Optional<Fit.Found<Law>> likeliest,
        Supplier<LawLimits> limits,
        Supplier<List<Law>> plausible,
        Criteria criteria,
        boolean knownShape) {
    public String key() {
        return Option.id(model);
    }

    public Text name() {
        return LawNames.of(model);
    }

    Optional<Interval> limitsOf(Quantity quantity) {
        boolean life = quantity instanceof Quantity.Mean || quantity instanceof Quantity.Quantile;
        // A law that reaches below zero can give a negative limit for a life, which no unit has.
        return limits.get()
                .of(quantity)
                .map(found -> life && quantity.of(law) >= 0 ? found.map(time -> Math.max(0, time)) : found);
    }

    Value value(ReportWriter writer, Quantity quantity) {
        return writer.value(quantity.of(law), limitsOf(quantity));
    }

    /** The chance of surviving the stretch. */
    Value reliability(ReportWriter writer, Quantity.Hazard stretch) {
        return writer.value(
                Math.exp(-stretch.of(law)), limitsOf(stretch).map(found -> found.map(hazard -> Math.exp(-hazard))));
    }

    Optional<Interval> reliabilityToDraw(double time) {
        return limits.get().toDraw(Quantity.Hazard.by(time)).map(found -> found.map(hazard -> Math.exp(-hazard)));
    }
}
