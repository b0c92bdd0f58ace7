package org.fiable.analysis.life.working;

import static org.fiable.report.Formula.term;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.working.TrendWorking;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Formula;
import org.fiable.report.Value;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.goodness.FitTest;
import org.fiable.stats.goodness.Spacings;
import org.fiable.stats.law.Law;
import org.fiable.stats.sample.LifeSample;
import org.fiable.text.Text;

/** The working of the fit tests of the exponential and Weibull laws. */
record FitTestWorking(Workings workings, LifeData data) {
    void write(List<FittedLaw> fitted) {
        for (FittedLaw fit : fitted.stream()
                .filter(one ->
                        one.model().has(LawTrait.CONSTANT_HAZARD) || one.model().has(LawTrait.POWER_HAZARD))
                .toList()) {
            fit.likeliest().ifPresent(found -> distances(fit, "", data.sample(), found.model()));
            if (fit.model().has(LawTrait.POWER_HAZARD)) {
                mannScheuerFertig(fit);
            }
            if (workings.writer()
                    .report()
                    .valueOf(fit.key() + ".test.spacings_ks")
                    .isDefined()) {
                var spacings = new Spacings(data.sample());
                LifeSample sample = spacings.asTest().lifetimes().orElseThrow();
                distances(
                        fit,
                        "spacings_",
                        sample,
                        LifeModel.EXPONENTIAL.fitted(sample).orElseThrow());
                new TrendWorking(workings, spacings.asHistory())
                        .write("exponential.test.durbin_", "row.durbin_", Text.of("assumes.durbin"));
            }
        }
    }

    private void distances(FittedLaw fit, String prefix, LifeSample sample, Law law) {
        double[] u =
                Arrays.stream(sample.failures().expanded()).map(law::failed).toArray();
        double[] x = sample.failures().expanded();
        int size = u.length;
        Formula n = term("n", sample.units());
        boolean complete = sample.isComplete()
                && (!prefix.isEmpty() || Double.isInfinite(data.test().cutFor(sample)));
        Text assumes = Text.of(complete ? "assumes.distances" : "assumes.distances_cut");
        Map<String, String> symbols = Map.of("ks", "D", "cvm", "W^2", "ad", "A^2");
        for (String name : List.of("ks", "cvm", "ad")) {
            String symbol = symbols.getOrDefault(name, "");
            workings.of(
                    fit.key() + ".test." + prefix + name,
                    Text.of("fault.in", fit.name(), Text.of("row." + prefix + name)),
                    assumes,
                    steps -> {
                        double observed = steps.value().value();
                        steps.estimate(
                                symbol,
                                switch (complete ? name : "cut_" + name) {
                                    case "ks" -> widestGap(steps, u, n);
                                    case "cvm" ->
                                        term(12).times(n)
                                                .inverse()
                                                .plus(steps.let(
                                                        "S",
                                                        Formula.sum(
                                                                "\\sum (u_i - (2i - 1)/(2n))^2",
                                                                size,
                                                                i -> term(Math.pow(u[i] - (i + 0.5) / size, 2)))));
                                    case "ad" ->
                                        n.negative()
                                                .minus(steps.let(
                                                                "S",
                                                                Formula.sum(
                                                                        "\\sum (2i - 1)(\\ln u_i + \\ln(1 - u_{n+1-i}))",
                                                                        size,
                                                                        i -> term((2 * i + 1)
                                                                                * (Math.log(u[i])
                                                                                        - law.cumulativeHazard(
                                                                                                x[size - 1 - i])))))
                                                        .over(n));
                                    case "cut_ks" -> term("\\max |\\hat{F} - F|", observed);
                                    default ->
                                        n.times(term(
                                                name.equals("cvm")
                                                        ? "\\int (\\hat{F} - F)^2 dF"
                                                        : "\\int (\\hat{F} - F)^2/(F(1 - F)) dF",
                                                observed / n.value()));
                                });
                        Formula statistic = term(symbol, observed);
                        steps.field(
                                symbol + "_{mod}",
                                name.equals("ks")
                                        ? statistic
                                                .minus(term(0.2).over(n))
                                                .times(n.root()
                                                        .plus(0.26)
                                                        .plus(term(0.5).over(n.root())))
                                        : statistic.times(term(1).plus(term(name.equals("cvm") ? 0.16 : 0.6)
                                                .over(n))),
                                Value.Field.MODIFIED);
                        steps.simulated("{" + symbol + "}");
                    });
        }
    }

    private static Formula widestGap(Workings.Steps steps, double[] u, Formula n) {
        int size = u.length;
        IntToDoubleFunction gap = i -> Math.max((i + 1.0) / size - u[i], u[i] - (double) i / size);
        int at = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .orElseThrow();
        Formula fitted = term("u_i", u[at]);
        Formula rank = steps.let("i", term("\\mathrm{arg\\,max}\\, |\\hat{F} - F|", at + 1));
        return (at + 1.0) / size - u[at] == gap.applyAsDouble(at)
                ? rank.over(n).minus(fitted)
                : fitted.minus(rank.minus(1).over(n));
    }

    private void mannScheuerFertig(FittedLaw fit) {
        workings.of(
                "weibull.test.msf",
                Text.of("fault.in", fit.name(), Text.of("row.msf")),
                Text.of("assumes.msf"),
                steps -> {
                    double[] z = FitTest.logSpacings(data.sample());
                    int half = (z.length + 1) / 2;
                    Formula early = steps.let(
                            "Z_1",
                            Formula.sum("\\sum_{i \\leq k} Z_i", half, i -> term(z[i]))
                                    .over(term("k", half)));
                    steps.estimate(
                            "U",
                            steps.let(
                                            "Z_2",
                                            Formula.sum("\\sum_{i > k} Z_i", z.length - half, i -> term(z[half + i]))
                                                    .over(term("r - 1 - k", z.length - half)))
                                    .over(early));
                });
    }
}
