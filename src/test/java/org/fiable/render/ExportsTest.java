package org.fiable.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fiable.Fixtures;
import org.fiable.analysis.input.DataTables;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.intake.TablePreview;
import org.fiable.data.source.ImportChoices;
import org.fiable.io.SafeFile;
import org.fiable.render.chart.Glyphs;
import org.fiable.render.chart.PictureSize;
import org.fiable.report.Chart;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;
import org.fiable.text.Language;
import org.fiable.text.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest {
    /** U+0378 is unassigned, so no machine has a font for it. */
    private static final String GROUPS = "group,time|=1+1,3|=1+1,8|=1+1,9|\u0378 <b>,2|\u0378 <b>,5|\u0378 <b>,11";

    @TempDir
    Path folder;

    private static Exports exports(Report report) {
        return new Exports(List.of(new Titled("", "My own note", report)), Language.ENGLISH, new Glyphs());
    }

    private String pdfText(Report report) throws IOException {
        exports(report).pdf(folder.resolve("r.pdf"), PageSetup.USUAL).write(List.of());
        try (PDDocument document = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
            for (PDPage page : document.getPages()) {
                page.getResources()
                        .getXObjectNames()
                        .forEach(name -> assertThat(page.getResources().isImageXObject(name))
                                .isFalse());
            }
            return new PDFTextStripper().getText(document);
        }
    }

    @Test
    void thePdfHasEveryPartAsTextAndNoBitmaps() throws IOException {
        assertThat(pdfText(Fixtures.analyse("life", Fixtures.published("boeing_7907"))))
                .contains(
                        "Life analysis",
                        "6 units",
                        "Every unit runs until it fails",
                        "Conclusion",
                        "Weibull probability plot",
                        "Median ranks",
                        "0.01217",
                        "My own note",
                        "Methods used",
                        Product.nameAndVersion(),
                        "Page 1 of");
    }

    @Test
    void usersTextStaysTextInThePdf() throws IOException {
        assertThat(pdfText(Fixtures.life(GROUPS, "by", "group", "only", "fit")))
                .contains("=1+1", "[U+0378] <b>", "Unicode numbers");
    }

    @Test
    void aLongTableRepeatsItsHeader() throws IOException {
        String text = pdfText(Fixtures.analyse("life", Fixtures.published("boeing_fleet"), "only", "empirical"));
        assertThat(text.split("At risk Failed Kaplan–Meier", -1).length).isGreaterThan(3);
    }

    @Test
    void everyPlotBecomesAPictureOfTheChosenSize() throws IOException {
        Report report = Fixtures.analyse("repairable", Fixtures.published("nist_growth"));
        exports(report).pngs(folder, new PictureSize(640, 300)).write(List.of());
        for (Chart chart : report.charts()) {
            BufferedImage image =
                    ImageIO.read(folder.resolve(chart.id() + ".png").toFile());
            assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(640, 300);
            assertThat(Arrays.stream(image.getRGB(0, 0, 640, 300, null, 0, 640))
                            .distinct()
                            .count())
                    .isGreaterThan(50);
        }
    }

    @Test
    void csvKeepsFullPrecisionAndDisarmsFormulas() throws IOException {
        exports(Fixtures.life(GROUPS, "by", "group", "model", "exponential", "only", "fit"))
                .csvs(folder)
                .write(List.of());
        assertThat(Files.readString(folder.resolve("groups.csv"))).contains("\n'=1+1,3,3,0.15", ",6.66666666666666");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void exportedDataReadBackTheSame(boolean workbook) {
        Dataset data = Edits.exclude(
                Fixtures.table("time,status,note|12.5,F,=SUM(A1)|1.234,S,\"a,\"\"b\"\"\"|856,F,'-x|2O,F,@é"),
                new int[] {3},
                true);
        Path file = folder.resolve("data");
        SafeFile.write(file, out -> {
            if (workbook) {
                TableOutput.xlsx(List.of(DataTables.of(data)), Language.ENGLISH, out);
            } else {
                TableOutput.csv(DataTables.of(data), Language.ENGLISH, out);
            }
        });
        Dataset back = TablePreview.of(file, ImportChoices.NONE).read("").dataset();
        assertThat(Fixtures.lines(back)).isEqualTo(Fixtures.lines(data));
        assertThat(back.excluded()).isEqualTo(data.excluded());
    }
}
