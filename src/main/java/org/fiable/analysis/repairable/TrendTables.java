package org.fiable.analysis.repairable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.TrendTests;
import org.fiable.text.Text;

/** The tests of a constant rate, and their verdict in words. */
record TrendReport(ReportWriter writer, Fleet fleet) {
    private static final int EXPECTED_IN_A_WINDOW = 5;
    private static final int MOST_WINDOWS = 10;

    void write() {
        Optional<TrendTests.Trend> laplace = TrendTests.laplace(fleet);
        Optional<TrendTests.Trend> handbook = TrendTests.militaryHandbook(fleet);
        var table = ValueTable.tests("trend", Text.of("table.trend"));
        var sided = new ArrayList<List<Text>>();
        BiConsumer<String, Optional<TrendTests.Trend>> add = (name, test) -> test.ifPresent(trend -> {
            table.add(
                    "trend." + name,
                    Text.of("row." + name),
                    Value.of(trend.statistic()).with(Value.Field.P, trend.p()));
            writer.report()
                    .detail(
                            "trend." + name,
                            Map.of(
                                    Value.Field.P_IMPROVING,
                                    trend.pImproving(),
                                    Value.Field.P_WORSENING,
                                    trend.pWorsening()));
            sided.add(Table.row(Text.of("row." + name), trend.pImproving(), trend.pWorsening()));
        });
        add.accept("laplace", laplace);
        add.accept("mil189", handbook);
        add.accept("lewis_robinson", TrendTests.lewisRobinson(fleet));
        homogeneity(table);
        writer.report().add(RepairableAnalysis.MAIN, table.footnote(Text.of("footnote.trend")));
        if (!sided.isEmpty()) {
            writer.method("trend");
            writer.report()
                    .add(
                            RepairableAnalysis.TREND,
                            new Table(
                                    "trend-one-sided",
                                    Text.of("table.trend_one_sided"),
                                    Table.header("", "field.p_improving", "field.p_worsening"),
                                    sided,
                                    List.of()));
        }
        if (laplace.isPresent() && handbook.isEmpty() && !fleet.isCounted()) {
            writer.tell("no_mil189");
        }
        if (TrendTests.hasShortWindows(fleet)) {
            writer.tell("no_lewis_robinson");
        }
        laplace.ifPresentOrElse(test -> verdict(test, handbook), () -> writer.conclude("conclusion.no_trend_test"));
    }

    /** As many as were asked for or, by default, as leave each expecting a few failures. */
    static int windows(ReportWriter writer, Fleet fleet) {
        return writer.get(RepairableAnalysis.WINDOWS).map(Double::intValue).orElse((int)
                Math.min(MOST_WINDOWS, fleet.count() / EXPECTED_IN_A_WINDOW));
    }

    private void homogeneity(ValueTable table) {
        int windows = windows(writer, fleet);
        if (fleet.isCounted()) {
            ChiSquared test = TrendTests.periodFit(fleet, age -> age * fleet.count() / fleet.totalTime(), 1);
            table.add(
                    "trend.homogeneity",
                    Text.of("row.homogeneity", Text.exact(test.degrees() + 1)),
                    Value.of(test.degrees() > 0 ? test.statistic() : Double.NaN).with(Value.Field.P, test.p()));
        } else if (windows >= 2) {
            ChiSquared test = TrendTests.homogeneity(fleet, windows);
            if (Double.isFinite(test.statistic()) && test.degrees() > 0) {
                table.add(
                        "trend.homogeneity",
                        Text.of("row.homogeneity", windows),
                        Value.of(test.statistic()).with(Value.Field.P, test.p()));
            }
            if (fleet.count() / windows < EXPECTED_IN_A_WINDOW - 1) {
                writer.warn("thin_windows", windows);
            }
        }
    }

    private void verdict(TrendTests.Trend laplace, Optional<TrendTests.Trend> handbook) {
        List<TrendTests.Trend> all =
                Stream.concat(Stream.of(laplace), handbook.stream()).toList();
        List<Boolean> improving = all.stream()
                .filter(test -> writer.isSignificant(test.p()))
                .map(test -> test.pImproving() < test.pWorsening())
                .toList();
        Text evidence = handbook.map(test -> Text.of("evidence.both", laplace.p(), test.p()))
                .orElse(Text.of("evidence.laplace", laplace.p()));
        if (improving.isEmpty() || improving.stream().distinct().count() > 1) {
            writer.conclude(improving.isEmpty() ? "conclusion.no_trend" : "conclusion.mixed_trend", evidence);
        } else {
            writer.conclude(
                    "conclusion." + (improving.size() < all.size() ? "maybe_" : "")
                            + (improving.get(0) ? "improving" : "worsening"),
                    evidence);
        }
    }
}
