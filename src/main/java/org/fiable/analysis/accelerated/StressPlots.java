package org.fiable.analysis.accelerated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.plot.Bands;
import org.fiable.analysis.plot.Thinning;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Axis;
import org.fiable.report.Plot;
import org.fiable.report.Series;
import org.fiable.stats.accelerated.AcceleratedFit;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.fit.model.ProbabilityPaper;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.plan.Observation;
import org.fiable.text.Text;

/** The probability plot of each stress, and life against stress. */
record StressPlots(
        ReportWriter writer,
        StressScale scale,
        AcceleratedFit fit,
        SortedMap<Double, StressLevel> levels,
        SortedMap<Double, List<Observation>> rows) {
    private static final int MOST_ON_PAPER = 12;
    private static final int POINTS = 24;

    void write() {
        writer.chart(AcceleratedAnalysis.MAIN, "life-stress", this::lifeAgainstStress);
        writer.chart(
                AcceleratedAnalysis.MAIN,
                "stress-probability",
                Text.of("chart.probability", LawNames.of(writer.get(AcceleratedAnalysis.MODEL))),
                this::probability);
    }

    private Plot probability() {
        ProbabilityPaper paper = ProbabilityPaper.of(fit.law(0).family());
        List<Series> series = new ArrayList<>();
        double[] fractions = {0.005, 0.99};
        int colour = 0;
        for (double stress : levels.keySet().stream().limit(MOST_ON_PAPER).toList()) {
            StressLevel level = Objects.requireNonNull(levels.get(stress));
            List<PlotPoints.Point> points =
                    PlotPoints.of(level.sample(), PlotPoints.Rule.MEDIAN_RANKS).points();
            double[] times = Thinning.pick(points.size(), i -> points.get(i).time());
            Text name = Text.exact(stress);
            series.add(Series.of(
                    points.isEmpty() ? name : Text.empty(),
                    Series.Mark.LINE,
                    ++colour,
                    Arrays.stream(fractions).map(fit.law(level.g())::quantile).toArray(),
                    fractions));
            series.add(Series.of(
                            points.isEmpty() ? Text.empty() : name,
                            Series.Mark.DOTS,
                            colour,
                            times,
                            Thinning.pick(points.size(), i -> points.get(i).fraction()))
                    .standingFor(i -> rows.getOrDefault(stress, List.of()).stream()
                            .filter(row -> row.upper() == times[i])
                            .map(Observation::row)
                            .toList()));
        }
        writer.get(AcceleratedAnalysis.USE)
                .ifPresent(use -> series.add(Series.of(
                        Text.of("series.use", Text.exact(use)),
                        Series.Mark.DASHED,
                        Series.INK,
                        Arrays.stream(fractions)
                                .map(fit.law(scale.transform(use))::quantile)
                                .toArray(),
                        fractions)));
        return Plot.of(
                        Axis.log(writer.unit().time("axis.time")),
                        Axis.of(Text.of("axis.failed"), new Axis.Paper(paper::up, paper::fractionAt))
                                .between(fractions[0], fractions[1]),
                        series)
                .withCaption(
                        levels.size() > MOST_ON_PAPER
                                ? Text.of("caption.some_groups", MOST_ON_PAPER, levels.size())
                                : Text.of("caption.parallel"));
    }

    private Plot lifeAgainstStress() {
        StressLaw law = writer.get(AcceleratedAnalysis.LAW);
        Optional<Double> use = writer.get(AcceleratedAnalysis.USE);
        double[] stresses = Grid.linear(
                Math.min(levels.firstKey(), use.orElse(levels.firstKey())),
                Math.max(levels.lastKey(), use.orElse(levels.lastKey())),
                POINTS);
        EnteredNumber percent =
                writer.get(CommonOptions.B_LIFE).stream().findFirst().orElse(new EnteredNumber("10", 10));
        double fraction = percent.value() / 100;
        DoubleUnaryOperator life = stress -> fit.law(scale.transform(stress)).quantile(fraction);
        boolean affordable = levels.values().stream()
                        .mapToInt(level -> level.sample().rows())
                        .sum()
                <= 2000;
        List<Series> series = new ArrayList<>(new Bands(writer)
                .of(
                        Series.Mark.BAND,
                        1,
                        stresses,
                        life,
                        stress -> affordable
                                ? fit.quantileLimits(scale.transform(stress), fraction, writer.confidence())
                                : Optional.empty()));
        series.add(Series.curve(
                Text.of("row.median"),
                Series.Mark.DASHED,
                1,
                stresses,
                stress -> fit.law(scale.transform(stress)).quantile(0.5)));
        series.add(Series.curve(Text.of("row.b_life", percent.shown()), Series.Mark.LINE, 1, stresses, life));
        series.add(observed(false));
        series.add(observed(true));
        use.ifPresent(stress -> series.add(Series.curve(
                Text.of("series.use", Text.exact(stress)), Series.Mark.DOTS, 3, new double[] {stress}, life)));
        return Plot.of(
                Axis.of(
                        law == StressLaw.ARRHENIUS
                                ? Text.of("axis.temperature", scale.unit().symbol())
                                : Text.of("axis.stress"),
                        law == StressLaw.POWER ? new Axis.Log() : Axis.Even.NUMBER),
                Axis.log(writer.unit().time("axis.time")),
                series.stream().filter(one -> one.x().length > 0).toList());
    }

    private Series observed(boolean suspended) {
        List<Map.Entry<Double, Observation>> all = rows.entrySet().stream()
                .flatMap(level -> level.getValue().stream()
                        .filter(row -> row.isSuspension() == suspended)
                        .map(row -> Map.entry(level.getKey(), row)))
                .toList();
        List<Map.Entry<Double, Observation>> shown =
                Arrays.stream(Thinning.of(all.size())).mapToObj(all::get).toList();
        return Series.of(
                        Text.of(suspended ? "track.rings" : "track.crosses"),
                        suspended ? Series.Mark.RINGS : Series.Mark.CROSSES,
                        suspended ? Series.INK : 2,
                        shown.stream().mapToDouble(Map.Entry::getKey).toArray(),
                        shown.stream()
                                .mapToDouble(point -> suspended
                                        ? point.getValue().lower()
                                        : point.getValue().upper())
                                .toArray())
                .standingFor(i -> List.of(shown.get(i).getValue().row()));
    }
}
