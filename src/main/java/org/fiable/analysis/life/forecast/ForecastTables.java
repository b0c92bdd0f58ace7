package org.fiable.analysis.life.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.LifeSections;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.plot.Bands;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Axis;
import org.fiable.report.Plot;
import org.fiable.report.Series;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.decision.AgeReplacement;
import org.fiable.stats.decision.SurvivorForecast;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.Tally;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** What fitted laws say of the future: failures among the survivors, and the best age to replace at. */
public record ForecastTables(ReportWriter writer, LifeData data, int samples) {
    private static final int RUNS = 3_999;
    private static final double NOTABLE_SHARE = 0.1;
    private static final int MOST_SAMPLES_SIMULATED = 20;

    public void write(Optional<FittedLaw> lead, List<FittedLaw> fitted) {
        if (lead.isEmpty()) {
            return;
        }
        writer.get(CommonOptions.HORIZON).ifPresent(horizon -> forecast(horizon, lead.get(), fitted));
        writer.get(LifeOptions.COSTS).ifPresent(costs -> replacement(costs.get(0), costs.get(1), lead.get(), fitted));
    }

    private void forecast(double horizon, FittedLaw lead, List<FittedLaw> fitted) {
        if (!data.hasLifetimes()) {
            writer.noEstimate(Text.of("section.forecast"), Obstacle.NEEDS_POSITIONS, Text.empty());
            return;
        }
        var forecast = new SurvivorForecast(data.inService());
        int periods = writer.get(LifeOptions.PERIODS).intValue();
        double[] lengths = Grid.linear(0, horizon, periods + 1);
        Text length = writer.unit().amount(Text.exact(horizon));
        var table = ValueTable.estimates("forecast", Text.of("table.predicted", length));
        boolean simulate = !forecast.survivors().isEmpty() && samples <= MOST_SAMPLES_SIMULATED;
        for (FittedLaw fit :
                Stream.concat(Stream.of(lead), fitted.stream()).distinct().toList()) {
            Optional<double[][]> counts = writer.simulation(simulate ? RUNS : 0)
                    .map(simulation -> forecast.simulate(fit.plausible().get(), lengths, simulation));
            DoubleFunction<Optional<Interval>> limits = ahead -> counts.map(all -> Interval.of(
                    p -> Math.rint(Simulation.quantile(all[Tally.floor(lengths, ahead)], p)),
                    writer.confidence(),
                    IntervalMethod.PREDICTION));
            Value total = writer.value(forecast.expected(fit.law(), horizon), limits.apply(horizon));
            table.add(fit.key() + ".expected_failures", fit.name(), total);
            if (fit.equals(lead) && !forecast.survivors().isEmpty()) {
                writer.conclude(
                        "conclusion.spares",
                        Text.exact(forecast.survivors().total()),
                        length,
                        writer.phrase(total, Text::figure, Text::exact));
                if (!Double.isNaN(total.upper())) {
                    writer.conclude(
                            "conclusion.stock",
                            Text.exact(total.upper()),
                            Text.exact(100 * (1 - writer.confidence().tail())));
                }
                if (fit.law().failed(horizon) > NOTABLE_SHARE) {
                    writer.warn("replacements_fail", 100 * fit.law().failed(horizon), length);
                }
                periods(fit, lengths, ahead -> forecast.expected(fit.law(), ahead), limits);
            }
        }
        writer.method("survivors");
        writer.report()
                .add(
                        LifeSections.FORECAST,
                        table.footnote(Text.of(
                                "footnote.survivors",
                                Text.exact(forecast.survivors().total()))));
        if (forecast.survivors().isEmpty()) {
            writer.tell("no_survivors");
        }
        if (horizon > data.lastTime()) {
            writer.warn(
                    "extrapolation", Text.of("section.forecast"), writer.unit().amount(Text.exact(data.lastTime())));
        }
    }

