package org.fiable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fiable.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AppearanceFlagsTest {
    @TempDir
    Path folder;

    private Fixtures.Run life(Object... flags) {
        return Fixtures.run(
                Stream.concat(Stream.of("life", Fixtures.data("published/boeing_7907.csv")), Stream.of(flags))
                        .toArray());
    }

    @Test
    void aStudyKeepsItsCoverItsSectionsAndItsPlots() throws IOException {
        Path logo = folder.resolve("logo.jpg");
        ImageIO.write(new BufferedImage(1800, 600, BufferedImage.TYPE_INT_RGB), "jpg", logo.toFile());
        Path study = folder.resolve("s.fiable");
        assertThat(life(
                                "--title",
                                "Air {0} 100%",
                                "--author",
                                "Test lab",
                                "--paper",
                                "letter",
                                "--logo",
                                logo,
                                "--sections",
                                "main,fit",
                                "--plot",
                                "reliability.title=Units a=b",
                                "--plot",
                                "reliability.x-label=Flying hours",
                                "--save",
                                study)
                        .status())
                .isZero();
        Files.delete(logo);
        assertThat(Fixtures.run("run", study, "--author", "Other lab", "--pdf", folder.resolve("r.pdf"))
                        .status())
                .isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Air {0} 100%", "Other lab", "Units a=b", "Flying hours", "Does the law fit?", "Conclusion")
                    .doesNotContain("Test lab", "Hazard without a model", "Methods used");
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(8.5f * 72);
            PDResources resources = pdf.getPage(0).getResources();
            var image = (PDImageXObject)
                    resources.getXObject(resources.getXObjectNames().iterator().next());
            assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(900, 300);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--plot | reliability | PLOT.FIELD=VALUE",
                "--plot | reliability.colour=red | x-label",
                "--plot | nothing.title=x | weibull-probability",
                "--plot | weibull-probability.x-from=0 | logarithmic",
                "--plot | weibull-probability.y-to=100 | probability paper",
                "--plot | reliability.x-to=far | not a number",
                "--plot | timelines.y-to=3 | no range",
                "--sections | main,nothing | methods",
                "--logo | pom.xml | not a PNG",
                "--logo | missing.png | no such file"
            })
    void aBadChoiceIsNamedAndNothingIsWritten(String flag, String value, String said) {
        Fixtures.Run run = life(flag, value, "--pdf", folder.resolve("r.pdf"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(flag, said);
        assertThat(folder).isEmptyDirectory();
    }
}
