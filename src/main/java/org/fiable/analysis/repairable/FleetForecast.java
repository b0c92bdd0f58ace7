package org.fiable.analysis.repairable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fiable.analysis.Bands;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Shared;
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
record FleetForecast(Draft draft, Fleet fleet) {
    private static final int STEPS = 20;
    private static final int RUNS = 3_999;
    private static final double MOST_DRAWS = 2e7;

    void write(List<FittedProcess> fitted, HistoryPlots plots) {
        Optional<Double> asked = draft.get(Shared.HORIZON);
        if (asked.isEmpty() || fitted.isEmpty()) {
            return;
        }
        double horizon = asked.get();
        double[] lengths = Grid.linear(0, horizon, STEPS + 1);
        var expected = ValueTable.estimates(
                "expected-failures", Text.of("table.expected", draft.unit().amount(Text.exact(horizon))));
        var predicted = ValueTable.estimates(
                "predicted-failures", Text.of("table.predicted", draft.unit().amount(Text.exact(horizon))));
        FittedProcess lead = FittedProcess.lead(fitted).orElseThrow();
        for (FittedProcess fit : fitted) {
            if (!fleet.systems().stream().allMatch(fit.model()::canPredict)) {
                draft.noEstimate(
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
                        draft.value(
                                mean.applyAsDouble(fit.process()), fit.limits().proportional(mean)));
            }
            double cost = fleet.systems().size() * STEPS
                    + (fit.model().isPoisson() ? 0 : fleet.count() * Math.min(horizon / fleet.end(), 20) + 1000);
            int runs = (int) Math.max(199, Math.min(RUNS, MOST_DRAWS / cost / fitted.size()));
            draft.simulation(runs)
                    .map(simulation -> new Forecast(fit.fit(), fleet, lengths, simulation))
                    .ifPresent(forecast -> {
                        Value count =
                                draft.value(forecast.quantile(STEPS, 0.5), forecast.limits(STEPS, draft.confidence()));
                        predicted.add(fit.key("predicted_failures"), fit.name(), count);
                        if (Double.isNaN(
                                forecast.quantile(STEPS, 1 - draft.confidence().tail()))) {
                            draft.warn("forecast_runs_away", fit.name());
                        }
                        if (fit.equals(lead) && !Double.isNaN(count.value())) {
                            draft.conclude(
                                    "conclusion.forecast",
                                    draft.unit().amount(Text.exact(horizon)),
                                    draft.phrase(count, Text::exact, Text::exact));
                            draft.chart(
                                    RepairableAnalysis.FORECAST, "forecast", () -> plot(plots, fit, forecast, lengths));
                        }
                    });
        }
        draft.report().add(RepairableAnalysis.FORECAST, predicted.footnote(Text.of("footnote.predicted")));
        draft.report().add(RepairableAnalysis.FORECAST, expected.footnote(Text.of("footnote.expected")));
        if (horizon > fleet.observed().length()) {
            draft.warn(
                    "extrapolation", Text.of("section.forecast"), draft.unit().amount(Text.exact(fleet.end())));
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
        List<Series> series = new ArrayList<>(new Bands(draft)
                .of(
                        Series.Mark.BAND,
                        1,
                        ages,
                        median,
                        age -> Optional.of(forecast.limits(index.applyAsInt(age), draft.confidence())),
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
                draft.unit().axis(),
                plots.countAxis().between(0, 1.05 * Math.max(1e-9, Math.min(highest, 3 * Math.max(likely, 1)))),
                series);
    }
}
