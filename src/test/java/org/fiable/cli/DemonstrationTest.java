package org.fiable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fiable.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A test that is run to show a life, with no failure so far. */
class DemonstrationTest {
    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), lines.replace('|', '\n'));
    }

    /** With no failure, the 90% bound is T/ln 10. */
    @Test
    void anEmptyTableWithAPlanIsATestWithoutFailures() throws IOException {
        Object[] command = {
            "life",
            file("time"),
            "--plan",
            "type1",
            "--units",
            12,
            "--stop",
            750,
            "--sided",
            "lower",
            "--confidence",
            90,
            "--working",
            "--json"
        };
        JsonNode result = Fixtures.run(command).json();
        assertThat(result.at("/values/exponential.mttf/lower").asDouble()).isCloseTo(9000 / Math.log(10), within(1e-6));
        assertThat(result.at("/working/exponential.mttf/latex").toString()).contains("m_L", "4.605", "909");
    }

    /** 5,000·ln 10 is 11,512.93. */
    @Test
    void theTimeLeftIsRoundedUpInWords() {
        JsonNode result = Fixtures.run(
                        "plan", "mtbf", "--target", 5000, "--confidence", 90, "--units", 12, "--done", 9000, "--json")
                .json();
        assertThat(result.at("/values/plan.time_left_per_unit/value").asDouble())
                .isCloseTo((5000 * Math.log(10) - 9000) / 12, within(1e-6));
        assertThat(result.at("/conclusion").toString()).contains("11,513", "209.5");
    }
}
