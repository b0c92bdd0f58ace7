package org.fiable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fiable.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dated lives of which some have not ended. */
class RunningUnitsTest {
    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), lines.replace('|', '\n'));
    }

    /** The ages are 30, 59 and, to the last day of March, 89 and 30 days. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Start date,End date|2026-01-01,2026-01-31|2026-01-01,2026-03-01|2026-01-01,|2026-03-01,",
                "Date d'installation;Date de panne;État|01/01/2026;31/01/2026;panne|01/01/2026;01/03/2026;panne|01/01/2026;;en service|01/03/2026;;en service"
            })
    void unitsWithNoEndDateRunUntilTheDateGiven(String lines) throws IOException {
        Fixtures.Run refused = Fixtures.run("life", file(lines));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("line 4", "--until");
        Fixtures.Run run = Fixtures.run("life", file(lines), "--until", "2026-03-31", "--lang", "fr", "--json");
        assertThat(run.json().at("/values/exponential.mttf/value").asDouble()).isCloseTo(208 / 2.0, within(1e-9));
        assertThat(run.json().at("/conclusion/0").asText()).contains("jours");
        assertThat(run.err()).contains("2 unités sans date de fin");
    }

    @Test
    void aFailureWithNoDateIsNeverGivenOne() throws IOException {
        Path file = file("Start date,End date,Status|2026-01-01,2026-01-31,F|2026-01-01,,F|2026-01-05,2026-02-01,S");
        assertThat(Fixtures.run("life", file, "--until", "2026-03-31").err()).contains("line 3");
        assertThat(Fixtures.run("life", file, "--until", "soon").err()).contains("not a date");
        assertThat(Fixtures.run("life", file("time|5|9"), "--until", "2026-03-31")
                        .err())
                .contains("not read as a register or a log");
    }
}
