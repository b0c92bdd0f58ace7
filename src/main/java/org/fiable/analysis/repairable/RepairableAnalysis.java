package org.fiable.analysis.repairable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Draft;
import org.fiable.analysis.HazardViews;
import org.fiable.analysis.Job;
import org.fiable.analysis.Observations;
import org.fiable.analysis.Option;
import org.fiable.analysis.Rows;
import org.fiable.analysis.Shared;
import org.fiable.analysis.Typed;
import org.fiable.analysis.Workings;
import org.fiable.data.Dataset;
import org.fiable.data.layout.Purpose;
import org.fiable.data.reading.Role;
import org.fiable.report.Report;
import org.fiable.report.ReportBuilder;
import org.fiable.report.Section.Heading;
import org.fiable.report.Series;
import org.fiable.report.Value;
import org.fiable.report.ValueTable;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.MeanCumulative;
import org.fiable.stats.repairable.PoissonProcess;
import org.fiable.stats.repairable.ProcessModel;
import org.fiable.text.InputException;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** The analysis of the failure histories of one repaired system, or of a fleet. */
public final class RepairableAnalysis implements Analysis {
    static final Option<List<ProcessModel>> MODEL = Option.anyOf(
                    "model", "process", List.of(ProcessModel.values()), "hpp,crow,moranda")
            .described("option.process")
            .common();
    static final Option<Optional<Double>> STOP = Shared.STOP.described("option.observed_until");
    static final Option<Optional<Double>> MISSION =
            Option.optional("mission", "X", Typed::positive).common();
    static final Option<Optional<Double>> WINDOWS = Option.optional("windows", "D", Typed.whole(2, 1000));

    static final Heading MAIN = Heading.open("main");
    static final Heading FORECAST = Heading.open("forecast");
    static final Heading MODELS = Heading.closed("models");
    static final Heading TREND = Heading.closed("trend");
    static final Heading MODEL_FREE = Heading.closed("intensity", Shared.AT.name(), Shared.SMOOTHING.name());

