package org.fiable.analysis.accelerated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.fiable.Fixtures;
import org.fiable.report.Value;
import org.junit.jupiter.api.Test;

class AcceleratedAnalysisTest {

    /** From survreg in R: the deviances of a scale and a shape for each stress, and of an offset that fixes the slope at each limit. */
    @Test
    void acceleratedTestsAndLimitsAgreeWithR() {
        Map<String, Value> values = Fixtures.analyse(
                        "accelerated", Fixtures.published("insulating_fluid"), "law", "power", "use", "20")
                .values();
        assertThat(values.get("accelerated.test.common_shape").value()).isCloseTo(4.1293079, within(1e-5));
        assertThat(values.get("accelerated.test.stress_law").value()).isCloseTo(2.6174916, within(1e-5));
        assertThat(values.get("accelerated.slope").lower()).isCloseTo(-21.914941, within(1e-5));
        assertThat(values.get("accelerated.slope").upper()).isCloseTo(-14.139857, within(1e-5));
        assertThat(values.get("use.b@10").lower()).isCloseTo(993.92279, withinPercentage(0.01));
    }
}
