package org.fiable.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.fiable.Fixtures;
import org.fiable.study.Sample;
import org.fiable.study.Study;
import org.fiable.study.StudyFile;
import org.fiable.text.Language;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.controller.FileController;
import org.fiable.ui.model.Preferences;
import org.fiable.ui.model.Workspace;
import org.junit.jupiter.api.Test;

/** The window replaces nothing of the user's unasked. */
class KeepingFilesTest extends WindowCase {
    private static final Path BOEING = Fixtures.data("published/boeing_7907.csv");
    private static final Study.Place FIRST = new Study.Place(0, 0);

    private FileController files() {
        return workbench.controllers().files();
    }

    private Workspace workspace() {
        return workbench.session().workspace();
    }

    private void open(Path file) {
        interact(() -> files().open(file));
        await(() -> !workspace().state().isEmpty());
        settle();
    }

    private String message() {
        await(() -> lookup("#message").tryQuery().isPresent());
        return text("#message");
    }

    private void note(String text) {
        interact(() -> workspace().editTask("", task -> task.noted(text)));
    }

    private static String noteIn(Path study) {
        return StudyFile.open(study).task(FIRST).notes();
    }

    private static Path saveElsewhere(Path file, String note) {
        Study study = Study.EMPTY.plus(Sample.BOEING_7907.sheet(Language.ENGLISH));
        StudyFile.save(study.with(FIRST, study.task(FIRST).noted(note)), file, Language.ENGLISH);
        return file;
    }

    @Test
    void tablesAreNeverExportedOverTheData() throws IOException {
        Path data = Files.copy(
                BOEING, Files.createDirectory(folder.resolve("plots")).resolve("weibull.csv"));
        open(data);
        interact(workbench.controllers().exports()::csvTables);
        assertThat(message()).contains("weibull.csv", "over the input", "Nothing was changed");
        assertThat(data).hasSameBinaryContentAs(BOEING);
        assertThat(folder.resolve("plots").toFile().list()).containsExactly("weibull.csv");
    }

    @Test
    void norIsOneFileEvenWhenTheUserAgreesToReplaceIt() throws IOException {
        Path data = Files.copy(BOEING, folder.resolve("out.csv"));
        open(data);
        Platform.runLater(() -> workbench.controllers().exports().data(Dialogs.Format.CSV));
        click("#dialog-ok_done");
        await(() ->
                lookup("#message").tryQuery().isPresent() && text("#message").contains("over the input"));
        assertThat(data).hasSameBinaryContentAs(BOEING);
    }

    @Test
    void anExportToAFolderAsksBeforeItReplaces() throws IOException {
        Path plots = Files.createDirectory(folder.resolve("plots"));
        Path mine = Files.writeString(plots.resolve("weibull.csv"), "mine");
        openSample(Sample.BOEING_7907);
        interact(workbench.controllers().exports()::csvTables);
        assertThat(message()).contains("This file is in");
        assertThat(lookup("#replaced").<String>queryListView().getItems()).containsExactly("weibull.csv");
        Node pane = lookup(".dialog-pane").query();
        Stage dialog = (Stage) pane.getScene().getWindow();
        assertThat(dialog.getMinWidth())
                .isGreaterThanOrEqualTo(pane.getLayoutBounds().getWidth());
        assertThat(dialog.getMinHeight())
                .isGreaterThanOrEqualTo(pane.getLayoutBounds().getHeight() - 1);
        click("#dialog-cancel_close");
        settle();
        assertThat(plots.toFile().list()).containsExactly("weibull.csv");
        assertThat(mine).hasContent("mine");

        interact(workbench.controllers().exports()::csvTables);
        click("#dialog-ok_done");
        settle();
        assertThat(Files.readString(mine)).contains("Shape");
    }

    @Test
    void aStudyThatChangedOnDiskIsOnlyReplacedOnRequest() {
        Path study = saveElsewhere(folder.resolve("s.fiable"), "first");
        open(study);
        saveElsewhere(study, "theirs");
        note("mine");
        interact(files()::save);
        assertThat(message()).contains("Another window");
        click("#dialog-cancel_close");
        assertThat(noteIn(study)).isEqualTo("theirs");
        assertThat(workspace().unsaved().get()).isTrue();

        interact(files()::save);
        click("#dialog-no");
        await(() -> !workspace().unsaved().get());
        assertThat(noteIn(study)).isEqualTo("mine");
    }

    @Test
    void bothCanBeKeptEvenOnClosing() {
        Path study = saveElsewhere(folder.resolve("s.fiable"), "first");
        open(study);
        saveElsewhere(study, "theirs");
        note("mine");
        click("#menu-file", "#menu-close", "#dialog-yes");
        await(() ->
                lookup("#message").tryQuery().isPresent() && text("#message").contains("Another window"));
        click("#dialog-yes");
        await(() -> workspace().state().isEmpty());
        assertThat(noteIn(study)).isEqualTo("theirs");
        assertThat(noteIn(folder.resolve("out.fiable"))).isEqualTo("mine");
    }

    @Test
    void savesInQuickSuccessionAreNoConflictAndTheNextStudyKeepsItsOwnFile() {
        Path study = saveElsewhere(folder.resolve("s.fiable"), "first");
        Path other = saveElsewhere(folder.resolve("other.fiable"), "other");
        open(study);
        interact(() -> {
            for (String note : new String[] {"second", "third"}) {
                workspace().editTask("", task -> task.noted(note));
                files().save();
            }
            files().open(other);
        });
        await(() -> workspace().study().task(FIRST).notes().equals("other"));
        settle();
        assertThat(noteIn(study)).isEqualTo("third");
        assertThat(workspace().file().get()).contains(other);
    }

    @Test
    void workDoneWhileAnotherStudyIsReadIsAskedAbout() {
        openSample(Sample.BOEING_7907);
        Path other = saveElsewhere(folder.resolve("other.fiable"), "other");
        interact(() -> {
            files().open(other);
            workspace().editTask("", task -> task.noted("meanwhile"));
        });
        click("#dialog-cancel_close");
        assertThat(workspace().study().task(FIRST).notes()).isEqualTo("meanwhile");
    }

    @Test
    void twoWindowsKeepEachOthersSettings() {
        Path settings = folder.resolve("shared");
        var one = new Preferences(settings);
        var two = new Preferences(settings);
        one.put("author", "Test lab");
        one.used(folder.resolve("a"));
        two.used(folder.resolve("b"));
        one.save();
        var later = new Preferences(settings);
        assertThat(later.text("author")).contains("Test lab");
        assertThat(later.recent()).containsExactly(folder.resolve("b"), folder.resolve("a"));
    }
}
