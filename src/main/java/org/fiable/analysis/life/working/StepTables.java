package org.fiable.analysis.life.working;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.working.Workings;
import org.fiable.report.Table;
import org.fiable.stats.empirical.NelsonAalen;
import org.fiable.stats.empirical.PlotPoints;
import org.fiable.stats.goodness.Spacings;
import org.fiable.stats.repairable.History;
import org.fiable.stats.sample.RiskTable;
import org.fiable.text.Text;

/** The tables that a student would draw up by hand: units at risk, ranks and spacings. */
record StepTables(Workings workings, LifeData data) {
    void write() {
        if (data.test().failures() == 0) {
            return;
        }
        Text time = workings.writer().unit().time("axis.time");
        atRisk(time);
        ranks(time);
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
                                rank.applyAsDouble(points.get(i).fraction()),
                                points.get(i).fraction(),
                                Math.log(points.get(i).time()),
                                Math.log(-Math.log1p(-points.get(i).fraction())))),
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
