package org.fiable.analysis.repairable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.input.RowChecks;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.working.Workings;
import org.fiable.analysis.writing.HazardTables;
import org.fiable.analysis.writing.ReportWriter;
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
    static final Option<Optional<Double>> STOP = CommonOptions.STOP.described("option.observed_until");
    static final Option<Optional<Double>> MISSION =
            Option.optional("mission", "X", EnteredNumber::positive).common();
    static final Option<Optional<Double>> WINDOWS = Option.optional("windows", "D", EnteredNumber.whole(2, 1000));

    static final Heading MAIN = Heading.open("main");
    static final Heading FORECAST = Heading.open("forecast");
    static final Heading MODELS = Heading.closed("models");
    static final Heading TREND = Heading.closed("trend");
    static final Heading MODEL_FREE =
            Heading.closed("intensity", CommonOptions.AT.name(), CommonOptions.SMOOTHING.name());

    @Override
    public String command() {
        return "repairable";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                STOP,
                MODEL,
                CommonOptions.CONFIDENCE,
                CommonOptions.SIDED,
                MISSION,
                CommonOptions.WHERE,
                CommonOptions.HORIZON.common(),
                CommonOptions.AT.described("option.ages"),
                WINDOWS,
                CommonOptions.AGAINST.described("option.against_intensity"),
                CommonOptions.LEAST_AT_RISK,
                CommonOptions.SMOOTHING,
                CommonOptions.SEED);
    }

    @Override
    public Purpose derives() {
        return Purpose.HISTORIES;
    }

    @Override
    public Report run(Job job) {
        options().forEach(job::get);
        var writer = new ReportWriter(command(), List.of(MAIN, FORECAST, MODELS, TREND, MODEL_FREE), job);
        Observations read = Observations.of(job, derives());
        read.describe(writer);
        List<Observation> rows = rows(writer, job.data(), read.all());
        Fleet fleet = RowChecks.checked(() -> Fleet.of(rows, CommonOptions.unboxed(job.get(STOP))));
        if (!(fleet.totalTime() > 0)) {
            throw InputException.of("rows.no_time_observed");
        }
        Text counts = summarise(writer, fleet);
        new ObservationNotes(writer, fleet).write(job.data().has(Role.INTERARRIVAL));
        var plots = new HistoryPlots(writer, fleet, rows);
        new TrendReport(writer, fleet).write();
        List<FittedProcess> fitted = new ProcessEstimates(writer, fleet, rows).write();
        plots.write(fitted);
        new FleetForecast(writer, fleet).write(fitted, plots);
        modelFree(writer, fleet, fitted);
        Workings.offer(writer, workings -> new RepairableWorking(workings, fleet).write());
        return writer.finish(title(), counts);
    }

    private static List<Observation> rows(ReportWriter writer, Dataset data, List<Observation> read) {
        if (read.stream().allMatch(row -> row.count() == 0 && row.isExactFailure() && row.entry() == 0)) {
            throw InputException.of("rows.no_units");
        }
        if (data.has(Role.INTERARRIVAL)) {
            read.stream().filter(row -> row.entry() > 0).findFirst().ifPresent(row -> {
                throw RowChecks.fault(data, Role.ENTRY, Text.of("rows.entry_with_gaps"))
                        .atRow(row.row());
            });
            return RowChecks.accumulated(read);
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
                .ifPresent(row -> writer.warn("times_out_of_order", new Text.Row(row.row())));
        return read;
    }

    private static Text summarise(ReportWriter writer, Fleet fleet) {
        ReportBuilder report = writer.report();
        Text counts = Text.of("counts.systems", fleet.systems().size(), Text.exact(fleet.count()));
        report.fact(Text.of("fact.data"), counts);
        String ending = fleet.isTimeStopped() ? "time" : fleet.plan().isFailureStopped() ? "failure" : "mixed";
        report.fact(
                Text.of("fact.plan"),
                Text.of(
                        "observed." + ending,
                        writer.unit().amount(Text.exact(fleet.end())),
                        fleet.systems().size()));
        report.fact(Text.of("fact.total_time"), writer.unit().amount(Text.exact(fleet.totalTime())));
        report.value("sample.units", Value.of(fleet.systems().size()));
        report.value("sample.failures", Value.of(fleet.count()));
        report.value("sample.total_time", Value.of(fleet.totalTime()));
        return counts;
    }

    private static void modelFree(ReportWriter writer, Fleet fleet, List<FittedProcess> fitted) {
        var mean = new MeanCumulative(fleet);
        var views = new HazardTables(writer, mean.estimate());
        var table = ValueTable.estimates("mean-cumulative", Text.of("table.mean_cumulative"));
        List<EnteredNumber> asked = writer.get(CommonOptions.AT);
        for (EnteredNumber age :
                asked.isEmpty() ? List.of(new EnteredNumber(Numbers.plain(fleet.end()), fleet.end())) : asked) {
            double t = age.value();
            boolean inPeriod = fleet.systems().stream()
                    .flatMap(system -> system.periods().stream())
                    .anyMatch(period -> period.lower() < t && t < period.upper() && period.count() > 0);
            if (fleet.hasLateEntry() && t <= fleet.observed().entry()) {
                writer.tell("before_entry", age.shown());
                continue;
            }
            if (inPeriod || t > fleet.end()) {
                writer.tell(
                        inPeriod ? "inside_period" : "past_the_data",
                        inPeriod ? age.shown() : writer.unit().amount(Text.exact(fleet.end())));
                continue;
            }
            double count = mean.estimate().at(t);
            Optional<Interval> limits = mean.limits(t, writer.confidence());
            table.add(
                            "mcf@" + age.text(),
                            Text.of("row.mcf", age.shown()),
                            writer.value(count, limits).with(Value.Field.SE, mean.standardError(t)))
                    .add(
                            "mcf.reliability@" + age.text(),
                            Text.of("row.no_failure_by", age.shown()),
                            writer.value(Math.exp(-count), limits.map(found -> found.map(value -> Math.exp(-value)))))
                    .add("mcf.bound@" + age.text(), Text.of("row.mcf_bound", age.shown()), views.bound(t));
        }
        writer.method("mean_cumulative");
        writer.report().add(asked.isEmpty() ? MODEL_FREE : MAIN, table.footnote(Text.of("footnote.mcf")));
        writer.get(CommonOptions.AGAINST)
                .ifPresent(stated -> writer.report()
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
