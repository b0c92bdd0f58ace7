package org.fiable.analysis.repairable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.analysis.Bands;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Thinning;
import org.fiable.analysis.Timelines;
import org.fiable.report.Axis;
import org.fiable.report.Plot;
import org.fiable.report.Series;
import org.fiable.stats.empirical.NelsonAalen;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.Position;
import org.fiable.stats.repairable.FailureProcess;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.History;
import org.fiable.stats.repairable.MeanCumulative;
import org.fiable.stats.repairable.PoissonProcess;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.stats.repairable.TrendTests;
import org.fiable.stats.sample.Tally;
import org.fiable.text.Text;

/** Plots of failure histories. */
record HistoryPlots(Draft draft, Fleet fleet, List<Observation> rows) {
    private static final int POINTS = 60;

    void write(List<FittedProcess> fitted) {
        Optional<FittedProcess> lead = FittedProcess.lead(fitted);
        List<FittedProcess> few = fitted.size() <= 3
                ? fitted
                : fitted.stream()
                        .filter(fit -> lead.equals(Optional.of(fit)) || fit.model() == ProcessModel.HPP)
                        .toList();
        draft.chart(
                RepairableAnalysis.MAIN,
                "cumulative-failures",
                () -> cumulative(
                        few, fleet.isSingle() ? lead.filter(fit -> fit.model().isPoisson()) : Optional.empty()));
        if (few.size() < fitted.size()) {
            draft.chart(RepairableAnalysis.MODELS, "all-models", () -> cumulative(fitted, Optional.empty()));
        }
        if (fleet.count() > 0) {
            draft.chart(RepairableAnalysis.MAIN, "duane", () -> duane(fitted));
        }
        if (fleet.count() > 1 && !fleet.isCounted()) {
            draft.chart(RepairableAnalysis.TREND, "gaps", this::gaps);
            draft.chart(RepairableAnalysis.TREND, "running-laplace", this::runningLaplace);
        }
        draft.chart(RepairableAnalysis.TREND, "timelines", this::timelines);
    }

    Axis countAxis() {
        return Axis.linear(Text.of(fleet.isSingle() ? "axis.failures" : "axis.failures_per_system"))
                .fromZero();
    }

    Series observed() {
        NelsonAalen mean = new MeanCumulative(fleet).estimate();
        return Series.curve(
                Text.of(fleet.isSingle() ? "series.observed" : "series.mcf"),
                fleet.isCounted() ? Series.Mark.DOTS : Series.Mark.STEPS,
                Series.INK,
                Bands.steps(mean.risk()),
                mean::at);
    }

