package org.fiable.analysis.life.groups;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.life.SampleReport;
import org.fiable.analysis.life.SampleResult;
import org.fiable.analysis.life.parametric.Fitter;
import org.fiable.analysis.writing.GroupParts;
import org.fiable.analysis.writing.ReportWriter;
import org.fiable.stats.fit.model.LifeModel;

/** The results of several samples, by name, in the order of the table. */
record GroupResults(Map<String, SampleResult> samples, Function<String, Job> jobs) {
    /** @param others the job of any sample that comes from another table */
    static GroupResults of(Job job, Map<String, LifeData> samples, Map<String, Job> others) {
        Function<String, Job> jobs = name -> others.getOrDefault(name, job);
        var fitter = new Fitter(job, List.copyOf(samples.values()));
        return new GroupResults(
                GroupParts.each(
                        samples, (name, data) -> SampleResult.of(jobs.apply(name), data, fitter, samples.size())),
                jobs);
    }

    /** The law that most groups lead with. */
    Optional<LifeModel> lead() {
        Map<LifeModel, Integer> votes = new EnumMap<>(LifeModel.class);
        samples.values()
                .forEach(sample -> sample.laws().lead().ifPresent(fit -> votes.merge(fit.model(), 1, Integer::sum)));
        return votes.entrySet().stream()
                .max(Map.Entry.<LifeModel, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }

    /** Writes each sample's own part, which a report then gathers. */
    Map<String, ReportWriter> parts() {
        return GroupParts.each(samples, (name, sample) -> SampleReport.write(jobs.apply(name), sample));
    }
}
