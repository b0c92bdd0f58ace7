package org.fiable.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.fiable.Fixtures;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.data.cell.Column;
import org.fiable.data.cell.NumberCells;
import org.fiable.data.cell.TextCells;
import org.fiable.data.reading.Role;
import org.fiable.report.Note;
import org.fiable.report.Report;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of format 1 were saved by the release that wrote it, from the rows that each test gives. */
class FormatsTest {
    private static final Study.Place FIRST = new Study.Place(0, 0);

    @TempDir
    Path folder;

    /** The study as it opens, and as it opens again once saved in today's format. */
    private List<Study> opened(String name) {
        Study study = StudyFile.open(Fixtures.RESOURCES.resolve("studies/" + name + ".fiable"));
        StudyFile.save(study, folder.resolve("again.fiable"), Language.ENGLISH);
        return List.of(study, StudyFile.open(folder.resolve("again.fiable")));
    }

    /** "Lyon" and "lyon" were two groups, and with no status column every row failed, whatever its mode. */
    @Test
    void formatOneKeepsItsGroupsAndWhatItCountedAsFailures() {
        for (Study study : opened("format-1-groups")) {
            assertThat(Fixtures.lines(study.sheet(FIRST).data()))
                    .containsExactly("10,Seal,Lyon", "20,Censored,lyon", "30,,Lyon", "40,seal,lyon");
            Report report = study.run(FIRST, Effort.full());
            assertThat(report.values().get("Lyon/exponential.rate").value()).isCloseTo(2 / 40.0, within(1e-12));
            assertThat(report.values().get("lyon/exponential.rate").value()).isCloseTo(2 / 60.0, within(1e-12));
            assertThat(Fixtures.codes(report))
                    .as("“Censored” is counted as a failure")
                    .contains(Note.DOUBT);
        }
    }

    @Test
    void formatOneKeepsTheAgesThatItWorkedOutFromDates() {
        for (Study study : opened("format-1-dates")) {
            assertThat(Fixtures.lines(study.sheet(FIRST).data()))
                    .containsExactly("10,2024-01-01,2024-01-11,F", "30,2024-01-01,2024-01-31,S");
            assertThat(Fixtures.events(study.sheet(FIRST).data())).isEqualTo("10 30+");
        }
    }

    /** Lives of 10 and 30 give R(20) = e^(−1). */
    @Test
    void aFitOfFormatOneSurvivesTheRenamingOfItsTable() {
        for (Study study : opened("format-1-system")) {
            Dataset data = study.sheets().get(1).data();
            Study renamed = study.with(1, data.with(data.about().named("Seals")));
            assertThat(renamed.run(FIRST, Effort.full())
                            .values()
                            .get("system.reliability@20")
                            .value())
                    .isCloseTo(Math.exp(-1), within(1e-9));
        }
    }

    @Test
    void aStudyOfFormatTwoOpensWhole() {
        for (Study study : opened("format-2")) {
            Dataset data = study.sheet(FIRST).data();
            assertThat(Fixtures.lines(data))
                    .containsExactly(
                            "007,2024-01-01,2024-01-11 12:00,Leak,Lyon",
                            "008,2024-01-01,2024-01-21,ZP,lyon",
                            "009,2024-01-06,,,Lyon",
                            "010,2024-01-01,2024-01-04,fuite,Lyon",
                            "011,2024-01-01,2024-01-02,Leak,Paris");
            assertThat(Fixtures.events(data)).isEqualTo("10.5 20! 25+ 3 1");
            assertThat(data.labels(3).name(3)).isEqualTo("Leak");
            assertThat(study.run(FIRST, Effort.full())
                            .values()
                            .get("exponential.rate")
                            .value())
                    .isCloseTo(2 / 58.5, within(1e-12));
        }
    }

    /** Makes, saves and forgets a long table, or opens it, in the memory that the process was given. */
    public static final class LongStudy {
        private static final int ROWS = 1_000_000;

        private LongStudy() {}

        public static void main(String[] arguments) {
            Path file = Path.of(arguments[0]);
            StudyFile.save(made(), file, Language.ENGLISH);
            Dataset data = StudyFile.open(file).sheets().get(0).data();
            System.out.print(data.rowCount() + " " + data.text(ROWS - 1, 0) + " " + data.text(ROWS - 1, 7));
        }

        private static Study made() {
            List<Column> columns = new ArrayList<>();
            for (int column = 0; column < 8; column++) {
                var numbers = new NumberCells.Builder(OptionalDouble.empty());
                var texts = new TextCells.Builder();
                for (int row = 0; row < ROWS; row++) {
                    if (column < 5) {
                        numbers.add(row, false);
                    } else {
                        texts.add("site " + row % 1000);
                    }
                }
                columns.add(new Column("c" + column, column < 5 ? numbers.build() : texts.build()));
            }
            return Study.of(
                    Dataset.of(columns, Collections.nCopies(8, Role.IGNORE)),
                    new Study.Task("Life", Analyses.ALL.get(0), Settings.NONE, ""));
        }
    }

    @Test
    void aMillionRowsOfEightColumnsOpenInTheMemoryThatSavedThem() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LongStudy.class.getName(),
                        folder.resolve("long.fiable").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("1000000 999999 site 999");
    }
}
