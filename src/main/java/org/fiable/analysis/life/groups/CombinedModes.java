package org.fiable.analysis.life.groups;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Display;
import org.fiable.analysis.writing.Findings;
import org.fiable.stats.system.CompetingModes;
import org.fiable.text.Text;

/** The unit's life under all its failure modes, and under all but each one. */
record CombinedModes(Map<String, FittedLaw> laws, SystemEstimates all, Map<String, SystemEstimates> without) {
    /** With more modes than this, the lives without each one come without limits, which would cost too much. */
    private static final int MOST_FOR_ALL_LIMITS = 6;

    /** A single mode has no combination without it. */
    static CombinedModes of(Job job, Map<String, FittedLaw> fits) {
        Map<String, SystemEstimates> without = new LinkedHashMap<>();
        Job rest = fits.size() <= MOST_FOR_ALL_LIMITS
                ? job
                : new Job(job.data(), job.settings(), job.effort().nested(), job.others());
        if (fits.size() > 1) {
            fits.forEach((name, removed) -> without.put(
                    name,
                    combine(
                            rest,
                            fits.values().stream()
                                    .filter(fit -> !fit.equals(removed))
                                    .toList())));
        }
        return new CombinedModes(fits, combine(job, List.copyOf(fits.values())), without);
    }

    private static SystemEstimates combine(Job job, List<FittedLaw> fits) {
        return new SystemEstimates(job, fits, CompetingModes.combining(fits.size()));
    }

    void judge(Findings findings, EnteredNumber percent) {
        Display display = findings.display();
        Text label = Text.of("row.b_life", percent.shown());
        Estimate life = all.bLife(percent.value());
        findings.state(
                "b_life",
                percent.shown(),
                findings.time(label, life),
                Text.of("finding.all_modes", label, laws.size()));
        findings.conclude(
                "conclusion.modes",
                laws.size(),
                percent.shown(),
                display.timePhrase(life),
                display.timePhrase(all.mean()));
        all.explain(findings);
        without.entrySet().stream()
                .map(mode -> Map.entry(mode.getKey(), mode.getValue().bLife(percent.value())))
                .max(Comparator.comparingDouble(mode -> mode.getValue().value()))
                .ifPresent(best -> {
                    findings.find(
                            "main_mode",
                            Text.literal(best.getKey()),
                            findings.time(Text.of("finding.without_it", label), best.getValue()));
                    findings.conclude("conclusion.remove_mode", best.getKey(), display.timePhrase(best.getValue()));
                });
    }
}
