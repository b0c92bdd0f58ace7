package org.fiable.analysis.life.working;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Table;
import org.fiable.stats.empirical.NelsonAalen;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.fit.exponential.TypeTwoDuration;
import org.fiable.stats.goodness.Spacings;
import org.fiable.stats.history.History;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.sample.RiskTable;
import org.fiable.text.Text;

/** The tables that a student would draw up by hand: units at risk, ranks and spacings. */
record StepTables(Workings workings, LifeData data) {
    /** The table of the exponential plot is given only if that law was fitted. */
    void write(boolean exponential) {
        if (data.test().failures() == 0) {
            return;
        }
        Text time = workings.writer().unit().time("axis.time");
        atRisk(time);
        ranks(time);
        if (exponential && !data.sample().hasLateEntry()) {
            exponentialPlot(time);
        }
        if (exponential
                && data.test().kind() == PlanKind.COMPLETE
                && data.test().failures() > 1) {
            earlierStops();
        }
        if (data.sample().isSinglyCensored() && !data.test().kind().hasReplacement()) {
            spacings(time);
        }
    }

    private void atRisk(Text time) {
        RiskTable risk = data.kaplanMeier().risk();
        var hazard = new NelsonAalen(risk);
        workings.add(new Table(
                "working-risk",
                Text.of("table.at_risk"),
                List.of(
                        time,
                        Text.of("column.at_risk"),
                        Text.of("column.events"),
                        Text.of("series.kaplan_meier"),
                        Text.of("series.nelson_aalen")),
                Table.lazyRows(
                        risk.size(),
                        i -> Table.row(
                                Text.exact(risk.time(i)),
                                Text.exact(risk.atRisk(i)),
                                Text.exact(risk.events(i)),
                                data.kaplanMeier().after(i),
                                hazard.after(i))),
                List.of()));
    }

    private void ranks(Text time) {
        List<PlotPoints.Point> points = data.points().points();
        double n = data.sample().units();
        DoubleUnaryOperator rank =
                share -> data.points().rule() == PlotPoints.Rule.MEDIAN_RANKS ? share * (n + 0.4) + 0.3 : share * n;
        workings.add(new Table(
                "working-ranks",
                Text.named("positions", data.points().rule()),
                List.of(
                        time,
                        Text.of("column.rank"),
                        Text.of("column.position"),
                        Text.literal("ln t"),
                        Text.literal("ln(−ln(1 − F))")),
                Table.lazyRows(
                        points.size(),
                        i -> Table.row(
                                Text.exact(points.get(i).time()),
                                rank(rank.applyAsDouble(points.get(i).fraction())),
                                points.get(i).fraction(),
                                Math.log(points.get(i).time()),
                                Math.log(-Math.log1p(-points.get(i).fraction())))),
                List.of()));
    }

    /** A rank is whole until a suspension has come before it. */
    private static Text rank(double rank) {
        return Math.abs(rank - Math.rint(rank)) < 1e-9 * rank ? Text.exact(Math.rint(rank)) : Text.figure(rank);
    }

    private void exponentialPlot(Text time) {
        List<PlotPoints.Point> points =
                PlotPoints.of(data.sample(), PlotPoints.Rule.CLASSROOM).points();
        if (points.isEmpty()) {
            return;
        }
        workings.add(new Table(
                "working-exponential",
                Text.of("chart.classroom"),
                List.of(Text.literal("i"), time, Text.literal("i/n"), Text.literal("ln(1 − i/n)")),
                Table.lazyRows(
                        points.size(),
                        i -> Table.row(
                                rank(points.get(i).fraction() * data.sample().units()),
                                Text.exact(points.get(i).time()),
                                points.get(i).fraction(),
                                Math.log1p(-points.get(i).fraction()))),
                data.sample().isComplete() ? List.of(Text.of("footnote.last_point")) : List.of()));
    }

    /** What a type II test would have saved on these very units, beside what it saves on average. */
    private void earlierStops() {
        double[] x = data.sample().failures().expanded();
        double last = x[x.length - 1];
        workings.add(new Table(
                "working-stops",
                Text.of("table.earlier_stops"),
                List.of(
                        Text.literal("r"),
                        workings.writer().unit().time("column.duration"),
                        workings.writer().unit().time("column.saved"),
                        Text.of("column.share_saved"),
                        Text.of("column.share_expected")),
                Table.lazyRows(
                        x.length - 1,
                        i -> Table.row(
                                i + 1,
                                Text.exact(x[i]),
                                Text.exact(last - x[i]),
                                1 - x[i] / last,
                                new TypeTwoDuration(x.length, i + 1, 1).timeSaved())),
                List.of()));
    }

    private void spacings(Text time) {
        double n = data.sample().units();
        double[] x = data.sample().failures().expanded();
        History sums = new Spacings(data.sample()).asHistory().lead();
        double[] spacings = sums.gaps();
        double[] running = sums.failures().expanded();
        workings.add(new Table(
                "working-spacings",
                Text.of("series.spacings"),
                List.of(
                        Text.literal("i"),
                        time,
                        Text.literal("n − i + 1"),
                        Text.of("axis.spacing"),
                        Text.of("column.so_far")),
                Table.lazyRows(
                        x.length,
                        i -> Table.row(
                                i + 1,
                                Text.exact(x[i]),
                                Text.exact(n - i),
                                Text.exact(spacings[i]),
                                Text.exact(running[i]))),
                List.of()));
    }
}
