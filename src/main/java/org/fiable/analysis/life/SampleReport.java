package org.fiable.analysis.life;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeOptions.Part;
import org.fiable.analysis.life.forecast.ForecastTables;
import org.fiable.analysis.life.goodness.FitPlots;
import org.fiable.analysis.life.goodness.FitTestTables;
import org.fiable.analysis.life.nonparametric.NonparametricTables;
import org.fiable.analysis.life.parametric.CurvePlots;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.life.parametric.LawFindings;
import org.fiable.analysis.life.parametric.LawPlots;
import org.fiable.analysis.life.parametric.LawTables;
import org.fiable.analysis.life.parametric.RateTables;
import org.fiable.analysis.life.working.LifeWorking;
import org.fiable.analysis.working.Workings;
import org.fiable.analysis.writing.Ranking;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.model.LifeModel;

/** The report on one sample, still open for more. */
public record SampleReport(
        ReportWriter writer, LifeData data, List<FittedLaw> fitted, Map<LifeModel, List<ValueTable.Row>> headlines) {
    /** @param samples how many like this one share the budget for simulation */
    public static SampleReport write(Job job, LifeData data, Fitter fitter, int samples) {
        var writer = new ReportWriter(LifeAnalysis.COMMAND, LifeSections.ORDER, job);
        List<Part> parts = job.get(LifeOptions.ONLY);
        SampleSummary.write(writer, data);
        PlanAdvice.write(writer, job, data);
        List<FittedLaw> fitted = parts.equals(List.of(Part.EMPIRICAL)) ? List.of() : fitter.fit(writer, data);
        List<FittedLaw> shown = parts.contains(Part.FIT) ? fitted : List.of();
        Optional<FittedLaw> lead = Fitter.lead(shown);
        var plots = new LawPlots(writer, data);
        Map<LifeModel, List<ValueTable.Row>> headlines = new EnumMap<>(LifeModel.class);
        lead.ifPresent(fit -> plots.probability(LifeSections.MAIN, fit));
        plots.reliability(lead, shown, parts.contains(Part.EMPIRICAL));
        for (FittedLaw fit :
                Stream.concat(lead.stream(), shown.stream()).distinct().toList()) {
            writer.checkpoint();
            headlines.put(fit.model(), new LawTables(writer, data, fit).write(lead.equals(Optional.of(fit))));
        }
        Ranking.report(
                writer,
                LifeSections.FIT,
                shown.stream()
                        .map(fit -> new Ranking.Entry(fit.key(), fit.name(), fit.criteria()))
                        .toList());
        new RateTables(writer, data).write();
        new ForecastTables(writer, data, samples).write(lead, shown);
        new CurvePlots(writer, data).write(shown);
        if (parts.contains(Part.EMPIRICAL)) {
            new NonparametricTables(writer, data, shown).write();
        }
        if (parts.contains(Part.TESTS)) {
            new FitTestTables(writer, data, samples).write(fitted);
        }
        lead.ifPresent(fit -> new FitPlots(writer, data, fit).write());
        writer.chart(LifeSections.UNITS, "timelines", () -> UnitTimelines.of(data.test(), writer.unit()));
        new LawFindings(writer, data).write(lead, shown);
        Workings.offer(writer, workings -> new LifeWorking(workings, data).write(fitted));
        return new SampleReport(writer, data, shown, headlines);
    }
}
