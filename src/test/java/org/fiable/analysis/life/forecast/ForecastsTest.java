package org.fiable.analysis.life.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fiable.Fixtures;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.junit.jupiter.api.Test;

class ForecastsTest {

    /** Ten survivors at rate 2/1,030 for 100 more. */
    @Test
    void survivorsYieldTheirConditionalChances() {
        Report report = Fixtures.life(
                "time,status,count|10,F,1|20,F,1|100,S,10",
                "model",
                "exponential",
                "horizon",
                "100",
                "costs",
                "1,10",
                "only",
                "fit");
        Value failures = report.values().get("exponential.expected_failures");
        assertThat(failures.value()).isCloseTo(10 * -Math.expm1(-200.0 / 1030), within(1e-12));
        assertThat(failures.lower()).isZero();
        assertThat(failures.upper()).isBetween(5.0, 7.0);
        assertThat(report.values()).doesNotContainKey("exponential.replacement_age");
    }
}
