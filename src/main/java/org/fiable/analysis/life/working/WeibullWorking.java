package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.SymmetricLimits;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Formula;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.estimator.SignedRoots;
import org.fiable.stats.fit.estimator.WeibullEstimators;
import org.fiable.stats.fit.uncertainty.UnitRows;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.interval.Surface;
import org.fiable.stats.interval.WaldLimits;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Text;

/** The working of a Weibull fit by maximum likelihood. */
record WeibullWorking(Workings workings, LifeData data, FittedLaw fit) {
    private static final int MOST_ROWS = 20_000;
    private static final double AGREEMENT = 1e-4;
    private static final double NEARLY = 0.02;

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
            steps.root("\\hat\\beta");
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
        SymmetricLimits.of(data, fit).ifPresent(limits -> symmetric(limits, shape));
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

    private void symmetric(SymmetricLimits limits, Formula shape) {
        boolean complete = data.sample().isComplete();
        workings.of(
                "weibull.shape_asymptotic",
                limits.estimate(Quantity.Parameter.SHAPE),
                title(Text.of("row.shape_asymptotic")),
                Text.of("assumes.symmetric"),
                steps -> {
                    double error = limits.standardError(Quantity.Parameter.SHAPE);
                    Formula reach = workings.normalQuantile()
                            .times(steps.found(
                                    "s",
                                    complete
                                            ? shape.over(Formula.variable("\\pi", Math.PI))
                                                    .times(term(6).over(term(
                                                                    "n",
                                                                    data.sample()
                                                                            .units()))
                                                            .root())
                                            : term("[J^{-1}]_{\\beta\\beta}", error * error)
                                                    .root(),
                                    error));
                    steps.limits(
                            "\\beta", reach.value() > shape.value() ? term(0) : shape.minus(reach), shape.plus(reach));
                });
    }

    private Text title(Text quantity) {
        return Text.of("fault.in", fit.name(), quantity);
    }

    private void quantity(String name, Text label, String symbol, Quantity quantity, Consumer<Workings.Steps> formula) {
        Estimate estimate =
                quantity instanceof Quantity.Hazard ? fit.estimate(quantity).survival() : fit.estimate(quantity);
        Text assumes = Text.of(quantity.equals(Quantity.Parameter.SHAPE) ? "assumes.weibull_shape" : "assumes.weibull");
        Text words = workings.withLimits(assumes, estimate);
        if (isModified(estimate)) {
            words = Text.join(" ", List.of(assumes, Text.of("assumes.modified")));
        }
        workings.of("weibull." + name, estimate, title(label), words, steps -> {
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
            case MODIFIED, PARTLY_MODIFIED -> {
                modified(steps, quantity, lower, 1);
                modified(steps, quantity, upper, -1);
            }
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

    private boolean isModified(Estimate estimate) {
        return workings.methodOf(estimate)
                .filter(method -> method == IntervalMethod.MODIFIED || method == IntervalMethod.PARTLY_MODIFIED)
                .isPresent();
    }

    /** The roots of the likelihood ratio at a limit that is shown. Those of a reliability are signed as it is, not as its hazard. */
    private Optional<SignedRoots> roots(Quantity quantity, Formula limit) {
        boolean survival = quantity instanceof Quantity.Hazard;
        double value = survival ? -Math.log(limit.value()) : limit.value();
        if (!(value > 0 && Double.isFinite(value)) || data.sample().rows() > MOST_ROWS) {
            return Optional.empty();
        }
        List<LifeRow> rows =
                data.sample().hasLateEntry() ? UnitRows.of(data.test().rows()) : LifeRow.of(data.sample());
        SignedRoots found = SignedRoots.ofWeibull(rows, (LocationScaleLaw) fit.law(), quantity, value);
        return Optional.of(survival ? new SignedRoots(found.top(), found.held(), -found.w(), -found.q()) : found);
    }

    private static Formula fall(SignedRoots roots, Formula limit) {
        return term("\\hat\\ell", roots.top())
                .minus(Formula.lookup("\\ell_{max}", roots.held(), limit))
                .twice();
    }

    /** At a limit, twice the fall of the profile log-likelihood is u². */
    private void likelihoodRatio(Workings.Steps steps, Quantity quantity, Formula limit) {
        double drop = Math.pow(workings.normalQuantile().value(), 2);
        roots(quantity, limit)
                .map(roots -> fall(roots, limit))
                .filter(fall -> Math.abs(fall.value() - drop) < AGREEMENT)
                .ifPresentOrElse(fall -> steps.solves(fall, drop), () -> quote(steps, limit));
    }

    /**
     * At the lower limit r* is u, and at the upper −u. The limit of a long table comes from its summary, and so meets the
     * equation only nearly. On a side where r* is undefined, the plain ratio stands in.
     */
    private void modified(Workings.Steps steps, Quantity quantity, Formula limit, int sign) {
        double target = sign * workings.normalQuantile().value();
        Optional<SignedRoots> found =
                roots(quantity, limit).filter(roots -> Math.abs(roots.modified() - target) < NEARLY);
        if (found.isEmpty()) {
            likelihoodRatio(steps, quantity, limit);
            return;
        }
        quote(steps, limit);
        Formula root = fall(found.get(), limit).root();
        Formula w = steps.let("w", found.get().w() < 0 ? root.negative() : root);
        Formula star = w.plus(term("q", found.get().q()).over(w).ln().over(w));
        steps.let("r^{*}", star);
    }

    private static void quote(Workings.Steps steps, Formula limit) {
        steps.quotedValue(((Formula.Symbol) limit).name(), limit.value());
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
