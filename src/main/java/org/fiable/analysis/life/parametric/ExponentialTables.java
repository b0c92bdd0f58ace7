package org.fiable.analysis.life.parametric;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeSections;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.plot.Thinning;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Axis;
import org.fiable.report.Plot;
import org.fiable.report.Series;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.fit.exponential.RateFromCount;
import org.fiable.stats.fit.exponential.RateInference;
import org.fiable.stats.fit.exponential.TypeTwoDuration;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.Line;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.PlanKind;
import org.fiable.text.Text;

/** The estimators of a constant rate that each plan has besides maximum likelihood. */
record ExponentialTables(ReportWriter writer, LifeData data, ValueTable table) {
    void write() {
        LifeTest test = data.test();
        if (Double.isNaN(test.totalTime())) {
            return;
        }
        var rate = new RateInference(test.failures(), test.totalTime(), test.kind());
        table.add("exponential.rate_unbiased", perTime("row.rate_unbiased"), rate.unbiasedRate());
        writer.get(CommonOptions.AT)
                .forEach(time -> table.add(
                        "exponential.reliability_unbiased@" + time.text(),
                        Text.of("row.reliability_unbiased", time.shown()),
                        rate.unbiasedReliability(time.value())));
        if (test.kind() == PlanKind.TYPE1) {
            fromCount(test);
        }
        if (test.failures() > 0) {
            if (rate.method() != IntervalMethod.EXACT) {
                table.add(
                        "exponential.rate_equal_degrees",
                        perTime("row.rate_equal_degrees"),
                        rate(rate.rate(), rate::equalDegreeLimits));
            }
            table.add(
                    "exponential.rate_asymptotic",
                    perTime("row.rate_asymptotic"),
                    rate(rate.rate(), rate::asymptoticLimits));
        }
        if (test.kind() == PlanKind.TYPE2 && test.failures() < test.units()) {
            duration(test, rate.rate());
        }
        if (data.hasLifetimes() && !data.sample().hasLateEntry()) {
            classroomPlot();
        }
    }

    private void fromCount(LifeTest test) {
        var count = new RateFromCount(test.failures(), test.units(), test.stop());
        table.add(
                "exponential.rate_from_count",
                perTime("row.rate_from_count"),
                rate(count.rate(), count::binomialLimits));
        if (count.hasNormalLimits()) {
            table.add(
                    "exponential.rate_from_count_normal",
                    perTime("row.rate_from_count"),
                    rate(count.rate(), count::normalLimits));
        }
    }

    private Value rate(double rate, Function<Confidence, Interval> limits) {
        return writer.value(Estimate.ofRisk(rate, limits.andThen(Optional::of)));
    }

    private void duration(LifeTest test, double rate) {
        var duration = new TypeTwoDuration(test.units(), test.failures(), rate);
        Estimate wait =
                Estimate.ofLife(duration.waitForNext(), confidence -> Optional.of(duration.waitLimits(confidence)));
        table.add(
                        "exponential.next_failure",
                        writer.unit().time("row.next_failure"),
                        writer.value(wait.increasing(time -> test.stop() + time)))
                .add("exponential.expected_duration", writer.unit().time("row.expected_duration"), duration.expected())
                .add(
                        "exponential.duration_deviation",
                        writer.unit().time("row.duration_deviation"),
                        duration.standardDeviation())
                .add("exponential.time_saved", Text.of("row.time_saved"), duration.timeSaved());
    }

    /** ln(1 − i/n) against time, with a free intercept. */
    private void classroomPlot() {
        PlotPoints points = PlotPoints.of(data.sample(), PlotPoints.Rule.CLASSROOM);
        double[] x = points.times(time -> time);
        double[] y = points.fractions(fraction -> Math.log1p(-fraction));
        Line line = Line.fit(x, y, points.weights());
        if (x.length < 2 || !Double.isFinite(line.slope())) {
            return;
        }
        table.add("exponential.plot_slope", perTime("row.plot_slope"), line.slope())
                .add("exponential.plot_intercept", Text.of("row.plot_intercept"), line.intercept())
                .add("exponential.plot_correlation", Text.of("row.plot_correlation"), line.correlation());
        writer.chart(LifeSections.of(LifeModel.EXPONENTIAL), "classroom", () -> {
            double[] times = Thinning.pick(x.length, i -> x[i]);
            return Plot.of(
                            writer.unit().axis(),
                            Axis.linear(Text.of("axis.classroom")),
                            List.of(
                                    Series.curve(
                                            Text.of("series.least_squares"),
                                            Series.Mark.LINE,
                                            2,
                                            new double[] {0, x[x.length - 1]},
                                            time -> line.intercept() + line.slope() * time),
                                    Series.of(
                                                    Text.of("series.failures"),
                                                    Series.Mark.DOTS,
                                                    Series.INK,
                                                    times,
                                                    Thinning.pick(x.length, i -> y[i]))
                                            .standingFor(i -> data.rowsFailingAt(times[i]))))
                    .withCaption(LawPlots.equation(line, Text.literal("t")));
        });
    }

    private Text perTime(String key) {
        return writer.unit().rate(Text.of(key));
    }
}
