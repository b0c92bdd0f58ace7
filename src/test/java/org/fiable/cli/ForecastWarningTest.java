package org.fiable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fiable.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastWarningTest {
    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), lines.replace('|', '\n'));
    }

    /** A new unit fails within one mean life with a chance of 1 − 1/e, and each of two positions uses one spare in that time. */
    @Test
    void aForecastSaysWhenReplacementsWouldFailToo() throws IOException {
        Path file = file("time,status|100,F|300,F|300,S|300,S");
        assertThat(Fixtures.run("life", file, "--model", "exponential", "--horizon", 500)
                        .out())
                .contains("63.21% chance", "about 2.000 spares");
        assertThat(Fixtures.run("life", file, "--model", "exponential", "--horizon", 5)
                        .out())
                .doesNotContain("A new unit");
    }
}
