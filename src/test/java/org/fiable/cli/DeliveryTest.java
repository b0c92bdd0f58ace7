package org.fiable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fiable.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these commands, {@code ~} is the test's folder. */
@DisabledOnOs(OS.WINDOWS)
class DeliveryTest {
    private static final String LIFE = "life ~/v.csv --only fit ";

    @TempDir
    Path folder;

    @BeforeEach
    void layOutFiles() throws IOException {
        Path data = Files.copy(Fixtures.data("published/boeing_7907.csv"), folder.resolve("v.csv"));
        Files.copy(data, folder.resolve("weibull.csv"));
        Files.copy(Path.of("icons/fiable-32.png"), folder.resolve("reliability.png"));
        Files.createSymbolicLink(folder.resolve("soft"), Path.of("v.csv"));
        Files.createLink(folder.resolve("hard"), data);
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new"));
        Files.createLink(Files.createDirectory(folder.resolve("sub")).resolve("exponential.csv"), data);
        Files.createLink(folder.resolve("old-too"), Files.writeString(folder.resolve("old"), "old"));
    }

    private Fixtures.Run run(String command) {
        return Fixtures.run(Arrays.stream(command.split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray());
    }

    private Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> all = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                all.put(path, Files.isRegularFile(path) ? Arrays.hashCode(Files.readAllBytes(path)) : 0);
            }
        }
        return all;
    }

    private void assertRefused(String command, String... said) throws IOException {
        Map<Path, Integer> before = contents();
        Fixtures.Run run = run(command);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(said);
        assertThat(run.out()).isEmpty();
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LIFE + "--pdf ~/soft",
                LIFE + "--xlsx ~/hard",
                LIFE + "--save ~/here/sub/../v.csv",
                LIFE + "--png ~/made --pdf ~/made/../v.csv",
                LIFE + "--pdf ~/old --csv ~/sub",
                LIFE + "--logo ~/reliability.png --pdf ~/reliability.png",
                "life ~/v.csv --logo ~/reliability.png --pdf ~/new --png ~/here",
                "life ~/soft --pdf ~/v.csv",
                "system a --component a=fit(~/v.csv) --pdf ~/v.csv",
                "system a --component a=fit(~/soft) --pdf ~/new --save ~/hard"
            })
    void noInputIsWrittenOverUnderAnyName(String command) throws IOException {
        assertRefused(command, "over the input", "Nothing was changed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pdf ~/same --xlsx ~/same | --xlsx | which --pdf writes",
                "--pdf ~/new --save ~/here/new | --save | which --pdf writes",
                "--pdf ~/dangling --xlsx ~/new | --xlsx | which --pdf writes",
                "--xlsx ~/old --save ~/old-too | --save | which --xlsx writes",
                "--csv ~/out --xlsx ~/out/weibull.csv | --xlsx | which --csv writes",
                "--pdf ~/out --png ~/out | --pdf | need a folder",
                "--save ~/out --csv ~/out/tables | --save | need a folder",
                "--pdf ~/new --csv ~/old | --csv | where a folder is needed",
                "--pdf ~/new --xlsx ~/old/t.xlsx | --xlsx | where a folder is needed",
                "--pdf ~/old --xlsx ~/missing/t.xlsx | --xlsx | no such file",
                "--pdf ~/old --save ~/sub | --save | is a folder"
            })
    void outputsThatCannotAllBeWrittenAreAllRefused(String flags, String flag, String said) throws IOException {
        assertRefused(LIFE + flags, flag + ": ", said, "Nothing was changed");
    }

    @Test
    void aFailureAfterOtherOutputsUndoesThem() throws IOException {
        assertRefused(LIFE + "--xlsx ~/old --csv ~/a/b --save ~/" + "x".repeat(300), "--save: ", "Nothing was changed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--pdf", "--png", "--csv", "--xlsx", "--save", "--logo"})
    void anEmptyPathIsAnError(String flag) throws IOException {
        assertRefused(LIFE + flag + "=", flag + ": ", "is empty");
    }

    @Test
    void anEmptyInputIsAnError() {
        assertThat(Stream.of(Fixtures.run("life", ""), Fixtures.run("run", ""), Fixtures.run("")))
                .allSatisfy(run -> assertThat(run.err()).contains("is empty"));
    }

    @Test
    void aStudyIsNotWrittenOverByItsOwnRun() throws IOException {
        assertThat(run(LIFE + "--save ~/s.fiable").status()).isZero();
        assertRefused("run ~/s.fiable --save ~/here/s.fiable", "over the input");
        assertRefused("run ~/s.fiable --pdf ~/s.fiable", "over the input");
    }

    @Test
    void outputsMayShareANewFolderAndReplaceThoseOfAnEarlierRun() throws IOException {
        for (int i = 0; i < 2; i++) {
            Fixtures.Run run = run(LIFE + "--pdf ~/out/r.pdf --png ~/out --csv ~/out --save ~/out/s.fiable");
            assertThat(run.status()).as(run.err()).isZero();
        }
        assertThat(folder.resolve("out").toFile().list())
                .contains("r.pdf", "s.fiable", "weibull.csv", "weibull-probability.png")
                .noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aDeviceTakesAnyNumberOfOutputs() {
        assertThat(run(LIFE + "--xlsx /dev/null --save /dev/null").status()).isZero();
    }
}
