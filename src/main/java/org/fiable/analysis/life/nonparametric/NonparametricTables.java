package org.fiable.analysis.life.nonparametric;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.LifeSections;
import org.fiable.analysis.life.SampleSummary;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.HazardTables;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Lazy;
import org.fiable.report.Section;
import org.fiable.report.Table;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.empirical.KaplanMeier;
import org.fiable.stats.empirical.LifeTable;
import org.fiable.stats.empirical.NelsonAalen;
import org.fiable.stats.empirical.SimultaneousBand;
import org.fiable.stats.empirical.Turnbull;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.sample.RiskTable;
import org.fiable.text.Text;

/** Estimates that assume no law. */
public record NonparametricTables(ReportWriter writer, LifeData data, List<FittedLaw> fitted) {
    public void write(Optional<NonparametricEstimates> estimates) {
        if (!data.hasLifetimes()) {
            writer.findings().noEstimate(Text.of("series.kaplan_meier"), Obstacle.NEEDS_POSITIONS, Text.empty());
        } else if (estimates.isPresent()) {
            kaplanMeier(estimates.get());
            nelsonAalen(estimates.get());
        } else {
            turnbull();
        }
        writer.get(CommonOptions.AT).stream()
                .filter(time -> data.hasLifetimes() && time.value() > data.lastTime())
                .findFirst()
                .ifPresent(time -> writer.tell("past_the_data", writer.unit().amount(Text.exact(data.lastTime()))));
    }

    private Section.Heading home() {
        return fitted.isEmpty() ? LifeSections.MAIN : LifeSections.EMPIRICAL;
    }

    private void kaplanMeier(NonparametricEstimates estimates) {
        KaplanMeier curve = estimates.curve();
        Supplier<Optional<SimultaneousBand>> band = new Lazy<>(() -> SimultaneousBand.of(
                curve, writer.get(LifeOptions.BAND), writer.confidence().level()));
        var table = ValueTable.estimates("kaplan-meier", Text.of("series.kaplan_meier"));
        DoubleFunction<Value> quantile = fraction -> writer.value(estimates.quantile(fraction));
        table.add("km.median", writer.unit().time("row.median"), quantile.apply(0.5));
        writer.get(CommonOptions.B_LIFE)
                .forEach(percent -> table.add(
                        "km.b@" + percent.text(),
                        writer.unit().time("row.b_life", percent.shown()),
                        quantile.apply(percent.value() / 100)));
        table.add(
                "sample.mean",
                data.sample().isComplete()
                        ? writer.unit().time("row.mean")
                        : writer.unit().time("row.restricted_mean", data.lastTime()),
                SampleSummary.mean(writer, data));
        for (EnteredNumber time : writer.get(CommonOptions.AT)) {
            double t = time.value();
            table.add(
                    "km.reliability@" + time.text(),
                    Text.of("row.reliability", time.shown()),
                    writer.value(estimates.reliability(t)).with(Value.Field.SE, curve.standardError(t)));
            band.get()
                    .flatMap(found -> found.at(t))
                    .ifPresent(limits -> table.add(
                            "km.band@" + time.text(),
                            Text.of("row.band", time.shown()),
                            writer.value(curve.at(t), limits, Confidence.Sides.TWO)));
            table.add(
                    "km.mean_residual_life@" + time.text(),
                    writer.unit()
                            .time(
                                    curve.at(data.lastTime()) == 0 ? "row.residual" : "row.restricted_residual",
                                    time.shown()),
                    curve.residualMean(t).value());
        }
        writer.method("kaplan_meier");
        writer.add(home(), table);
        steps(curve, band);
    }

    private void steps(KaplanMeier curve, Supplier<Optional<SimultaneousBand>> band) {
        RiskTable risk = curve.risk();
        if (risk.start() > 0) {
            writer.tell("late_entry", writer.unit().amount(Text.exact(risk.start())));
        }
        if (risk.size() > 1 && curve.after(risk.size() - 2) == 0) {
            writer.warn("risk_set_emptied");
        }
        if (risk.size() == 0) {
            return;
        }
        writer.chart(
                LifeSections.EMPIRICAL,
                "kaplan-meier",
                () -> new NonparametricPlots(writer, data).withBand(band.get()));
        writer.add(
                LifeSections.UNITS,
                new Table(
                        "steps",
                        Text.of("table.steps"),
                        List.of(
                                writer.unit().time("axis.time"),
                                Text.of("strip.at_risk"),
                                Text.of("column.failed"),
                                Text.of("series.kaplan_meier"),
                                Text.of("field.se")),
                        Table.lazyRows(
                                risk.size(),
                                i -> Table.row(
                                        Text.exact(risk.time(i)),
                                        Text.exact(risk.atRisk(i)),
                                        Text.exact(risk.events(i)),
                                        curve.after(i),
                                        curve.standardError(risk.time(i)))),
                        List.of()));
    }

