package org.fiable.analysis.life;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fiable.analysis.Job;
import org.fiable.analysis.Names;
import org.fiable.analysis.Observations;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.Shared;
import org.fiable.report.Note;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/**
 * A life analysis's law, for use in another analysis.
 *
 * @param plausible laws that spread as the uncertainty of the fit does
 * @param warnings those of the life analysis, which go wherever its law does
 */
public record BorrowedFit(Law law, Supplier<List<Law>> plausible, Text description, String unit, List<Note> warnings) {
    /**
     * Fits the analysis's data under its plan.
     *
     * @param model empty for the law that leads the analysis
     */
    public static BorrowedFit of(Job source, Optional<LifeModel> model) {
        if (LifeAnalysis.isGrouped(source) || source.get(LifeOptions.MODES)) {
            throw InputException.of("system.fit_has_groups");
        }
        Settings settings = source.settings()
                .with(Map.of(LifeOptions.ONLY.name(), "fit", Shared.HORIZON.name(), "", LifeOptions.COSTS.name(), ""));
        var job = new Job(
                source.data(),
                model.map(one -> settings.with(Map.of(LifeOptions.MODEL.name(), Option.id(one))))
                        .orElse(settings),
                source.effort().nested(),
                source.others());
        Observations rows = LifeAnalysis.rows(job);
        LifeData data = LifeData.of(job, rows.all());
        SampleReport sample = SampleReport.write(job, data, new Fitter(job, List.of(data)), 1);
        rows.describe(sample.draft());
        List<Note> warnings = sample.draft().finish(Text.empty(), Text.empty()).notes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .toList();
        FittedLaw fit = Fitter.lead(sample.fitted().stream()
                        .filter(one -> model.isEmpty() || model.get() == one.model())
                        .toList())
                .orElseThrow(() -> new InputException(warnings.stream()
                        .filter(note -> note.code().equals("no_estimate"))
                        .findFirst()
                        .orElseThrow()
                        .text()));
        Text parameters = Text.join(
                ", ",
                fit.model().parameters().stream()
                        .map(parameter -> Text.of(
                                "row.equals",
                                Names.of(fit.model(), parameter, sample.draft().unit()),
                                parameter.of(fit.law())))
                        .toList());
        return new BorrowedFit(
                fit.law(),
                fit.plausible(),
                Text.join(", ", List.of(fit.name(), parameters)),
                job.data().about().timeUnit(),
                warnings);
    }
}
