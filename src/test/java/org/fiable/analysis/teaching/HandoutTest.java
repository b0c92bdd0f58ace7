package org.fiable.analysis.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fiable.Fixtures;
import org.fiable.analysis.working.Blackboard;
import org.fiable.data.Dataset;
import org.fiable.data.intake.TablePreview;
import org.fiable.data.source.ImportChoices;
import org.fiable.render.TableOutput;
import org.fiable.report.Report;
import org.fiable.report.Value;
import org.fiable.stats.plan.Observation;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What students are given, and what only the teacher has. */
class HandoutTest {
    @TempDir
    Path folder;

    private List<String> pages(String options) throws IOException {
        Path file = folder.resolve("out.pdf");
        assertThat(Fixtures.run((Object[]) ("simulate test --truth weibull(2.5,777) --students 3 --plan type2 "
                                        + options + " --pdf " + file)
                                .split(" ", -1))
                        .status())
                .isZero();
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            List<String> pages = new ArrayList<>();
            var reader = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(document));
            }
            return pages;
        }
    }

    @Test
    void eachStudentHasOnePageWithQuestionsAndNoAnswer() throws IOException {
        List<String> pages = pages("--units 60 --sections handouts");
        assertThat(pages).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(pages.get(i))
                    .contains("Student " + (i + 1), "until 6 had failed", "Write the likelihood")
                    .doesNotContain("weibull(", "True law", "Seed", "Answer");
        }
    }

    @Test
    void theKeyIsApart() throws IOException {
        assertThat(String.join("", pages("--sections answer_key")))
                .contains("weibull(2.5,777)", "Unbiased rate", "R(500)", "Kolmogorov", "p = ")
                .doesNotContain("Write the likelihood");
    }

    /** The student's own sums, from the exported table read back, give the key. */
    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void aHandoutReadsBackAndGivesTheKey(String code) throws IOException {
        Report report = Fixtures.analyse("simulate", Dataset.NONE, "plan", "type2", "students", "2", "at", "300");
        var bytes = new ByteArrayOutputStream();
        TableOutput.csv(
                report.tables().stream()
                        .filter(table -> table.id().equals("student-2"))
                        .findFirst()
                        .orElseThrow(),
                Language.of(code),
                bytes);
        Path file = Files.write(folder.resolve("student.csv"), bytes.toByteArray());
        assertThat(Files.readString(file)).contains(code.equals("fr") ? "unité;temps;état" : "unit,time,status");
        List<Observation> rows =
                Fixtures.rows(TablePreview.of(file, ImportChoices.NONE).read("").dataset());
        double total = rows.stream().mapToDouble(Observation::lower).sum();
        assertThat(rows).hasSize(12).filteredOn(Observation::isSuspension).hasSize(6);
        Map<String, Value> key = report.values();
        assertThat(key.get("2/exponential.rate").value()).isCloseTo(6 / total, within(1e-12));
        assertThat(key.get("2/exponential.rate").upper()).isCloseTo(23.336664 / (2 * total), within(1e-9));
        assertThat(key.get("2/exponential.rate_unbiased").value()).isCloseTo(5 / total, within(1e-12));
        assertThat(key.get("2/exponential.reliability@300").value()).isCloseTo(Math.exp(-1800 / total), within(1e-12));
        assertThat(key.get("2/exponential.test.ks").p()).isBetween(0.0, 1.0);
    }

    @Test
    void aStudentWithTooFewFailuresIsFlaggedInTheKey() {
        assertThat(new Blackboard(Fixtures.analyse("simulate", Dataset.NONE, "plan", "type1", "stop", "1"))
                        .rows("answer-key", Language.ENGLISH))
                .anyMatch(row -> row.endsWith("Too few failures to test"))
                .anyMatch(row -> row.endsWith("These data give no estimate"));
    }
}
