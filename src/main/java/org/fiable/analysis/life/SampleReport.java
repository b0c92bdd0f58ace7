package org.fiable.analysis.life;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.Draft;
import org.fiable.analysis.Job;
import org.fiable.analysis.Ranking;
import org.fiable.analysis.Workings;
import org.fiable.analysis.life.LifeOptions.Part;
import org.fiable.report.ValueTable;
import org.fiable.stats.fit.model.LifeModel;

/** The report on one sample, still open for more. */
record SampleReport(
        Draft draft, LifeData data, List<FittedLaw> fitted, Map<LifeModel, List<ValueTable.Row>> headlines) {
    /** @param samples how many like this one share the budget for simulation */
    static SampleReport write(Job job, LifeData data, Fitter fitter, int samples) {
        var draft = new Draft(LifeAnalysis.COMMAND, LifeSections.ORDER, job);
        List<Part> parts = job.get(LifeOptions.ONLY);
        SampleSummary.write(draft, data);
        PlanAdvice.write(draft, job, data);
        List<FittedLaw> fitted = parts.equals(List.of(Part.EMPIRICAL)) ? List.of() : fitter.fit(draft, data);
        List<FittedLaw> shown = parts.contains(Part.FIT) ? fitted : List.of();
        Optional<FittedLaw> lead = Fitter.lead(shown);
        var plots = new LawPlots(draft, data);
        Map<LifeModel, List<ValueTable.Row>> headlines = new EnumMap<>(LifeModel.class);
        lead.ifPresent(fit -> plots.probability(LifeSections.MAIN, fit));
        plots.reliability(lead, shown, parts.contains(Part.EMPIRICAL));
        for (FittedLaw fit :
                Stream.concat(lead.stream(), shown.stream()).distinct().toList()) {
            draft.checkpoint();
            headlines.put(fit.model(), new LawEstimates(draft, data, fit).write(lead.equals(Optional.of(fit))));
        }
        Ranking.report(
                draft,
                LifeSections.FIT,
                shown.stream()
                        .map(fit -> new Ranking.Entry(fit.key(), fit.name(), fit.criteria()))
                        .toList());
        new RateQuestions(draft, data).write();
        new Outlook(draft, data, samples).write(lead, shown);
        new CurvePlots(draft, data).write(shown);
        if (parts.contains(Part.EMPIRICAL)) {
            new ModelFree(draft, data, shown).write();
        }
        if (parts.contains(Part.TESTS)) {
            new FitTests(draft, data, samples).write(fitted);
        }
        lead.ifPresent(fit -> new FitPlots(draft, data, fit).write());
        draft.chart(LifeSections.UNITS, "timelines", () -> UnitTimelines.of(data.test(), draft.unit()));
        new LifeConclusion(draft, data).write(lead, shown);
        Workings.offer(draft, workings -> new LifeWorking(workings, data).write(fitted));
        return new SampleReport(draft, data, shown, headlines);
    }
}
