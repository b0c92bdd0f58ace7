package org.fiable.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.study.Lesson;
import org.fiable.study.Sample;
import org.fiable.ui.model.Manual;
import org.fiable.ui.model.Workspace;
import org.junit.jupiter.api.Test;

/** Plot edits, the report's dialog, the manual, and names for screen readers. */
class FinishTest extends WindowCase {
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
        click("#pdf-logo", "#pdf-brief", "#pdf-section-fit", "#dialog-ok_done");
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

    @Test
    void helpOpensAtTheAnalysisInViewAndDrawsEveryPage() {
        openSample(Sample.NIST_GROWTH);
        push(KeyCode.F1);
        await(() -> lookup("#heading-repairable-analysis").tryQuery().isPresent());
        Node manual = lookup("#manual").query();
        Node heading = lookup("#heading-repairable-analysis").query();
        assertThat(manual.sceneToLocal(heading.localToScene(0, 0)).getY()).isBetween(-2.0, 10.0);
        for (String page : Manual.PAGES) {
            interact(() -> workbench.controllers().dialogs().help(page));
            assertThat(text(".heading-1"))
                    .isEqualTo(Manual.words(Manual.page(page).getFirstChild()));
        }
    }

    @Test
    void aBannerLeavesTheFootOfTheWindowInView() {
        click("#start-new");
        settle();
        Node bar = lookup(".status-bar").query();
        assertThat(lookup("#fault").query().isVisible()).isTrue();
        assertThat(bar.localToScene(bar.getLayoutBounds()).getMaxY())
                .isLessThanOrEqualTo(window.getScene().getHeight());
    }

    @Test
    void theCensoringLessonGoesAsItSays() {
        click("#start-" + Lesson.CENSORING.id());
        settle();
        assertThat(text("#conclusion")).contains("79.50 h");
        interact(() -> workbench.controllers().table().selectRows(List.of(4, 5)));
        push(KeyCode.SHORTCUT, KeyCode.E);
        settle();
        assertThat(text("#conclusion")).contains("29.50 h");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        click("#remedy-plan_suggested");
        settle();
        assertThat(workbench.session().workspace().state().settings().text("plan"))
                .isEqualTo("type1");
    }

    @Test
    void everyControlHasAName() {
        Set<String> nameless = new TreeSet<>(nameless());
        openSample(Sample.PUMP_SPARES);
        for (Analysis analysis : Analyses.ALL) {
            interact(() -> workbench.controllers().study().add(analysis));
            settle();
            push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
            nameless.addAll(nameless());
        }
        assertThat(nameless).isEmpty();
    }

    private List<String> nameless() {
        Set<Node> labelled = lookup((Node node) -> node instanceof Label).<Label>queryAll().stream()
                .map(Label::getLabelFor)
                .collect(Collectors.toSet());
        return lookup((Node node) -> Stream.of(
                                ButtonBase.class,
                                TextInputControl.class,
                                ComboBoxBase.class,
                                Slider.class,
                                Spinner.class,
                                TableView.class,
                                ListView.class)
                        .anyMatch(type -> type.isInstance(node)))
                .queryAll()
                .stream()
                .filter(node -> node.isVisible() && !labelled.contains(node) && node.getAccessibleText() == null)
                .filter(node -> !(node instanceof Labeled labeled)
                        || labeled.getText() == null
                        || labeled.getText().isBlank())
                .filter(node -> !(node.getParent() instanceof Spinner || node.getParent() instanceof ComboBoxBase))
                .map(Node::toString)
                .toList();
    }
}
