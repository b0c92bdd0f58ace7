package org.fiable.analysis.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.fiable.Fixtures;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.report.Value;
import org.junit.jupiter.api.Test;

class PlanningAnalysisTest {

    /** With no failure allowed, a design at three times the target passes with chance 0.1^(1/3). */
    @Test
    void risksOfADemonstration() {
        Map<String, Value> values = Fixtures.analyse(
                        "plan", Dataset.NONE, "kind", "mtbf", "target", "100", "confidence", "90", "design", "300")
                .values();
        assertThat(values.get("plan.consumer_risk").value()).isCloseTo(0.1, within(1e-9));
        assertThat(values.get("plan.producer_risk").value()).isCloseTo(1 - Math.cbrt(0.1), within(1e-9));
    }

    /** A failure-stopped exponential test always has the ratio χ²(0.975; 12)/χ²(0.025; 12) = 23.337/4.4038. */
    @Test
    void simulatedPrecisionMatchesTheExactRatio() {
        assertThat(Fixtures.analyse(
                                "plan",
                                Dataset.NONE,
                                "kind",
                                "precision",
                                "truth",
                                "exponential(0.01)",
                                "units",
                                "10",
                                "failures",
                                "6")
                        .values()
                        .get("plan.precision.b@10")
                        .value())
                .isCloseTo(23.337 / 4.4038, within(1e-3));
    }

    /** An MTBF of 50 would otherwise be read as a reliability of 50%. */
    @Test
    void anotherQuestionKeepsOnlyWhatStillMeansTheSame() {
        Analysis planning = Analyses.named("plan").orElseThrow();
        Settings typed =
                Settings.of("target", "50", "design", "80", "failures", "2", "units", "7", "confidence", "80%");
        assertThat(planning.adaptedToSubject(typed.with(Map.of("kind", "reliability")))
                        .typed())
                .containsEntry("target", "90%")
                .containsEntry("confidence", "80%")
                .doesNotContainKey("design");
        assertThat(planning.adaptedToSubject(typed.with(Map.of("kind", "type2")))
                        .typed())
                .containsEntry("units", "7")
                .containsEntry("failures", "4");
    }
}
