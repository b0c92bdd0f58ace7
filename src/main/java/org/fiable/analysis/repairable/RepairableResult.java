package org.fiable.analysis.repairable;

import java.util.List;
import org.fiable.analysis.Job;
import org.fiable.analysis.input.RowChecks;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Findings;
import org.fiable.data.Dataset;
import org.fiable.data.reading.Role;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.MeanCumulative;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/**
 * Everything that is computed for one system or one fleet.
 *
 * @param rows its failures and ends of observation, as times on each system's clock
 */
public record RepairableResult(
        List<Observation> rows,
        Fleet fleet,
        TrendResult trend,
        ProcessFits models,
        List<FleetForecast> forecasts,
        MeanCumulative mean) {
    /**
     * Analyses the rows that a table's reading gives.
     *
     * @throws InputException if they are no histories
     */
    public static RepairableResult of(Job job, List<Observation> read) {
        List<Observation> rows = onClocks(job.data(), read);
        Fleet fleet = RowChecks.checked(() -> Fleet.of(rows, CommonOptions.unboxed(job.get(RepairableAnalysis.STOP))));
        if (!(fleet.totalTime() > 0)) {
            throw InputException.of("rows.no_time_observed");
        }
        ProcessFits models = ProcessFits.of(job, fleet);
        return new RepairableResult(
                rows,
                fleet,
                TrendResult.of(job, fleet),
                models,
                FleetForecast.of(job, fleet, models.fitted()),
                new MeanCumulative(fleet));
    }

    private static List<Observation> onClocks(Dataset data, List<Observation> read) {
        if (read.stream().allMatch(row -> row.count() == 0 && row.isExactFailure() && row.entry() == 0)) {
            throw InputException.of("rows.no_units");
        }
        if (!data.has(Role.INTERARRIVAL)) {
            return read;
        }
        read.stream().filter(row -> row.entry() > 0).findFirst().ifPresent(row -> {
            throw RowChecks.fault(data, Role.ENTRY, Text.of("rows.entry_with_gaps"))
                    .atRow(row.row());
        });
        return RowChecks.accumulated(read);
    }

    /** The mean number of failures per system by an age. */
    Estimate meanCount(double age) {
        return Estimate.ofRisk(mean.estimate().at(age), confidence -> mean.limits(age, confidence));
    }

    /** Draws the findings and the warnings from these results. */
    Findings judge(Job job) {
        var findings = new Findings(job);
        var observation = new ObservationNotes(findings, fleet);
        observation.checkOrder(job.data(), rows);
        observation.write(job.data().has(Role.INTERARRIVAL));
        trend.judge(findings, fleet);
        new ProcessFindings(findings, this).judge();
        return findings;
    }
}
