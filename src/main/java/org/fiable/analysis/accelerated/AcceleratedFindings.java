package org.fiable.analysis.accelerated;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.fiable.analysis.Option;
import org.fiable.analysis.life.parametric.PoorFit;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.result.TestResult;
import org.fiable.analysis.writing.Display;
import org.fiable.analysis.writing.Findings;
import org.fiable.analysis.writing.LawNames;
import org.fiable.report.Note;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.text.Text;

/** What an accelerated test shows of life in use, and the warnings that qualify it. */
record AcceleratedFindings(Findings findings, AcceleratedResult result) {
    private static final int FEW_FAILURES = 20;

    void judge() {
        result.use().ifPresentOrElse(this::atUse, () -> findings.conclude("conclusion.give_use"));
        StressLaw law = result.scale().law();
        findings.find(
                "stress_effect",
                Text.named("stress_law", law),
                findings.number(Text.named("slope", law), result.slope()));
        if (law == StressLaw.ARRHENIUS) {
            findings.conclude("conclusion.activation", findings.display().phrase(result.slope()));
        }
        if ((law == StressLaw.ARRHENIUS) != (result.slope().value() > 0)) {
            findings.warn("stress_lengthens");
        }
        result.tests().forEach((assumption, test) -> {
            if (Findings.rejects(test.p())) {
                findings.warn(Option.id(assumption), test.p());
            }
        });
        result.fitTest()
                .ifPresentOrElse(
                        this::fit, () -> findings.note(Note.info("no_fit_test", Text.of("note.no_residual_test"))));
        if (result.levels().values().stream()
                        .mapToDouble(level -> level.sample().failureCount())
                        .sum()
                < FEW_FAILURES) {
            findings.tell("few_accelerated");
        }
    }

    private void fit(TestResult test) {
        if (Findings.rejects(test.p())) {
            findings.note(PoorFit.flag(findings, result.model(), test.p()));
        } else if (test.isTooLargeToSimulate()) {
            findings.tell("too_large_to_simulate");
        }
    }

    private void atUse(AcceleratedResult.AtUse use) {
        Display display = findings.display();
        findings.get(CommonOptions.B_LIFE).stream().findFirst().ifPresent(percent -> {
            Estimate life = use.bLife(percent.value());
            findings.state(
                    "life_in_use",
                    percent.shown(),
                    findings.time(Text.of("row.b_life", percent.shown()), life),
                    Text.of("finding.at_stress", Text.exact(use.stress()), LawNames.of(result.model())));
            findings.conclude("conclusion.at_use", Text.exact(use.stress()), percent.shown(), display.timePhrase(life));
        });
        Text law = LawNames.inSentence(result.model());
        findings.meanLife(
                "mean_life",
                use.mean(),
                Text.of("finding.at_stress", Text.exact(use.stress()), LawNames.of(result.model())));
        findings.conclude("conclusion.mean", law, display.timePhrase(use.mean()));
        DoubleSummaryStatistics seen = result.levels().entrySet().stream()
                .filter(level -> level.getValue().sample().failureCount() > 0)
                .mapToDouble(Map.Entry::getKey)
                .summaryStatistics();
        if (use.stress() < seen.getMin() || use.stress() > seen.getMax()) {
            findings.note(Note.warning(
                    "extrapolation",
                    Text.of("note.stress_extrapolated", Text.exact(seen.getMin()), Text.exact(seen.getMax()))));
        }
    }
}
