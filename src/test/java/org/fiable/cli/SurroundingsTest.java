package org.fiable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.fiable.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program as a shell starts it, with its locale, temporary folder and standard output. */
@EnabledOnOs(OS.LINUX)
class SurroundingsTest {
    @TempDir
    Path folder;

    /** The commands go through a file, since this process may itself be unable to pass an accent. */
    private Fixtures.Run shell(String commands) throws IOException, InterruptedException {
        Files.copy(Fixtures.data("published/boeing_7907.csv"), folder.resolve("v.csv"));
        Files.writeString(
                folder.resolve("script"),
                "set -eu\nfiable() { \"$JAVA\" -XX:TieredStopAtLevel=1 ${OPTIONS:-} org.fiable.cli.Main \"$@\"; }\n"
                        + commands);
        var builder = new ProcessBuilder("sh", "script")
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_") || name.startsWith("LANG"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "INSTALLER", Path.of("installer").toAbsolutePath().toString()));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Fixtures.Run(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }

    private void assertTitled(Fixtures.Run run, String title) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo(title);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LC_ALL=POSIX", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
    void theLaunchersKeepAccentsUnderALocaleThatCannot(String locale) throws Exception {
        Fixtures.Run run = shell("export " + locale + "\n" + """
                . "$INSTALLER/locale.sh"
                mv v.csv données.csv
                fiable life données.csv --only fit --brief --title Été --pdf été.pdf
                mv été.pdf r.pdf
                rm données.csv
                """);
        assertTitled(run, "Été");
    }

    @Test
    void theLanguageOfAMissingLocaleIsKeptForTheWindow() throws Exception {
        assertThat(shell("export LC_ALL=fr_XX.UTF-8; . \"$INSTALLER/locale.sh\"; printf %s \"$LANGUAGE\"")
                        .out())
                .startsWith("fr");
    }

    @Test
    void withNoLauncherATitleStillKeepsItsAccents() throws Exception {
        assertTitled(
                shell("export LANG=xx_XX.UTF-8; fiable life v.csv --only fit --brief --title Été --pdf r.pdf"), "Été");
    }

    @Test
    void anUnusableTemporaryFolderIsNamed() throws Exception {
        Fixtures.Run run = shell("OPTIONS=-Djava.io.tmpdir=v.csv/tmp; fiable life v.csv --only fit --png plots");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("temporary folder, v.csv/tmp").doesNotContain("font");
        assertThat(folder.resolve("plots")).doesNotExist();
    }

    @Test
    void standardOutputCountsAsAnOutput() throws Exception {
        Fixtures.Run run = shell("fiable life v.csv --only fit --json --xlsx both >both");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--xlsx: Standard output goes to both");
    }

    @Test
    void theWordAfterACommandIsNoInputFile() throws Exception {
        Fixtures.Run run = shell("touch mtbf; fiable plan mtbf --target 5000 --xlsx mtbf");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("mtbf")).isNotEmptyFile();
    }
}
