package org.fiable.analysis.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private final Estimate hazard =
            Estimate.ofRisk(2, confidence -> Optional.of(Interval.normal(2, 0.5, confidence, IntervalMethod.NORMAL)));

    @Test
    void limitsFollowTheLevelAskedFor() {
        assertThat(hazard.limits(Confidence.USUAL).orElseThrow().upper()).isCloseTo(2 + 1.959964 / 2, within(1e-6));
        assertThat(hazard.limits(new Confidence(0.95, Confidence.Sides.UPPER))
                        .orElseThrow()
                        .upper())
                .isCloseTo(2 + 1.644854 / 2, within(1e-6));
    }

    @Test
    void aDecreasingFunctionSwapsTheLimitsAndTheSafeSide() {
        Estimate alive = hazard.survival();
        assertThat(alive.safeSide()).isEqualTo(Confidence.Sides.LOWER);
        assertThat(alive.limits(Confidence.USUAL).orElseThrow().lower()).isCloseTo(Math.exp(-2.979982), within(1e-6));
    }
}