    /** @param banded the model whose limits are shaded; without one, those of the observed curve are */
    private Plot cumulative(List<FittedProcess> fitted, Optional<FittedProcess> banded) {
        var mean = new MeanCumulative(fleet);
        double[] ages = Grid.linear(0, fleet.end(), POINTS);
        double[] steps = Bands.steps(mean.estimate().risk());
        var bands = new Bands(draft);
        List<Series> series = new ArrayList<>(banded.map(fit -> bands.of(
                        Series.Mark.BAND,
                        fit.colour(fitted),
                        ages,
                        age -> meanAt(fit.process(), age),
                        age -> age == 0
                                ? Optional.of(new Interval(0, 0, IntervalMethod.EXACT))
                                : fit.limits().proportional(process -> meanAt(process, age))))
                .orElseGet(() -> bands.of(
                        fleet.isCounted() ? Series.Mark.BAND : Series.Mark.STEP_BAND,
                        Series.INK,
                        (long) steps.length * fleet.systems().size() > 1e6 ? ages : steps,
                        mean.estimate()::at,
                        age -> mean.limits(age, draft.confidence()))));
        double highest = series.stream()
                .flatMapToDouble(band -> Arrays.stream(band.top()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        series.add(observed());
        fitted.forEach(fit -> series.add(Series.of(
                fit.name(),
                fit.model() == ProcessModel.HPP ? Series.Mark.DASHED : Series.Mark.LINE,
                fit.colour(fitted),
                ages,
                fit.process().curve(ages))));
        return Plot.of(
                        draft.unit().axis(),
                        countAxis()
                                .between(
                                        0,
                                        1.05
                                                * Math.max(
                                                        highest,
                                                        Math.max(
                                                                1e-9,
                                                                1.1
                                                                        * mean.estimate()
                                                                                .at(fleet.end())))),
                        series)
                .withCaption(fleet.count() > 1 ? Text.of("caption.cumulative") : Text.empty());
    }

    private static double meanAt(FailureProcess process, double age) {
        return process.curve(new double[] {age})[0];
    }

    private Plot duane(List<FittedProcess> fitted) {
        NelsonAalen mean = new MeanCumulative(fleet).estimate();
        double[] ages = Arrays.stream(Thinning.pick(mean.risk().size(), mean.risk()::time))
                .filter(age -> age > 0)
                .toArray();
        List<Series> series = new ArrayList<>();
        fitted.stream().filter(fit -> fit.model() == ProcessModel.CROW).forEach(fit -> {
            var crow = (PoissonProcess) fit.process();
            double[] ends = {ages[0], fleet.end()};
            series.add(Series.curve(
                    Text.of("series.cumulative_mtbf"),
                    Series.Mark.LINE,
                    1,
                    ends,
                    age -> age / crow.mean().applyAsDouble(age)));
            series.add(Series.curve(
                    Text.of("series.instant_mtbf"),
                    Series.Mark.DASHED,
                    3,
                    ends,
                    age -> 1 / crow.rate().applyAsDouble(age)));
        });
        series.add(Series.curve(
                        Text.of("series.observed"), Series.Mark.DOTS, Series.INK, ages, age -> age / mean.at(age))
                .standingFor(i -> rows.stream()
                        .filter(row -> row.upper() == ages[i])
                        .map(Observation::row)
                        .toList()));
        return Plot.of(
                Axis.log(draft.unit().time("axis.time")), Axis.log(draft.unit().time("row.mtbf")), series);
    }

    private Plot gaps() {
        List<double[]> all = new ArrayList<>();
        for (Position position : Position.of(rows)) {
            double clock = 0;
            int rank = 0;
            for (Observation failure : position.failures()) {
                all.add(new double[] {rank + 1, failure.lower() - clock, failure.row()});
                rank += (int) failure.count();
                clock = failure.lower();
            }
        }
        List<double[]> points =
                Arrays.stream(Thinning.of(all.size())).mapToObj(all::get).toList();
        double mean = all.stream().mapToDouble(point -> point[1]).sum() / fleet.count();
        return Plot.of(
                Axis.of(Text.of("axis.failure_number"), Axis.Even.WHOLE).fromZero(),
                Axis.linear(draft.unit().time("axis.gap")).fromZero(),
                List.of(
                        Series.guide(
                                Text.of("series.mean_gap"),
                                0,
                                mean,
                                all.stream()
                                        .mapToDouble(point -> point[0])
                                        .max()
                                        .orElse(1),
                                mean),
                        Series.of(
                                        Text.of("series.gaps"),
                                        Series.Mark.DOTS,
                                        1,
                                        points.stream()
                                                .mapToDouble(point -> point[0])
                                                .toArray(),
                                        points.stream()
                                                .mapToDouble(point -> point[1])
                                                .toArray())
                                .standingFor(i -> List.of((int) points.get(i)[2]))));
    }

    private Plot runningLaplace() {
        Tally failures = fleet.failures();
        double[] ages = failures.size() > 300
                ? Grid.linear(failures.first(), fleet.end(), 150)
                : DoubleStream.concat(Arrays.stream(failures.times()), DoubleStream.of(fleet.end()))
                        .toArray();
        double z = draft.confidence().twoSided().z();
        double[] ends = {0, fleet.end()};
        return Plot.of(
                        draft.unit().axis(),
                        Axis.linear(Text.of("row.laplace")),
                        List.of(
                                Series.between(
                                        Text.of("series.no_trend", draft.level()),
                                        Series.Mark.BAND,
                                        Series.INK,
                                        ends,
                                        new double[] {-z, -z},
                                        new double[] {z, z}),
                                Series.of(
                                        Text.empty(),
                                        Series.Mark.GUIDE,
                                        Series.INK,
                                        new double[] {0, fleet.end(), Double.NaN, 0, fleet.end()},
                                        new double[] {-z, -z, 0, z, z}),
                                Series.curve(
                                        Text.of("series.running"),
                                        Series.Mark.LINE,
                                        1,
                                        ages,
                                        age -> TrendTests.laplaceAt(fleet, age))))
                .withCaption(Text.of("caption.laplace"));
    }

    private Plot timelines() {
        var timelines = new Timelines();
        List<Position> positions = Position.of(rows);
        for (int index :
                Timelines.some(IntStream.range(0, positions.size()).boxed().toList())) {
            History system = fleet.systems().get(index);
            List<Observation> failures = positions.get(index).failures();
            timelines.track(Text.literal(system.label()), 0, system.end());
            Arrays.stream(Thinning.of(failures.size()))
                    .mapToObj(failures::get)
                    .filter(row -> row.count() > 0)
                    .forEach(timelines::mark);
            if (system.timeStopped()) {
                timelines.mark(Observation.suspension(
                        positions.get(index).end().map(Observation::row).orElse(-1), system.end(), ""));
            }
        }
        return timelines.plot(Text.of("axis.system"), draft.unit(), positions.size());
    }
}
