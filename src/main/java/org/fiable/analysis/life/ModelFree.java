package org.fiable.analysis.life;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.fiable.analysis.Draft;
import org.fiable.analysis.HazardViews;
import org.fiable.analysis.Shared;
import org.fiable.analysis.Typed;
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
import org.fiable.stats.interval.Interval;
import org.fiable.stats.sample.RiskTable;
import org.fiable.text.Text;

/** Estimates that assume no law. */
record ModelFree(Draft draft, LifeData data, List<FittedLaw> fitted) {
    void write() {
        if (!data.hasLifetimes()) {
            draft.noEstimate(Text.of("series.kaplan_meier"), Obstacle.NEEDS_POSITIONS, Text.empty());
        } else if (data.hasExactTimes()) {
            kaplanMeier();
            nelsonAalen();
        } else {
            turnbull();
        }
        draft.get(Shared.AT).stream()
                .filter(time -> data.hasLifetimes() && time.value() > data.lastTime())
                .findFirst()
                .ifPresent(time -> draft.tell("past_the_data", draft.unit().amount(Text.exact(data.lastTime()))));
    }

    private Section.Heading home() {
        return fitted.isEmpty() ? LifeSections.MAIN : LifeSections.EMPIRICAL;
    }

    private void kaplanMeier() {
        KaplanMeier curve = data.kaplanMeier();
        KaplanMeier.Pointwise kind = draft.get(LifeOptions.POINTWISE);
        Supplier<Optional<SimultaneousBand>> band = new Lazy<>(() -> SimultaneousBand.of(
                curve, draft.get(LifeOptions.BAND), draft.confidence().level()));
        var table = ValueTable.estimates("kaplan-meier", Text.of("series.kaplan_meier"));
        DoubleFunction<Value> quantile = fraction ->
                draft.value(curve.quantile(fraction), curve.quantileLimits(fraction, kind, draft.confidence()));
        table.add("km.median", draft.unit().time("row.median"), quantile.apply(0.5));
        draft.get(Shared.B_LIFE)
                .forEach(percent -> table.add(
                        "km.b@" + percent.text(),
                        draft.unit().time("row.b_life", percent.shown()),
                        quantile.apply(percent.value() / 100)));
        table.add(
                "sample.mean",
                data.sample().isComplete()
                        ? draft.unit().time("row.mean")
                        : draft.unit().time("row.restricted_mean", data.lastTime()),
                draft.report().valueOf("sample.mean"));
        for (Typed time : draft.get(Shared.AT)) {
            double t = time.value();
            table.add(
                    "km.reliability@" + time.text(),
                    Text.of("row.reliability", time.shown()),
                    draft.value(curve.at(t), curve.limits(t, kind, draft.confidence()))
                            .with(Value.Field.SE, curve.standardError(t)));
            band.get()
                    .flatMap(found -> found.at(t))
                    .ifPresent(limits -> table.add(
                            "km.band@" + time.text(),
                            Text.of("row.band", time.shown()),
                            draft.by(
                                    Value.of(curve.at(t))
                                            .with(Value.Field.LOWER, limits.lower())
                                            .with(Value.Field.UPPER, limits.upper()),
                                    limits.method(),
                                    Confidence.Sides.TWO)));
            table.add(
                    "km.mean_residual_life@" + time.text(),
                    draft.unit()
                            .time(
                                    curve.at(data.lastTime()) == 0 ? "row.residual" : "row.restricted_residual",
                                    time.shown()),
                    curve.residualMean(t).value());
        }
        draft.method("kaplan_meier");
        draft.report().add(home(), table);
        steps(curve, band);
    }

    private void steps(KaplanMeier curve, Supplier<Optional<SimultaneousBand>> band) {
        RiskTable risk = curve.risk();
        if (risk.start() > 0) {
            draft.tell("late_entry", draft.unit().amount(Text.exact(risk.start())));
        }
        if (risk.size() > 1 && curve.after(risk.size() - 2) == 0) {
            draft.warn("risk_set_emptied");
        }
        if (risk.size() == 0) {
            return;
        }
        draft.chart(LifeSections.EMPIRICAL, "kaplan-meier", () -> new ModelFreePlots(draft, data).withBand(band.get()));
        draft.report()
                .add(
                        LifeSections.UNITS,
                        new Table(
                                "steps",
                                Text.of("table.steps"),
                                List.of(
                                        draft.unit().time("axis.time"),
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

    private void nelsonAalen() {
        var estimate = new NelsonAalen(data.kaplanMeier().risk());
        var views = new HazardViews(draft, estimate);
        var table = ValueTable.estimates("nelson-aalen", Text.of("series.nelson_aalen"));
        for (Typed time : draft.get(Shared.AT)) {
            double t = time.value();
            Optional<Interval> limits = estimate.limits(t, draft.confidence());
            table.add(
                            "na.cumulative_hazard@" + time.text(),
                            Text.of("row.cumulative_hazard", time.shown()),
                            draft.value(estimate.at(t), limits).with(Value.Field.SE, estimate.standardError(t)))
                    .add(
                            "na.reliability@" + time.text(),
                            Text.of("row.reliability", time.shown()),
                            draft.value(
                                    Math.exp(-estimate.at(t)),
                                    limits.map(found -> found.map(hazard -> Math.exp(-hazard)))))
                    .add("na.bound@" + time.text(), Text.of("row.bound", time.shown()), views.bound(t));
        }
        draft.report().add(LifeSections.HAZARD, table);
        draft.get(Shared.AGAINST)
                .ifPresent(stated -> draft.report()
                        .add(
                                LifeSections.ASKED,
                                ValueTable.tests("joint-test", Text.of("table.joint_test", stated.text()))
                                        .add(
                                                "na.test.joint",
                                                Text.of("row.joint_test"),
                                                views.jointTest(stated.law()))));
        if (estimate.risk().size() == 0) {
            return;
        }
        draft.method("nelson_aalen");
        draft.chart(
                LifeSections.HAZARD,
                "nelson-aalen",
                () -> new ModelFreePlots(draft, data).cumulativeHazard(estimate, fitted));
        views.smooth(LifeSections.HAZARD, "smoothed-hazard", Text.of("axis.hazard"), List::of);
    }

    private void turnbull() {
        Turnbull estimate = data.turnbull();
        draft.method("turnbull");
        if (!estimate.converged()) {
            draft.warn("turnbull_rough");
        }
        var table = ValueTable.estimates("turnbull", Text.of("series.turnbull"));
        for (Typed time : draft.get(Shared.AT)) {
            double value = estimate.at(time.value());
            table.add("turnbull.reliability@" + time.text(), Text.of("row.reliability", time.shown()), value);
            if (Double.isNaN(value) && time.value() <= data.lastTime()) {
                draft.tell("inside_interval", time.shown());
            }
        }
        draft.report().add(home(), table);
        List<Turnbull.Step> steps = estimate.steps();
        draft.report()
                .add(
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
            draft.report()
                    .add(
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