    private void nelsonAalen(NonparametricEstimates estimates) {
        NelsonAalen estimate = estimates.hazard();
        var views = new HazardTables(writer, estimate);
        var table = ValueTable.estimates("nelson-aalen", Text.of("series.nelson_aalen"));
        for (EnteredNumber time : writer.get(CommonOptions.AT)) {
            double t = time.value();
            Estimate hazard = estimates.cumulativeHazard(t);
            table.add(
                            "na.cumulative_hazard@" + time.text(),
                            Text.of("row.cumulative_hazard", time.shown()),
                            writer.value(hazard).with(Value.Field.SE, estimate.standardError(t)))
                    .add(
                            "na.reliability@" + time.text(),
                            Text.of("row.reliability", time.shown()),
                            writer.value(hazard.survival()))
                    .add("na.bound@" + time.text(), Text.of("row.bound", time.shown()), views.bound(t));
        }
        writer.add(LifeSections.HAZARD, table);
        writer.get(CommonOptions.AGAINST)
                .ifPresent(stated -> writer.add(
                        LifeSections.ASKED,
                        ValueTable.tests("joint-test", Text.of("table.joint_test", stated.text()))
                                .add("na.test.joint", Text.of("row.joint_test"), views.jointTest(stated.law()))));
        if (estimate.risk().size() == 0) {
            return;
        }
        writer.method(LifeSections.HAZARD, "nelson_aalen");
        writer.chart(
                LifeSections.HAZARD,
                "nelson-aalen",
                () -> new NonparametricPlots(writer, data).cumulativeHazard(estimate, fitted));
        views.smooth(LifeSections.HAZARD, "smoothed-hazard", Text.of("axis.hazard"), List::of);
    }

    private void turnbull() {
        Turnbull estimate = data.turnbull();
        writer.method("turnbull");
        if (!estimate.converged()) {
            writer.warn("turnbull_rough");
        }
        if (Double.isFinite(estimate.identifiableTo())) {
            writer.warn("not_identifiable", writer.display().exactTime(estimate.identifiableTo()));
        }
        var table = ValueTable.estimates("turnbull", Text.of("series.turnbull"));
        for (EnteredNumber time : writer.get(CommonOptions.AT)) {
            double value = estimate.at(time.value());
            table.add("turnbull.reliability@" + time.text(), Text.of("row.reliability", time.shown()), value);
            if (Double.isNaN(value) && time.value() <= Math.min(data.lastTime(), estimate.identifiableTo())) {
                writer.tell("inside_interval", time.shown());
            }
        }
        writer.add(home(), table);
        List<Turnbull.Step> steps = estimate.steps();
        writer.add(
                LifeSections.UNITS,
                new Table(
                        "turnbull-steps",
                        Text.of("table.turnbull"),
                        Table.header("column.from", "column.to", "column.mass", "column.reliability"),
                        Table.lazyRows(
                                steps.size(),
                                i -> Table.row(
                                        Text.exact(steps.get(i).from()),
                                        Text.exact(steps.get(i).to()),
                                        steps.get(i).mass(),
                                        steps.get(i).reliabilityAfter())),
                        List.of()));
        List<LifeTable.Period> periods = LifeTable.of(data.sample());
        if (!periods.isEmpty()) {
            writer.add(
                    LifeSections.UNITS,
                    new Table(
                            "life-table",
                            Text.of("table.life_table"),
                            Table.header(
                                    "column.from",
                                    "column.to",
                                    "column.entering",
                                    "column.failed",
                                    "column.withdrawn",
                                    "column.reliability",
                                    "field.se",
                                    "axis.hazard"),
                            periods.stream()
                                    .map(period -> Table.row(
                                            Text.exact(period.from()),
                                            Text.exact(period.to()),
                                            Text.exact(period.entering()),
                                            Text.exact(period.failed()),
                                            Text.exact(period.withdrawn()),
                                            period.reliability(),
                                            period.standardError(),
                                            period.hazard()))
                                    .toList(),
                            List.of(Text.of("footnote.life_table"))));
        }
    }
}
