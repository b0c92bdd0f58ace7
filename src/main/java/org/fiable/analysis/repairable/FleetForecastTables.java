package org.fiable.analysis.repairable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.plot.Bands;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Plot;
import org.fiable.report.Series;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.repairable.FailureProcess;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.Forecast;
import org.fiable.stats.repairable.MeanCumulative;
import org.fiable.stats.sample.Tally;
import org.fiable.text.Text;

/** The failures still to come, up to a horizon past the end of each system's observation. */
record FleetForecast(ReportWriter writer, Fleet fleet) {
    private static final int STEPS = 20;
    private static final int RUNS = 3_999;
    private static final double MOST_DRAWS = 2e7;

    void write(List<FittedProcess> fitted, HistoryPlots plots) {
        Optional<Double> asked = writer.get(CommonOptions.HORIZON);
        if (asked.isEmpty() || fitted.isEmpty()) {
            return;
        }
        double horizon = asked.get();
        double[] lengths = Grid.linear(0, horizon, STEPS + 1);
        var expected = ValueTable.estimates(
                "expected-failures", Text.of("table.expected", writer.unit().amount(Text.exact(horizon))));
        var predicted = ValueTable.estimates(
                "predicted-failures", Text.of("table.predicted", writer.unit().amount(Text.exact(horizon))));
        FittedProcess lead = FittedProcess.lead(fitted).orElseThrow();
        for (FittedProcess fit : fitted) {
            if (!fleet.systems().stream().allMatch(fit.model()::canPredict)) {
                writer.noEstimate(
                        Text.of("fault.in", fit.name(), Text.of("section.forecast")),
                        Obstacle.UNSEEN_LAST_FAILURE,
                        Text.empty());
                continue;
            }
            ToDoubleFunction<FailureProcess> mean = process -> fleet.systems().stream()
                    .mapToDouble(system -> process.hazardAhead(system, horizon))
                    .sum();
            if (fit.model().isPoisson()) {
                expected.add(
                        fit.key("expected_failures"),
                        fit.name(),
                        writer.value(
                                mean.applyAsDouble(fit.process()), fit.limits().proportional(mean)));
            }
            double cost = fleet.systems().size() * STEPS
                    + (fit.model().isPoisson() ? 0 : fleet.count() * Math.min(horizon / fleet.end(), 20) + 1000);
            int runs = (int) Math.max(199, Math.min(RUNS, MOST_DRAWS / cost / fitted.size()));
            writer.simulation(runs)
                    .map(simulation -> new Forecast(fit.fit(), fleet, lengths, simulation))
                    .ifPresent(forecast -> {
                        Value count = writer.value(
                                forecast.quantile(STEPS, 0.5), forecast.limits(STEPS, writer.confidence()));
                        predicted.add(fit.key("predicted_failures"), fit.name(), count);
                        if (Double.isNaN(
                                forecast.quantile(STEPS, 1 - writer.confidence().tail()))) {
                            writer.warn("forecast_runs_away", fit.name());
                        }
                        if (fit.equals(lead) && !Double.isNaN(count.value())) {
                            writer.conclude(
                                    "conclusion.forecast",
                                    writer.unit().amount(Text.exact(horizon)),
                                    writer.phrase(count, Text::exact, Text::exact));
                            writer.chart(
                                    RepairableAnalysis.FORECAST, "forecast", () -> plot(plots, fit, forecast, lengths));
                        }
                    });
        }
        writer.report().add(RepairableAnalysis.FORECAST, predicted.footnote(Text.of("footnote.predicted")));
        writer.report().add(RepairableAnalysis.FORECAST, expected.footnote(Text.of("footnote.expected")));
        if (horizon > fleet.observed().length()) {
            writer.warn(
                    "extrapolation", Text.of("section.forecast"), writer.unit().amount(Text.exact(fleet.end())));
        }
    }

    /** N(t) carried on past its end; for a fleet, the further failures per system are added to the mean so far. */
    private Plot plot(HistoryPlots plots, FittedProcess fit, Forecast forecast, double[] lengths) {
        double reached = new MeanCumulative(fleet).estimate().at(fleet.end());
        double[] ages =
                Arrays.stream(lengths).map(length -> fleet.end() + length).toArray();
        DoubleToIntFunction index = age -> Tally.floor(ages, age);
        DoubleUnaryOperator drawnAs = count -> reached + count / fleet.systems().size();
        DoubleUnaryOperator median = age -> forecast.quantile(index.applyAsInt(age), 0.5);
        List<Series> series = new ArrayList<>(new Bands(writer)
                .of(
                        Series.Mark.BAND,
                        1,
                        ages,
                        median,
                        age -> Optional.of(forecast.limits(index.applyAsInt(age), writer.confidence())),
                        drawnAs));
        double highest = series.stream()
                .flatMapToDouble(band -> Arrays.stream(band.top()))
                .filter(Double::isFinite)
                .max()
                .orElse(reached);
        series.add(plots.observed());
        series.add(Series.curve(
                Text.of("series.forecast", fit.name()), Series.Mark.DASHED, 1, ages, median.andThen(drawnAs)));
        double likely = drawnAs.applyAsDouble(forecast.quantile(STEPS, 0.5));
        return Plot.of(
                writer.unit().axis(),
                plots.countAxis().between(0, 1.05 * Math.max(1e-9, Math.min(highest, 3 * Math.max(likely, 1)))),
                series);
    }
}
