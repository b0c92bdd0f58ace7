package org.fiable.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fiable.study.Sample;
import org.fiable.ui.model.Workspace;
import org.junit.jupiter.api.Test;

class PlotEditWindowTest extends WindowCase {
    @Test
    void aPlotIsEditedAndTheReportFollows() throws IOException {
        openSample(Sample.BOEING_7907);
        click("#menu-edit", "#menu-plots", "#block-weibull-probability", "#menu-edit_plot", "#edit-x-from");
        write("0");
        assertThat(text("#plot-reason")).contains("logarithmic");
        assertThat(lookup("#dialog-ok_done").query().isDisabled()).isTrue();
        write(".5");
        click("#edit-title");
        write("Cabin air");
        click("#dialog-ok_done");
        settle();
        assertThat(lookup("#plot-weibull-probability").query().getAccessibleText())
                .isEqualTo("Cabin air");

        toOpen = Path.of("icons", "fiable-64.png");
        push(KeyCode.SHORTCUT, KeyCode.P);
        click("#pdf-logo", "#pdf-summary");
        await(() -> text("#pdf-length").equals("1 page"));
        click("#pdf-full", "#pdf-section-hazard", "#dialog-ok_done");
        await(() -> Files.exists(folder.resolve("out.pdf")));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Cabin air", "Does the law fit?")
                    .doesNotContain("Hazard without a model");
        }
        Workspace workspace = workbench.session().workspace();
        assertThat(workspace.study().setup().logo()).isNotEmpty();
        interact(workspace::undo).interact(workspace::undo);
        settle();
        assertThat(lookup("#plot-weibull-probability").query().getAccessibleText())
                .isEqualTo("Weibull probability plot");
    }
}