    @Override
    public String command() {
        return "repairable";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                STOP,
                MODEL,
                Shared.CONFIDENCE,
                Shared.SIDED,
                MISSION,
                Shared.WHERE,
                Shared.HORIZON.common(),
                Shared.AT.described("option.ages"),
                WINDOWS,
                Shared.AGAINST.described("option.against_intensity"),
                Shared.LEAST_AT_RISK,
                Shared.SMOOTHING,
                Shared.SEED);
    }

    @Override
    public Purpose derives() {
        return Purpose.HISTORIES;
    }

    @Override
    public Report run(Job job) {
        options().forEach(job::get);
        var draft = new Draft(command(), List.of(MAIN, FORECAST, MODELS, TREND, MODEL_FREE), job);
        Observations read = Observations.of(job, derives());
        read.describe(draft);
        List<Observation> rows = rows(draft, job.data(), read.all());
        Fleet fleet = Rows.checked(() -> Fleet.of(rows, Shared.unboxed(job.get(STOP))));
        if (!(fleet.totalTime() > 0)) {
            throw InputException.of("rows.no_time_observed");
        }
        Text counts = summarise(draft, fleet);
        new ObservationNotes(draft, fleet).write(job.data().has(Role.INTERARRIVAL));
        var plots = new HistoryPlots(draft, fleet, rows);
        new TrendReport(draft, fleet).write();
        List<FittedProcess> fitted = new ProcessEstimates(draft, fleet, rows).write();
        plots.write(fitted);
        new FleetForecast(draft, fleet).write(fitted, plots);
        modelFree(draft, fleet, fitted);
        Workings.offer(draft, workings -> new RepairableWorking(workings, fleet).write());
        return draft.finish(title(), counts);
    }

    private static List<Observation> rows(Draft draft, Dataset data, List<Observation> read) {
        if (read.stream().allMatch(row -> row.count() == 0 && row.isExactFailure() && row.entry() == 0)) {
            throw InputException.of("rows.no_units");
        }
        if (data.has(Role.INTERARRIVAL)) {
            read.stream().filter(row -> row.entry() > 0).findFirst().ifPresent(row -> {
                throw Rows.fault(data, Role.ENTRY, Text.of("rows.entry_with_gaps"))
                        .atRow(row.row());
            });
            return Rows.accumulated(read);
        }
        if (data.reading().layout().isDated() && data.has(Role.UNIT)) {
            return read;
        }
        Map<String, Double> clocks = new HashMap<>();
        read.stream()
                .filter(row -> row.isExactFailure()
                        && row.count() > 0
                        && Objects.requireNonNullElse(clocks.put(row.position(), row.lower()), 0.0) > row.lower())
                .findFirst()
                .ifPresent(row -> draft.warn("times_out_of_order", new Text.Row(row.row())));
        return read;
    }

    private static Text summarise(Draft draft, Fleet fleet) {
        ReportBuilder report = draft.report();
        Text counts = Text.of("counts.systems", fleet.systems().size(), Text.exact(fleet.count()));
        report.fact(Text.of("fact.data"), counts);
        String ending = fleet.isTimeStopped() ? "time" : fleet.plan().isFailureStopped() ? "failure" : "mixed";
        report.fact(
                Text.of("fact.plan"),
                Text.of(
                        "observed." + ending,
                        draft.unit().amount(Text.exact(fleet.end())),
                        fleet.systems().size()));
        report.fact(Text.of("fact.total_time"), draft.unit().amount(Text.exact(fleet.totalTime())));
        report.value("sample.units", Value.of(fleet.systems().size()));
        report.value("sample.failures", Value.of(fleet.count()));
        report.value("sample.total_time", Value.of(fleet.totalTime()));
        return counts;
    }

    private static void modelFree(Draft draft, Fleet fleet, List<FittedProcess> fitted) {
        var mean = new MeanCumulative(fleet);
        var views = new HazardViews(draft, mean.estimate());
        var table = ValueTable.estimates("mean-cumulative", Text.of("table.mean_cumulative"));
        List<Typed> asked = draft.get(Shared.AT);
        for (Typed age : asked.isEmpty() ? List.of(new Typed(Numbers.plain(fleet.end()), fleet.end())) : asked) {
            double t = age.value();
            boolean inPeriod = fleet.systems().stream()
                    .flatMap(system -> system.periods().stream())
                    .anyMatch(period -> period.lower() < t && t < period.upper() && period.count() > 0);
            if (fleet.hasLateEntry() && t <= fleet.observed().entry()) {
                draft.tell("before_entry", age.shown());
                continue;
            }
            if (inPeriod || t > fleet.end()) {
                draft.tell(
                        inPeriod ? "inside_period" : "past_the_data",
                        inPeriod ? age.shown() : draft.unit().amount(Text.exact(fleet.end())));
                continue;
            }
            double count = mean.estimate().at(t);
            Optional<Interval> limits = mean.limits(t, draft.confidence());
            table.add(
                            "mcf@" + age.text(),
                            Text.of("row.mcf", age.shown()),
                            draft.value(count, limits).with(Value.Field.SE, mean.standardError(t)))
                    .add(
                            "mcf.reliability@" + age.text(),
                            Text.of("row.no_failure_by", age.shown()),
                            draft.value(Math.exp(-count), limits.map(found -> found.map(value -> Math.exp(-value)))))
                    .add("mcf.bound@" + age.text(), Text.of("row.mcf_bound", age.shown()), views.bound(t));
        }
        draft.method("mean_cumulative");
        draft.report().add(asked.isEmpty() ? MODEL_FREE : MAIN, table.footnote(Text.of("footnote.mcf")));
        draft.get(Shared.AGAINST)
                .ifPresent(stated -> draft.report()
                        .add(
                                MAIN,
                                ValueTable.tests("joint-test", Text.of("table.joint_test", stated.text()))
                                        .add(
                                                "mcf.test.joint",
                                                Text.of("row.joint_test"),
                                                views.jointTest(stated.law()))));
        if (!fleet.isCounted()) {
            views.smooth(
                    MODEL_FREE,
                    "smoothed-intensity",
                    Text.of("axis.intensity"),
                    () -> FittedProcess.lead(fitted).stream()
                            .filter(fit -> fit.process() instanceof PoissonProcess)
                            .map(fit -> Series.curve(
                                    fit.name(),
                                    Series.Mark.LINE,
                                    fit.colour(fitted),
                                    Grid.linear(Math.max(fleet.observed().entry(), fleet.end() / 25), fleet.end(), 100),
                                    ((PoissonProcess) fit.process()).rate()))
                            .toList());
        }
    }
}
