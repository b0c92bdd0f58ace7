package org.fiable.analysis.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.SampleResult;
import org.fiable.analysis.life.groups.Subsample;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.life.parametric.PoorFit;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.writing.Findings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.report.Note;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/**
 * A life analysis's law, for use in another analysis.
 *
 * @param warnings those of the life analysis, which go wherever its law does
 */
public record ComponentFit(FittedLaw fit, Text description, String unit, List<Note> warnings) {
    /** Warnings on lives, which mean nothing where the law is one of loads. */
    private static final Set<String> OF_ITS_OWN_LIVES = Set.of("extrapolation", "laws_disagree");

    /** The law that the user names, from among the other analyses of the study. */
    static ComponentFit of(ComponentText.Fitted fitted, Job job, int fits) {
        try {
            Job source = job.others()
                    .apply(fitted.analysis())
                    .orElseThrow(() -> InputException.of("system.no_such_fit", fitted.analysis()));
            return of(source, fitted.model(), fitted.part(), job, fits);
        } catch (InputException e) {
            throw new InputException(
                    e.row().isPresent()
                            ? Text.of(
                                    "fault.in",
                                    fitted.analysis(),
                                    Text.of("fault.row", e.row().getAsInt() + 1, e.text()))
                            : e.text());
        }
    }

    /** Tells a report where the law comes from, and what qualifies it. */
    void describe(ReportWriter writer, String source) {
        writer.fact(Text.of("fact.fit"), Text.of("fault.in", source, description));
        warnings.forEach(
                note -> writer.note(Note.warning(note.code(), Text.of("note.in_groups", source, note.text()))));
    }

    /**
     * Fits the analysis's data under its plan.
     *
     * @param model empty for the law that leads the analysis
     * @param part the group or the failure mode to take, if not the whole
     * @param system the run that needs the law, whose effort its fit test takes and whose times its warnings are for
     * @param fits how many fits share that effort
     */
    public static ComponentFit of(Job source, Optional<LifeModel> model, Optional<String> part, Job system, int fits) {
        if (part.isEmpty() && (LifeAnalysis.isGrouped(source) || source.get(LifeOptions.MODES))) {
            throw InputException.of("system.fit_has_groups");
        }
        Settings settings = source.settings()
                .with(Map.of(
                        LifeOptions.ONLY.name(),
                        "fit",
                        CommonOptions.AT.name(),
                        system.settings().text(CommonOptions.AT.name()),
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
        SampleResult result = part.map(name -> Subsample.named(job, rows, name))
                .map(data -> SampleResult.of(job, data, new Fitter(job, List.of(data)), 1))
                .orElseGet(() -> SampleResult.of(job, rows));
        FittedLaw fit = (model.isPresent()
                        ? result.laws().of(model.get())
                        : result.laws().lead())
                .orElseThrow(
                        () -> new InputException(result.laws().unfitted().get(0).reason()));
        Findings findings = result.judge(job);
        rows.noteReading(findings);
        findings.describeTable();
        PoorFit.test(new Job(job.data(), job.settings(), system.effort(), job.others()), result.data(), fit, fits)
                .filter(Findings::rejects)
                .ifPresent(p -> findings.note(PoorFit.note(fit.model(), p)));
        boolean times = system.settings().has(SystemAnalysis.STRUCTURE);
        List<Note> warnings = findings.notes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .filter(note -> times || !OF_ITS_OWN_LIVES.contains(note.code()))
                .toList();
        Text parameters = Text.join(
                ", ",
                fit.model().parameters().stream()
                        .map(parameter -> Text.of(
                                "row.equals",
                                LawNames.of(
                                        fit.model(),
                                        parameter,
                                        findings.display().unit()),
                                parameter.of(fit.law())))
                        .toList());
        return new ComponentFit(
                fit,
                Text.join(", ", List.of(fit.name(), parameters)),
                job.data().about().timeUnit(),
                warnings);
    }
}
