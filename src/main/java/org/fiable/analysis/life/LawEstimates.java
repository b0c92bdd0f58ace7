package org.fiable.analysis.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Names;
import org.fiable.analysis.Shared;
import org.fiable.analysis.Typed;
import org.fiable.report.Section;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.estimator.FitMethod;
import org.fiable.stats.fit.estimator.WeibullEstimators;
import org.fiable.stats.fit.exponential.ShiftedExponential;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.text.Text;

/** The tables of one fitted law. */
record LawEstimates(Draft draft, LifeData data, FittedLaw fit) {
    /** Writes them, and gives the rows of the main one. */
    List<ValueTable.Row> write(boolean leads) {
        Section.Heading own = LifeSections.of(fit.model());
        List<ValueTable.Row> rows = headline();
        var table = ValueTable.estimates(fit.key(), fit.name()).addAll(rows);
        FitMethod method = fit.knownShape() ? FitMethod.MLE : draft.get(LifeOptions.METHOD);
        draft.report().method(Text.named("method.fitting", method));
        if (method != FitMethod.MLE) {
            table.footnote(Text.of("footnote.other_method", Text.named("fitting", method)));
        }
        if (!leads) {
            new LawPlots(draft, data).probability(own, fit);
        }
        boolean besideLead = fit.model().has(LawTrait.CONSTANT_HAZARD)
                && draft.get(LifeOptions.MODEL).size() <= 2;
        draft.report().add(leads || besideLead ? LifeSections.MAIN : own, table);
        calculator();
        var more = ValueTable.estimates(fit.key() + "-more", Text.of("table.more", fit.name()));
        if (fit.model().has(LawTrait.CONSTANT_HAZARD)) {
            new ExponentialExtras(draft, data, more).write();
        }
        if (fit.model().has(LawTrait.POWER_HAZARD) && !fit.knownShape()) {
            weibullExtras(more);
        }
        if (fit.model().has(LawTrait.SHIFTED_CONSTANT_HAZARD)
                && data.test().kind().hasPivots()) {
            ShiftedExponential shifted = ShiftedExponential.of(data.sample());
            more.add(key("rate_unbiased"), draft.unit().rate(Text.of("row.rate_unbiased")), shifted.unbiasedRate())
                    .add(
                            key("threshold_unbiased"),
                            draft.unit().time("row.threshold_unbiased"),
                            shifted.unbiasedThreshold());
        }
        double deviation = fit.law().standardDeviation();
        draft.report()
                .add(
                        own,
                        more.add(key("standard_deviation"), draft.unit().time("row.deviation"), deviation)
                                .add(key("variance"), Text.of("row.variance"), deviation * deviation));
        new LawPlots(draft, data).contour(fit);
        return rows;
    }

    private List<ValueTable.Row> headline() {
        List<ValueTable.Row> rows = new ArrayList<>();
        for (Quantity.Parameter parameter : fit.model().parameters()) {
            Text label = Names.of(fit.model(), parameter, draft.unit());
            boolean given = fit.knownShape() && parameter.equals(Quantity.Parameter.SHAPE);
            rows.add(new ValueTable.Row(
                    key(Names.key(parameter)),
                    given ? Text.of("row.given", label) : label,
                    given ? Value.of(draft.get(LifeOptions.SHAPE).orElseThrow()) : fit.value(draft, parameter)));
        }
        rows.add(new ValueTable.Row(key("mttf"), draft.unit().time("row.mttf"), fit.value(draft, Quantity.MEAN)));
        for (Typed percent : draft.get(Shared.B_LIFE)) {
            rows.add(new ValueTable.Row(
                    key("b@" + percent.text()),
                    draft.unit().time("row.b_life", percent.shown()),
                    fit.value(draft, new Quantity.Quantile(percent.value() / 100))));
        }
        for (Typed time : draft.get(Shared.AT)) {
            rows.add(new ValueTable.Row(
                    key("reliability@" + time.text()),
                    Text.of("row.reliability", time.shown()),
                    fit.reliability(draft, Quantity.Hazard.by(time.value()))));
        }
        return rows;
    }

    private void calculator() {
        draft.report().offer(LifeSections.CALCULATOR);
        var table = ValueTable.estimates(fit.key() + "-calculator", fit.name());
        Law law = fit.law();
        for (Typed percent : draft.get(Shared.B_LIFE)) {
            String key = key("b@" + percent.text());
            table.add(
                    key,
                    draft.unit().time("row.b_life", percent.shown()),
                    draft.report().valueOf(key));
        }
        for (Typed time : draft.get(Shared.AT)) {
            double t = time.value();
            String at = "@" + time.text();
            Optional<Interval> hazard = fit.limitsOf(Quantity.Hazard.by(t));
            table.add(
                            key("reliability" + at),
                            Text.of("row.reliability", time.shown()),
                            draft.report().valueOf(key("reliability" + at)))
                    .add(
                            key("unreliability" + at),
                            Text.of("row.unreliability", time.shown()),
                            draft.value(law.failed(t), hazard.map(found -> found.map(h -> -Math.expm1(-h)))));
            draft.get(LifeOptions.AGE)
                    .ifPresent(age -> table.add(
                            key("conditional_reliability" + at),
                            Text.of("row.conditional", time.shown(), Text.exact(age)),
                            fit.reliability(draft, new Quantity.Hazard(age, age + t))));
            // Far in the tail these two are differences of huge numbers, and lose every digit.
            boolean reachable = law.cumulativeHazard(t) < 1e8;
            table.add(
                            key("cumulative_hazard" + at),
                            Text.of("row.cumulative_hazard", time.shown()),
                            draft.value(law.cumulativeHazard(t), hazard))
                    .add(key("density" + at), draft.unit().rate(Text.of("row.density", time.shown())), law.density(t))
                    .add(
                            key("hazard" + at),
                            draft.unit().rate(Text.of("row.hazard", time.shown())),
                            reachable ? law.hazard(t) : Double.NaN)
                    .add(
                            key("mean_residual_life" + at),
                            draft.unit().time("row.residual", time.shown()),
                            reachable ? law.meanResidualLife(t) : Double.NaN);
        }
        draft.report().add(LifeSections.CALCULATOR, table);
    }

    private void weibullExtras(ValueTable table) {
        if (!data.test().kind().hasPivots() || fit.likeliest().isEmpty()) {
            return;
        }
        var likeliest = (LocationScaleLaw) fit.likeliest().get().model();
        var estimators = new WeibullEstimators(data.sample());
        table.add(
                        key("shape_unbiased"),
                        Text.of("row.shape_unbiased"),
                        estimators.unbiasingFactor() * likeliest.shape())
                .add(key("shape_explicit"), Text.of("row.shape_explicit"), estimators.explicitShape())
                .add(key("scale_explicit"), draft.unit().time("row.scale_explicit"), estimators.explicitScale())
                .add(key("shape_from_first"), Text.of("row.shape_from_first"), estimators.shapeFromFirst());
        if (data.sample().isComplete()) {
            var large = WeibullEstimators.Asymptotic.of(likeliest, data.sample().units());
            table.add(key("shape_error"), Text.of("row.shape_error"), large.shapeError())
                    .add(key("scale_error"), draft.unit().time("row.scale_error"), large.scaleError())
                    .add(key("covariance"), Text.of("row.covariance"), large.covariance());
        }
    }

    private String key(String name) {
        return fit.key() + "." + name;
    }
}
