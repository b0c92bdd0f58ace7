package org.fiable.analysis.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fiable.analysis.Bands;
import org.fiable.analysis.Draft;
import org.fiable.report.Axis;
import org.fiable.report.Plot;
import org.fiable.report.Series;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.exponential.TypeTwoDuration;
import org.fiable.stats.numeric.Grid;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** How long a type II test of exponential units takes, and the time that stopping early saves. */
record DurationReport(Draft draft) {
    void write() {
        double units = PlanningAnalysis.needed(draft, PlanningAnalysis.UNITS);
        double failures = PlanningAnalysis.needed(draft, PlanningAnalysis.FAILURES);
        double rate = PlanningAnalysis.needed(draft, PlanningAnalysis.RATE);
        if (failures < 1 || failures > units) {
            throw InputException.of("planning.failures", Text.exact(failures), Text.exact(units))
                    .forOption(PlanningAnalysis.FAILURES.name());
        }
        var test = new TypeTwoDuration(units, failures, rate);
        Value duration = draft.value(test.expected(), test.limits(draft.confidence()));
        draft.report()
                .add(
                        PlanningAnalysis.MAIN,
                        ValueTable.estimates("plan", Text.of("table.plan"))
                                .add("plan.expected_duration", Text.of("row.expected_duration"), duration)
                                .add(
                                        "plan.duration_deviation",
                                        Text.of("row.duration_deviation"),
                                        test.standardDeviation())
                                .add(
                                        "plan.full_duration",
                                        Text.of("row.full_duration"),
                                        new TypeTwoDuration(units, units, rate).expected())
                                .add("plan.time_saved", Text.of("row.time_saved"), test.timeSaved()));
        draft.conclude(
                "conclusion.plan_duration",
                Text.exact(failures),
                Text.exact(units),
                draft.phrase(duration),
                100 * test.timeSaved());
        draft.method("plan_type2");
        draft.chart(PlanningAnalysis.MAIN, "duration", () -> {
            double[] counts = Arrays.stream(Grid.linear(1, units, (int) Math.min(units, 100)))
                    .map(Math::rint)
                    .toArray();
            DoubleUnaryOperator expected = count -> new TypeTwoDuration(units, count, rate).expected();
            List<Series> series = new ArrayList<>(new Bands(draft)
                    .of(
                            Series.Mark.BAND,
                            1,
                            counts,
                            expected,
                            count -> Optional.of(new TypeTwoDuration(units, count, rate).limits(draft.confidence()))));
            series.add(Series.curve(Text.of("row.expected_duration"), Series.Mark.LINE, 1, counts, expected));
            series.add(
                    Series.curve(Text.of("series.this_plan"), Series.Mark.DOTS, 2, new double[] {failures}, expected));
            return Plot.of(
                    Axis.of(Text.of("axis.stop_at_failure"), Axis.Even.WHOLE),
                    Axis.linear(Text.of("axis.duration")).between(0, 1.6 * expected.applyAsDouble(units)),
                    series);
        });
    }
}