    private void periods(
            FittedLaw fit, double[] lengths, DoubleUnaryOperator expected, DoubleFunction<Optional<Interval>> limits) {
        double[] sums = Arrays.stream(lengths).map(expected).toArray();
        List<List<Text>> rows = IntStream.range(1, lengths.length)
                .mapToObj(i -> {
                    Value value = writer.value(sums[i], limits.apply(lengths[i]));
                    writer.report()
                            .value(
                                    fit.key() + ".expected_failures@"
                                            + Numbers.plain(new BigDecimal(lengths[i])
                                                    .round(new MathContext(12))
                                                    .doubleValue()),
                                    value);
                    return Table.row(
                            Text.exact(lengths[i]),
                            sums[i] - sums[i - 1],
                            sums[i],
                            Text.exact(value.lower()),
                            Text.exact(value.upper()));
                })
                .toList();
        writer.report()
                .add(
                        LifeSections.FORECAST,
                        new Table(
                                "forecast-periods",
                                Text.of("table.periods", fit.name()),
                                Stream.concat(
                                                Stream.of(writer.unit().time("column.ahead")),
                                                Table.header(
                                                        "column.in_period",
                                                        "column.so_far",
                                                        "field.lower",
                                                        "field.upper")
                                                        .stream())
                                        .toList(),
                                rows,
                                List.of()));
        writer.chart(LifeSections.FORECAST, "survivor-forecast", () -> {
            List<Series> series = new ArrayList<>(new Bands(writer).of(Series.Mark.BAND, 1, lengths, expected, limits));
            double top = DoubleStream.concat(
                            Arrays.stream(sums), series.stream().flatMapToDouble(band -> Arrays.stream(band.top())))
                    .max()
                    .orElseThrow();
            series.add(Series.of(Text.of("series.expected"), Series.Mark.LINE, 1, lengths, sums));
            return Plot.of(
                    Axis.linear(writer.unit().time("column.ahead")).fromZero(),
                    Axis.linear(Text.of("axis.failures")).between(0, 1.05 * top),
                    series);
        });
    }

    private void replacement(double planned, double failure, FittedLaw lead, List<FittedLaw> fitted) {
        if (data.test().failures() == 0) {
            writer.noEstimate(Text.of("row.best_age"), Obstacle.NO_FAILURES, Text.empty());
            return;
        }
        writer.method("replacement");
        for (FittedLaw fit : fitted) {
            var policy = new AgeReplacement(fit.law(), planned, failure);
            OptionalDouble best = policy.bestAge();
            best.ifPresent(age -> writer.report()
                    .add(
                            LifeSections.FORECAST,
                            ValueTable.estimates(fit.key() + "-replacement", Text.of("table.replacement", fit.name()))
                                    .add(
                                            fit.key() + ".replacement_age",
                                            writer.unit().time("row.best_age"),
                                            age)
                                    .add(
                                            fit.key() + ".replacement_cost",
                                            writer.unit().rate(Text.of("row.best_cost")),
                                            policy.costRate(age))
                                    .add(
                                            fit.key() + ".failure_cost",
                                            writer.unit().rate(Text.of("row.cost_without")),
                                            policy.costWithout())
                                    .add(
                                            fit.key() + ".replacement_saving",
                                            Text.of("row.saving"),
                                            1 - policy.costRate(age) / policy.costWithout())));
            if (fit.equals(lead)) {
                advise(fit, policy, best);
            }
        }
    }

    private void advise(FittedLaw fit, AgeReplacement policy, OptionalDouble best) {
        best.ifPresentOrElse(
                age -> {
                    writer.conclude(
                            "conclusion.replace_at",
                            writer.unit().amount(age),
                            100 * (1 - policy.costRate(age) / policy.costWithout()));
                    if (writer.report().valueOf("weibull.shape").lower() <= 1) {
                        writer.warn("wear_out_unproven");
                    }
                    if (age > 2 * data.lastTime()) {
                        writer.warn(
                                "extrapolation",
                                Text.of("row.best_age"),
                                writer.unit().amount(Text.exact(data.lastTime())));
                    }
                },
                () -> {
                    writer.conclude("conclusion.never_replace");
                    writer.tell("no_optimum", LawNames.inSentence(fit.model()));
                });
        double reach =
                Math.max(Math.min(fit.law().quantile(0.99), 4 * best.orElse(data.lastTime())), 1.5 * best.orElse(0));
        writer.chart(LifeSections.FORECAST, "replacement-cost", () -> {
            List<Series> series = new ArrayList<>(List.of(
                    Series.guide(Text.of("row.cost_without"), 0, policy.costWithout(), reach, policy.costWithout()),
                    Series.curve(
                            Text.of("series.replacing"),
                            Series.Mark.LINE,
                            1,
                            Grid.linear(reach / 150, reach, 150),
                            policy::costRate)));
            best.ifPresent(age -> series.add(
                    Series.curve(Text.of("row.best_age"), Series.Mark.DOTS, 2, new double[] {age}, policy::costRate)));
            return Plot.of(
                    Axis.linear(writer.unit().time("axis.replacement_age")).fromZero(),
                    Axis.linear(writer.unit().rate(Text.of("axis.cost")))
                            .between(
                                    0,
                                    2
                                            * Math.max(
                                                    policy.costRate(reach),
                                                    best.isPresent() ? policy.costRate(best.getAsDouble()) : 0)),
                    series);
        });
    }
}
