package org.fiable.analysis.life.groups;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.EnteredNumber;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.writing.Display;
import org.fiable.analysis.writing.Findings;
import org.fiable.stats.law.Law;
import org.fiable.stats.system.CompetingModes;
import org.fiable.stats.system.SystemLife;
import org.fiable.text.Text;

/** The unit's life under all its failure modes, and under all but each one. */
record CombinedModes(Map<String, FittedLaw> laws, Life all, Map<String, Life> without) {
    /** The estimates of one combination of modes. */
    record Life(SystemLife system, Estimate mean) {
        static Life of(SystemLife system) {
            return new Life(system, Estimate.of(system.mean()));
        }

        Estimate bLife(double percent) {
            return Estimate.of(system.quantile(percent / 100));
        }

        Estimate reliability(double time) {
            return Estimate.of(system.reliability(time));
        }
    }

    /** A single mode has no combination without it. */
    static CombinedModes of(Map<String, FittedLaw> fits) {
        Map<String, Law> laws = new LinkedHashMap<>();
        fits.forEach((name, fit) -> laws.put(name, fit.law()));
        var modes = new CompetingModes(laws);
        Map<String, Life> without = new LinkedHashMap<>();
        if (fits.size() > 1) {
            fits.keySet().forEach(name -> without.put(name, Life.of(modes.without(name))));
        }
        return new CombinedModes(fits, Life.of(modes.combined()), without);
    }

    void judge(Findings findings, EnteredNumber percent) {
        Display display = findings.display();
        Text label = Text.of("row.b_life", percent.shown());
        Estimate life = all.bLife(percent.value());
        findings.find("b_life", percent.shown(), findings.time(label, life));
        findings.conclude(
                "conclusion.modes",
                laws.size(),
                percent.shown(),
                display.timePhrase(life),
                display.timePhrase(all.mean));
        without.entrySet().stream()
                .map(mode -> Map.entry(mode.getKey(), mode.getValue().bLife(percent.value())))
                .max(Comparator.comparingDouble(mode -> mode.getValue().value()))
                .ifPresent(best -> {
                    findings.find("main_mode", Text.literal(best.getKey()), findings.time(label, best.getValue()));
                    findings.conclude("conclusion.remove_mode", best.getKey(), display.timePhrase(best.getValue()));
                });
    }
}
