package org.fiable.analysis.life.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.fiable.Fixtures;
import org.fiable.report.Value;
import org.junit.jupiter.api.Test;

class FailureModesTest {

    /** Rates of 2/100 and 1/100 add up; without the first mode the mean life trebles. */
    @Test
    void modesCombineInSeries() {
        Map<String, Value> values = Fixtures.life(
                        "time,status,mode|10,F,seal|20,F,seal|30,F,shaft|40,S,",
                        "modes",
                        "true",
                        "model",
                        "exponential",
                        "only",
                        "fit")
                .values();
        assertThat(values.get("combined.mttf").value()).isCloseTo(100.0 / 3, within(1e-7));
        assertThat(values.get("seal/removed.gain").value()).isCloseTo(3, within(1e-7));
    }
}
