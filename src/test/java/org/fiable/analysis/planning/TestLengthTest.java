package org.fiable.analysis.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.fiable.Fixtures;
import org.junit.jupiter.api.Test;

class TestLengthTest {
    private static JsonNode plan(Object... more) {
        return Fixtures.run(Stream.concat(
                                Stream.of("plan", "reliability", "--target", 0.9, "--confidence", 90, "--json"),
                                Stream.of(more))
                        .toArray())
                .json();
    }

    /** With no failure allowed, 0.9^(10k²) = 0.1. */
    @Test
    void tenUnitsRunLongerThanTheirLife() {
        JsonNode plan = plan("--units", 10, "--shape", 2);
        assertThat(plan.at("/values/plan.lives/value").asDouble())
                .isCloseTo(Math.sqrt(Math.log(0.1) / Math.log(0.9) / 10), within(1e-8));
        assertThat(plan.at("/values/plan.units/value").asDouble()).isEqualTo(22);
    }

    /** Two units with one failure allowed fail the test only if both fail: F² = 0.9. */
    @Test
    void withoutAShapeTheRateIsTakenAsConstantAndThatIsSaid() {
        JsonNode plan = plan("--units", 2, "--failures", 1);
        assertThat(plan.at("/values/plan.lives/value").asDouble())
                .isCloseTo(Math.log(1 - Math.sqrt(0.9)) / Math.log(0.9), within(1e-6));
        assertThat(plan.at("/notes").toString()).contains("constant_rate_assumed");
    }

    @Test
    void noLengthIsEnoughIfEveryUnitMayFail() {
        JsonNode plan = plan("--units", 2, "--failures", 2);
        assertThat(plan.at("/values/plan.lives").isMissingNode()).isTrue();
        assertThat(plan.at("/notes").toString()).contains("too_few_units");
    }
}
