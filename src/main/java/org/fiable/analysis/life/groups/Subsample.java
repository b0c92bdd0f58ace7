package org.fiable.analysis.life.groups;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fiable.analysis.Job;
import org.fiable.analysis.input.Observations;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.data.notation.Words;
import org.fiable.data.reading.Labels;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** One group, or one failure mode, of a life analysis. */
public final class Subsample {
    private Subsample() {}

    /** The groups or the modes that an analysis is split into; none if it is of one sample. */
    public static List<String> names(Job job) {
        if (job.get(LifeOptions.MODES)) {
            return List.copyOf(
                    new FailureModes(job, LifeAnalysis.rows(job)).samples().keySet());
        }
        return LifeAnalysis.isGrouped(job)
                ? List.copyOf(GroupComparison.byColumn(job, LifeAnalysis.rows(job))
                        .samples()
                        .keySet())
                : List.of();
    }

    /** Where the analysis has neither groups nor modes, the table's column of groups is searched, or else its modes. */
    public static LifeData named(Job job, Observations rows, String name) {
        int column = job.data().indexOf(Role.GROUP);
        boolean plain = !LifeAnalysis.isGrouped(job) && !job.get(LifeOptions.MODES);
        boolean isGroup = plain
                && column >= 0
                && (!job.data().has(Role.MODE)
                        || Words.among(
                                        name,
                                        job.data().labels(column).all().stream()
                                                .map(Labels.Label::name)
                                                .toList())
                                .isPresent());
        Job split = isGroup
                ? new Job(
                        job.data(),
                        job.settings()
                                .with(Map.of(
                                        LifeOptions.BY.name(),
                                        job.data().headers().get(column))),
                        job.effort(),
                        job.others())
                : job;
        Map<String, LifeData> samples = LifeAnalysis.isGrouped(split)
                ? GroupComparison.byColumn(split, rows).samples()
                : new FailureModes(job, rows).samples();
        return Optional.ofNullable(samples.get(name))
                .or(() -> Words.among(name, samples.keySet()).map(samples::get))
                .orElseThrow(() -> InputException.of(
                        "bad.choice",
                        name,
                        Text.some(samples.keySet().stream().map(Text::literal).toList(), 20)));
    }
}
