package org.fiable.analysis.life.parametric;

import java.util.Optional;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.estimator.WeibullEstimators;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.interval.WaldLimits;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Text;

/**
 * The limits θ̂ ± u·se of a Weibull law's shape and scale, which courses teach first. They are too short on one side in
 * small samples, and are given for comparison. The standard errors are those of the expected information for a
 * complete sample, and otherwise of the observed.
 */
public record SymmetricLimits(LifeSample sample, Fit.Found<Law> fit) {
    /** Empty unless the law has a maximum-likelihood fit with its surface. */
    public static Optional<SymmetricLimits> of(LifeData data, FittedLaw law) {
        return law.likeliest()
                .filter(fit -> fit.surface().isPresent())
                .map(fit -> new SymmetricLimits(data.sample(), fit));
    }

    public double standardError(Quantity.Parameter parameter) {
        if (!sample.isComplete()) {
            double relative =
                    new WaldLimits<>(fit.surface().orElseThrow()).standardError(law -> Math.log(parameter.of(law)));
            return relative * parameter.of(fit.model());
        }
        var large = WeibullEstimators.Asymptotic.of((LocationScaleLaw) fit.model(), sample.units());
        return parameter.equals(Quantity.Parameter.SHAPE) ? large.shapeError() : large.scaleError();
    }

    /** The estimate with its limits, which stop at 0. */
    public Estimate estimate(Quantity.Parameter parameter) {
        double value = parameter.of(fit.model());
        double error = standardError(parameter);
        return Estimate.of(
                value,
                confidence -> Optional.of(Interval.normal(value, error, confidence, IntervalMethod.NORMAL)
                                .map(limit -> Math.max(0, limit)))
                        .filter(limits -> Double.isFinite(error)));
    }

    void write(ReportWriter writer, ValueTable table) {
        table.add(
                        "weibull.shape_asymptotic",
                        Text.of("row.shape_asymptotic"),
                        writer.value(estimate(Quantity.Parameter.SHAPE)))
                .add(
                        "weibull.scale_asymptotic",
                        writer.unit().time("row.scale_asymptotic"),
                        writer.value(estimate(Quantity.Parameter.SCALE)))
                .footnote(Text.of("footnote.symmetric"));
    }
}
