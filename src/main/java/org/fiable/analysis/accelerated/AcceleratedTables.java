package org.fiable.analysis.accelerated;

import java.util.ArrayList;
import java.util.List;
import org.fiable.analysis.Option;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.result.NamedEstimate;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.analysis.writing.Units;
import org.fiable.report.ValueTable;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** The tables of an accelerated test. */
record AcceleratedTables(ReportWriter writer, AcceleratedResult result) {
    void write() {
        result.use().ifPresent(this::atUse);
        StressLaw law = result.scale().law();
        writer.add(
                AcceleratedAnalysis.MAIN,
                ValueTable.estimates(
                                "accelerated",
                                Text.of(
                                        "table.accelerated",
                                        Text.named("stress_law", law),
                                        LawNames.of(result.model())))
                        .addAll(writer.rows(parameters()))
                        .add(
                                "accelerated.loglik",
                                Text.of("column.loglik"),
                                result.found().logLikelihood()));
        writer.report().method(Text.named("method.stress_law", law));
        var tests = ValueTable.tests("assumptions", Text.of("table.assumptions"));
        result.tests()
                .forEach((assumption, test) -> tests.add(
                        "accelerated.test." + Option.id(assumption),
                        Text.named("row", assumption),
                        writer.value(test)));
        result.fitTest()
                .ifPresent(test -> tests.add("accelerated.test.ad", Text.of("row.residual_fit"), writer.value(test)));
        writer.add(AcceleratedAnalysis.CHECKS, tests.footnote(Text.of("footnote.fit_tests")));
    }

    List<NamedEstimate> parameters() {
        Estimate sigma = result.sigma();
        List<NamedEstimate> rows = new ArrayList<>(List.of(
                new NamedEstimate("accelerated.intercept", Text.of("row.intercept"), result.intercept()),
                new NamedEstimate(
                        "accelerated.slope", Text.named("slope", result.scale().law()), result.slope()),
                new NamedEstimate("accelerated.sigma", Text.of("row.sigma"), sigma)));
        if (result.model().has(LawTrait.POWER_HAZARD)) {
            rows.add(new NamedEstimate(
                    "accelerated.shape", Text.of("weibull.shape"), sigma.decreasing(value -> 1 / value)));
        }
        return rows;
    }

    List<NamedEstimate> lives(AcceleratedResult.AtUse use) {
        Units unit = writer.unit();
        List<NamedEstimate> rows = new ArrayList<>();
        for (EnteredNumber percent : writer.get(CommonOptions.B_LIFE)) {
            rows.add(new NamedEstimate(
                    "use.b@" + percent.text(), unit.time("row.b_life", percent.shown()), use.bLife(percent.value())));
        }
        rows.add(new NamedEstimate("use.median", unit.time("row.median"), use.bLife(50)));
        rows.add(new NamedEstimate("use.mttf", unit.time("row.mttf"), use.mean()));
        for (EnteredNumber time : writer.get(CommonOptions.AT)) {
            rows.add(new NamedEstimate(
                    "use.reliability@" + time.text(),
                    Text.of("row.reliability", time.shown()),
                    use.reliability(time.value())));
        }
        return rows;
    }

    private void atUse(AcceleratedResult.AtUse use) {
        writer.add(
                AcceleratedAnalysis.MAIN,
                ValueTable.estimates("use", Text.of("table.use", Text.exact(use.stress())))
                        .addAll(writer.rows(lives(use))));
        var factors = ValueTable.estimates("factors", Text.of("table.factors"));
        result.levels()
                .forEach((stress, level) -> factors.add(
                        "accelerated.factor@" + Numbers.plain(stress),
                        Text.of("row.at_stress", Text.exact(stress)),
                        writer.value(result.factor(use, level))));
        writer.add(AcceleratedAnalysis.CHECKS, factors.footnote(Text.of("footnote.factors")));
    }
}
