package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Formula;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.estimator.WeibullEstimators;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.interval.Surface;
import org.fiable.stats.interval.WaldLimits;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Text;

/** The working of a Weibull fit by maximum likelihood. */
record WeibullWorking(Workings workings, LifeData data, FittedLaw fit) {
    void write() {
        LifeSample sample = data.sample();
        Formula r = term("r", sample.failureCount());
        Formula shape = term("\\hat\\beta", Quantity.Parameter.SHAPE.of(fit.law()));
        Formula scale = term("\\hat\\eta", Quantity.Parameter.SCALE.of(fit.law()));
        // In units of the latest time, no power overflows.
        Formula unit = term("t_{max}", sample.lastTime());
        DoubleUnaryOperator power = time -> Math.pow(time / unit.value(), shape.value());
        Formula sum = term("\\sum z^{\\hat\\beta}", sample.exposure(power));
        quantity("shape", Text.of("weibull.shape"), "\\beta", Quantity.Parameter.SHAPE, steps -> {
            steps.let("t_{max}", term("\\max t", unit.value()));
            Formula logs = term("\\sum_F \\ln z", sample.failures().sum(time -> Math.log(time / unit.value())));
            Formula weighted = term(
                    "\\sum z^{\\hat\\beta} \\ln z",
                    sample.exposure(time -> time == 0 ? 0 : power.applyAsDouble(time) * Math.log(time / unit.value())));
            steps.solves(shape.inverse().plus(logs.over(r)).minus(weighted.over(sum)), 0);
        });
        quantity(
                "scale",
                Text.of("weibull.scale"),
                "\\eta",
                Quantity.Parameter.SCALE,
                steps -> steps.estimate("\\hat\\eta", unit.times(sum.over(r).power(shape.inverse()))));
        quantity(
                "mttf",
                Text.of("row.mttf"),
                "m",
                Quantity.MEAN,
                steps -> steps.estimate(
                        "\\hat{m}",
                        scale.times(Formula.lookup(
                                "\\Gamma",
                                LocationScaleLaw.weibull(shape.value(), 1).mean(),
                                term(1).plus(shape.inverse())))));
        readings(shape, scale);
        unbiasedShape(shape);
    }

    private void readings(Formula shape, Formula scale) {
        for (EnteredNumber percent : workings.writer().get(CommonOptions.B_LIFE)) {
            quantity(
                    "b@" + percent.text(),
                    Text.of("row.b_life", percent.shown()),
                    "B",
                    new Quantity.Quantile(percent.value() / 100),
                    steps -> steps.estimate(
                            "\\hat{B}",
                            scale.times(term("p", percent.value() / 100)
                                    .complement()
                                    .ln()
                                    .negative()
                                    .power(shape.inverse()))));
        }
        for (EnteredNumber time : workings.writer().get(CommonOptions.AT)) {
            quantity(
                    "reliability@" + time.text(),
                    Text.of("row.reliability", time.shown()),
                    "R",
                    Quantity.Hazard.by(time.value()),
                    steps -> steps.estimate(
                            "\\hat{R}(t)",
                            term("t", time.value())
                                    .over(scale)
                                    .power(shape)
                                    .negative()
                                    .exp()));
        }
    }

    private void unbiasedShape(Formula shape) {
        if (!data.test().kind().hasPivots()) {
            return;
        }
        LifeSample sample = data.sample();
        Formula factor = Formula.lookup(
                "B",
                new WeibullEstimators(sample).unbiasingFactor(),
                term("n", sample.units()),
                term("r", sample.failureCount()));
        workings.of(
                "weibull.shape_unbiased",
                Estimate.of(factor.value() * shape.value()),
                title(Text.of("row.shape_unbiased")),
                Text.of("assumes.unbiased_shape"),
                steps -> steps.estimate("\\tilde\\beta", factor.times(shape)));
    }

    private Text title(Text quantity) {
        return Text.of("fault.in", fit.name(), quantity);
    }

    private void quantity(String name, Text label, String symbol, Quantity quantity, Consumer<Workings.Steps> formula) {
        Estimate estimate =
                quantity instanceof Quantity.Hazard ? fit.estimate(quantity).survival() : fit.estimate(quantity);
        Text assumes = Text.of(quantity.equals(Quantity.Parameter.SHAPE) ? "assumes.weibull_shape" : "assumes.weibull");
        workings.of("weibull." + name, estimate, title(label), workings.withLimits(assumes, estimate), steps -> {
            formula.accept(steps);
            workings.methodOf(estimate).ifPresent(method -> limits(steps, method, symbol, quantity));
        });
    }

    private void limits(Workings.Steps steps, IntervalMethod method, String symbol, Quantity quantity) {
        Formula lower = term(symbol + "_L", steps.value().lower());
        Formula upper = term(symbol + "_U", steps.value().upper());
        switch (method) {
            case WALD -> wald(steps, symbol, quantity);
            case LIKELIHOOD -> Stream.of(lower, upper).forEach(limit -> likelihoodRatio(steps, quantity, limit));
            default ->
                steps.quotedLimits(
                        symbol,
                        Formula.lookup("Q_{" + symbol + " \\mid x}", lower.value(), workings.tail()),
                        Formula.lookup(
                                "Q_{" + symbol + " \\mid x}",
                                upper.value(),
                                workings.tail().complement()));
        }
    }

    /** At a limit, twice the fall of the profile log-likelihood is u². */
    private void likelihoodRatio(Workings.Steps steps, Quantity quantity, Formula limit) {
        if (!(limit.value() > 0 && Double.isFinite(limit.value()))) {
            return;
        }
        Formula top = term("\\hat\\ell", fit.criteria().logLikelihood());
        double drop = Math.pow(workings.normalQuantile().value(), 2);
        if (quantity.equals(Quantity.Parameter.SHAPE)) {
            steps.solves(
                    top.minus(Formula.lookup(
                                    "\\ell_{max}",
                                    surface().slice(Math.log(limit.value())).height(),
                                    limit))
                            .twice(),
                    drop);
        } else {
            steps.quotedEquation(
                    top.minus(Formula.lookup("\\ell_{max}", top.value() - drop / 2, limit))
                            .twice(),
                    drop);
        }
    }

    private Surface<Law> surface() {
        return fit.likeliest().flatMap(Fit.Found::surface).orElseThrow();
    }

    private void wald(Workings.Steps steps, String symbol, Quantity quantity) {
        Formula error = term("s_{\\ln}", new WaldLimits<>(surface()).standardError(law -> Math.log(quantity.of(law))));
        Formula estimate = term("\\hat{" + symbol + "}", steps.value().value());
        Formula up = workings.normalQuantile().times(error).exp();
        Formula down = workings.normalQuantile().times(error).negative().exp();
        if (quantity instanceof Quantity.Hazard hazard) {
            Formula spent = term("\\hat\\Lambda", hazard.of(fit.law()));
            steps.limits(
                    symbol,
                    spent.times(up).negative().exp(),
                    spent.times(down).negative().exp());
        } else {
            steps.limits(symbol, estimate.times(down), estimate.times(up));
        }
    }
}
