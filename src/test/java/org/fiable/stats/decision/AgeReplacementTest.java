package org.fiable.stats.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fiable.stats.law.LocationScaleLaw;
import org.junit.jupiter.api.Test;

class AgeReplacementTest {

    /** From optimize and integrate in R. */
    @Test
    void theBestReplacementAgeAgreesWithR() {
        var policy = new AgeReplacement(LocationScaleLaw.weibull(2.5, 1000), 1, 5);
        assertThat(policy.bestAge().orElseThrow()).isCloseTo(493.04696, within(0.01));
        assertThat(new AgeReplacement(LocationScaleLaw.weibull(0.8, 1000), 1, 5).bestAge())
                .isEmpty();
    }
}
