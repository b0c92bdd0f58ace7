package org.fiable.study;

import java.util.List;
import java.util.stream.Stream;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.groups.Subsample;
import org.fiable.analysis.system.SystemDesign;
import org.fiable.text.InputException;

/** The fits of a study that another analysis can follow, as they are written. */
public final class FitChoices {
    private static final int MOST_PARTS = 12;

    private FitChoices() {}

    /** An analysis of groups or of failure modes offers each of them. Finding those takes a pass over its table. */
    public static List<String> of(Study study) {
        return study.places().stream()
                .filter(place -> study.task(place).analysis() instanceof LifeAnalysis)
                .flatMap(place -> of(SystemDesign.following(study.nameOf(place)), study.job(place, Effort.full())))
                .toList();
    }

    private static Stream<String> of(String whole, Job job) {
        try {
            List<String> parts = Subsample.names(job);
            return parts.isEmpty()
                    ? Stream.of(whole)
                    : parts.stream().limit(MOST_PARTS).map(part -> whole + "[" + part + "]");
        } catch (InputException e) {
            // Choosing it then shows what is wrong.
            return Stream.of(whole);
        }
    }
}
