package org.fiable.analysis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fiable.Fixtures;
import org.fiable.analysis.working.Blackboard;
import org.fiable.data.Dataset;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;

/** The working of systems, against derivations by hand. */
class SystemWorkingTest {
    private static Blackboard work(String structure, String components) {
        return new Blackboard(Fixtures.analyse(
                "system", Dataset.NONE, "structure", structure, "component", components.replace(' ', '\n')));
    }

    @Test
    void groupsAreWorkedFromTheInsideOut() {
        assertThat(work("series(a, parallel(b, c))", "a=0.9 b=0.8 c=0.7").lines("system.reliability"))
                .containsExactly(
                        "G_1 = 1 - (1 - R_2) (1 - R_3) = 1 - (1 - 0.8) × (1 - 0.7) = 0.94",
                        "R = R_1 G_1 = 0.9 × 0.94 = 0.846");
    }

    /** Of 0.9, 0.8 and 0.7, exactly two work with chance 0.216 + 0.126 + 0.056. */
    @Test
    void aVoteAddsTheChancesOfEnoughMembers() {
        assertThat(work("kofn(2, a, b, c)", "a=0.9 b=0.8 c=0.7").lines("system.reliability"))
                .containsExactly("R = P(N = 2) + P(N = 3) = 0.398 + 0.504 = 0.902");
        assertThat(work("kofn(2, a, b, c)", "a=0.9 b=0.9 c=0.9")
                        .lines("system.reliability")
                        .get(0))
                .endsWith("3 × 0.9^2 × (1 - 0.9) + 0.9^3 = 0.972");
    }

    @Test
    void aSharedComponentIsConditionedOn() {
        assertThat(work("parallel(series(a, b), series(a, c))", "a=0.9 b=0.8 c=0.7")
                        .lines("system.reliability")
                        .get(0))
                .endsWith("0.9 × 0.94 + (1 - 0.9) × 0 = 0.846");
    }

    @Test
    void constantRatesGiveTheMeanLifeInClosedForm() {
        String rates = "a=exponential(0.01) b=exponential(0.04)";
        assertThat(work("series(a, b)", rates).lines("system.mttf"))
                .containsExactly("λ = Σ λ_i = 0.01 + 0.04 = 0.05", "m = 1/λ = 1/0.05 = 20");
        assertThat(work("parallel(a, b)", rates).lines("system.mttf").get(1))
                .contains("= 1/0.01 + 1/0.04 - 1/0.05 = 105");
    }

    @Test
    void aNameNeverEntersAFormula() {
        Blackboard board = work("series(a_1$, b)", "a_1$=0.9 b=0.5");
        assertThat(board.lines("system.reliability")).containsExactly("R = R_1 R_2 = 0.9 × 0.5 = 0.45");
        assertThat(Language.ENGLISH.say(board.of("system.reliability").assumes()))
                .contains("1 = a_1$, 2 = b");
    }

    @Test
    void aPlannedTypeTwoTestHasItsDuration() {
        var board = new Blackboard(
                Fixtures.analyse("plan", Dataset.NONE, "kind", "type2", "units", "5", "failures", "1", "rate", "0.1"));
        assertThat(board.lines("plan.expected_duration")).contains("E[X_(r)] = H_r/λ = 0.2/0.1 = 2");
        assertThat(board.results("plan.expected_duration", "X_U").get(0)).isCloseTo(2 * Math.log(40), within(1e-6));
    }
}
