package org.fiable.analysis.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.SampleReport;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.writing.LawNames;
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
public record ComponentFit(Law law, Supplier<List<Law>> plausible, Text description, String unit, List<Note> warnings) {
    /**
     * Fits the analysis's data under its plan.
     *
     * @param model empty for the law that leads the analysis
     */
    public static ComponentFit of(Job source, Optional<LifeModel> model) {
        if (LifeAnalysis.isGrouped(source) || source.get(LifeOptions.MODES)) {
            throw InputException.of("system.fit_has_groups");
        }
        Settings settings = source.settings()
                .with(Map.of(
                        LifeOptions.ONLY.name(),
                        "fit",
                        CommonOptions.HORIZON.name(),
                        "",
                        LifeOptions.COSTS.name(),
                        ""));
        var job = new Job(
                source.data(),
                model.map(one -> settings.with(Map.of(LifeOptions.MODEL.name(), Option.id(one))))
                        .orElse(settings),
                source.effort().nested(),
                source.others());
        Observations rows = LifeAnalysis.rows(job);
        LifeData data = LifeData.of(job, rows.all());
        SampleReport sample = SampleReport.write(job, data, new Fitter(job, List.of(data)), 1);
        rows.describe(sample.writer());
        List<Note> warnings = sample.writer().finish(Text.empty(), Text.empty()).notes().stream()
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
                                LawNames.of(
                                        fit.model(), parameter, sample.writer().unit()),
                                parameter.of(fit.law())))
                        .toList());
        return new ComponentFit(
                fit.law(),
                fit.plausible(),
                Text.join(", ", List.of(fit.name(), parameters)),
                job.data().about().timeUnit(),
                warnings);
    }
}
