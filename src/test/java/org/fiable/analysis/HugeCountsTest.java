package org.fiable.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.fiable.Fixtures;
import org.fiable.report.Value;
import org.fiable.stats.numeric.Special;
import org.fiable.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Multiplying every count leaves the estimates alone, and narrows the limits by its square root. */
class HugeCountsTest {
    private static final String SMALL = "1e5";
    private static final String HUGE = "1e11";
    private static final double NARROWING = 1000;

    private static void assertScales(String command, String table, String... options) {
        Map<String, Value> small = Fixtures.analyse(command, Fixtures.table(table.replace("N", SMALL)), options)
                .values();
        Map<String, Value> huge = Fixtures.analyse(command, Fixtures.table(table.replace("N", HUGE)), options)
                .values();
        List<String> keys = small.keySet().stream()
                .filter(key -> key.matches(".*\\.(b@10|shape|sigma|slope)"))
                .toList();
        assertThat(keys).isNotEmpty();
        for (String key : keys) {
            assertThat(huge).containsKey(key);
            Value before = small.get(key);
            Value after = huge.get(key);
            assertThat(after.value()).as(key).isCloseTo(before.value(), withinPercentage(0.01));
            if (before.method().isPresent() && !key.startsWith("km") && !key.startsWith("exponential2")) {
                assertThat(NARROWING * (after.upper() - after.lower()))
                        .as(key)
                        .isCloseTo(before.upper() - before.lower(), withinPercentage(5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status,count|10,F,N|20,F,N|25,F,N|30,S,N",
                "time,count|10,N|20,N|25,N|31,N",
                "lower,upper,count|0,10,N|10,20,N|20,30,N|30,,N",
                "time,status,count,entry|10,F,N,0|20,F,N,5|25,F,N,5|30,S,N,1",
                "time,status,count|0.3,F,N|2,S,N|40,F,N|900,F,N|1100,S,N",
                "time,count|51,N|58,N|60,N|63,N|66,N|70,N|75,N|84,N|99,N"
            })
    void everyLawIsFitted(String table) {
        assertScales("life", table, "model", "all", "at", "15");
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "exponential"})
    void anAcceleratedTestIsFitted(String model) {
        assertScales(
                "accelerated",
                "time,status,count,stress|10,F,N,100|20,F,N,100|25,F,N,80|30,F,N,80|40,S,N,80",
                "model",
                model,
                "use",
                "40");
    }

    @Test
    void aHistoryOfTooManyFailuresIsRefused() {
        assertThatThrownBy(() -> Fixtures.analyse("repairable", Fixtures.table("time,count|10,1e11")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 20,000,000");
    }

    /** From pgamma and qgamma in R. */
    @Test
    void theGammaLawKeepsItsDigitsAtHugeShapes() {
        assertThat(Special.gammaCdf(1e9, 1e9 + 31623)).isCloseTo(0.841346455463, within(1e-9));
        assertThat(Special.gammaQuantile(9e10, 0.975) - 9e10).isCloseTo(587990.1425, within(0.01));
    }
}
