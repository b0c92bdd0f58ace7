package org.fiable.analysis.repairable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.fiable.analysis.result.TestResult;
import org.fiable.analysis.working.TrendWorking;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Table;
import org.fiable.report.ValueTable;
import org.fiable.stats.goodness.Tails;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.trend.TrendTests;
import org.fiable.text.Text;

/** The tables of the tests of a constant rate. */
record TrendTables(ReportWriter writer) {
    /** The tests of what every Poisson model assumes. */
    void checks(RepairableResult result) {
        var table = ValueTable.tests("poisson-checks", Text.of("table.poisson_checks"));
        BiConsumer<String, ChiSquared> add = (name, test) -> {
            table.add(
                    "poisson.test." + name,
                    Text.of("row." + name),
                    writer.value(TestResult.of(test, TestResult.Reference.STANDARD)));
            writer.method(name);
        };
        result.sharedRate().ifPresent(test -> add.accept("shared_rate", test));
        result.trend().flatMap(tests -> tests.verdict().bartlett()).ifPresent(test -> add.accept("bartlett", test));
        writer.add(RepairableAnalysis.TREND, table.footnote(Text.of("footnote.poisson_checks")));
    }

    void write(TrendResult tests, Fleet fleet) {
        Tails handbook = Tails.both(TrendWorking.handbookLaw(fleet));
        var table = ValueTable.tests("trend", Text.of("table.trend"));
        List<List<Text>> sided = new ArrayList<>();
        BiConsumer<String, TrendTests.Trend> add = (name, trend) -> {
            writer.addTrend(
                    table,
                    "trend." + name,
                    Text.of("row." + name),
                    trend,
                    name.equals("mil189")
                            ? TrendWorking.result(trend).rejecting(handbook)
                            : TrendWorking.result(trend));
            sided.add(Table.row(Text.of("row." + name), trend.pImproving(), trend.pWorsening()));
        };
        tests.laplace().ifPresent(trend -> add.accept("laplace", trend));
        tests.handbook().ifPresent(trend -> add.accept("mil189", trend));
        tests.lewisRobinson().ifPresent(trend -> add.accept("lewis_robinson", trend));
        tests.homogeneity()
                .ifPresent(test -> table.add(
                        "trend.homogeneity", Text.of("row.homogeneity", tests.windows()), writer.value(test)));
        writer.add(RepairableAnalysis.MAIN, table.footnote(Text.of("footnote.trend")));
        if (!sided.isEmpty()) {
            writer.method("trend");
            writer.add(
                    RepairableAnalysis.TREND,
                    new Table(
                            "trend-one-sided",
                            Text.of("table.trend_one_sided"),
                            Table.header("", "field.p_improving", "field.p_worsening"),
                            sided,
                            List.of()));
        }
    }
}
