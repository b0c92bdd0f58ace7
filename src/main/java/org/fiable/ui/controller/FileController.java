package org.fiable.ui.controller;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fiable.io.FileNames;
import org.fiable.io.FileVersion;
import org.fiable.io.RealPaths;
import org.fiable.study.Lesson;
import org.fiable.study.Sample;
import org.fiable.study.Study;
import org.fiable.study.StudyFile;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.model.Autosave;
import org.fiable.ui.model.Preferences;
import org.fiable.ui.model.Workspace;

/** Opens and saves. Nothing replaces unsaved work without asking. */
public final class FileController {
    private final Language language;
    private final Preferences preferences;
    private final Autosave autosave;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final BackgroundJobs jobs;
    private final ImportController imports;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean saving;

    private record Opened(FileVersion version, Study study) {}

    FileController(
            Language language,
            Workspace workspace,
            Preferences preferences,
            Autosave autosave,
            BackgroundJobs jobs,
            Dialogs dialogs,
            ImportController imports) {
        this.imports = imports;
        this.language = language;
        this.workspace = workspace;
        this.preferences = preferences;
        this.autosave = autosave;
        this.dialogs = dialogs;
        this.jobs = jobs;
    }

    public void open() {
        dialogs.choosers().toOpen().ifPresent(this::open);
    }

    /** A study replaces the open one; a data file is added to it. */
    public void open(Path file) {
        String name = String.valueOf(file.getFileName());
        if (StudyFile.isStudy(file)) {
            load(file, Text.of("status.opening", name), Text.of("dialog.not_opened", name), opened -> {
                workspace.replace(opened.study, Optional.of(opened.version), true);
                preferences.used(file);
            });
        } else {
            imports.open(file);
        }
    }

    public void open(Sample sample) {
        workspace.add(sample.sheet(language), true);
    }

    public void open(Lesson lesson) {
        workspace.add(lesson.sheet(language), true);
    }

    public void restore(Path copy) {
        load(copy, Text.of("status.restoring"), Text.of("dialog.not_restored"), opened -> {
            workspace.replace(opened.study, Optional.empty(), false);
            autosave.forget(copy);
        });
    }

    /** The window stays usable while a study is read, so work done meanwhile is asked about too. */
    private void load(Path file, Text doing, Text failed, Consumer<Opened> show) {
        whenSafe(() -> {
            Study givenUp = workspace.study();
            // The version is taken first: a change during the reading then leads to a question, and not to a loss.
            jobs.run(
                    doing,
                    failed,
                    () -> new Opened(FileVersion.of(file), StudyFile.open(file)),
                    opened -> afterSaving(() -> {
                        if (workspace.study().equals(givenUp)) {
                            show.accept(opened);
                        } else {
                            whenSafe(() -> show.accept(opened));
                        }
                    }));
        });
    }

    public void discard(Path copy) {
        if (dialogs.confirm(Text.of("dialog.discard_recovered"), Text.of("dialog.discard"))) {
            autosave.forget(copy);
        }
    }

    public void save() {
        afterSaving(() -> save(workspace.file().get(), () -> {}));
    }

    public void saveAs() {
        afterSaving(() -> save(Optional.empty(), () -> {}));
    }

    public void close() {
        whenSafe(() -> workspace.replace(Study.EMPTY, Optional.empty(), true));
    }

    /** Goes on once the work is saved or knowingly given up. */
    public void whenSafe(Runnable next) {
        afterSaving(() -> askToSave(next));
    }

    private void askToSave(Runnable next) {
        Dialogs.Closing answer = workspace.unsaved().get() ? dialogs.askToSave(name()) : Dialogs.Closing.DISCARD;
        if (answer == Dialogs.Closing.SAVE) {
            save(workspace.file().get(), () -> whenSafe(next));
        } else if (answer == Dialogs.Closing.DISCARD) {
            next.run();
        }
    }

    /** The name of the study's file, else of its first table. */
    public String name() {
        return workspace
                .file()
                .get()
                .map(FileNames::stem)
                .or(() -> workspace.study().sheets().stream()
                        .map(sheet -> sheet.hasTable()
                                ? sheet.name()
                                : sheet.tasks().get(0).name())
                        .filter(name -> !name.isEmpty())
                        .findFirst())
                .orElse(language.say("name.untitled"));
    }

    private void save(Optional<Path> known, Runnable next) {
        known.or(() -> jobs.target(Dialogs.Format.STUDY, name())).ifPresent(file -> {
            Optional<FileVersion> own = workspace
                    .stored()
                    .filter(stored -> RealPaths.same(stored.file(), file))
                    .map(stored -> new FileVersion(file, stored.digest()));
            // The chooser has asked about replacing any file but the study's own.
            write(file, () -> own.orElseGet(() -> FileVersion.of(file)), next);
        });
    }

    private void write(Path file, Supplier<FileVersion> replaced, Runnable next) {
        Study study = workspace.study();
        saving = true;
        jobs.run(
                Text.of("status.saving"),
                Text.of("dialog.not_saved"),
                () -> replaced.get().replaceWith(StudyFile.content(study, language), study.sources()),
                written -> {
                    saving = false;
                    if (written.isEmpty()) {
                        waiting.clear();
                        resolveConflict(file, next);
                        return;
                    }
                    workspace.savedAs(study, written.get());
                    preferences.used(file);
                    jobs.activity().say(Text.of("status.saved", file.toString()));
                    next.run();
                    while (!saving && !waiting.isEmpty()) {
                        waiting.remove().run();
                    }
                },
                () -> {
                    saving = false;
                    waiting.clear();
                });
    }

    private void resolveConflict(Path file, Runnable next) {
        Dialogs.Conflict answer = dialogs.askAboutChanged(file);
        if (answer == Dialogs.Conflict.REPLACE) {
            write(file, () -> FileVersion.of(file), next);
        } else if (answer == Dialogs.Conflict.SAVE_AS) {
            save(Optional.empty(), next);
        }
    }

    /**
     * Waits for a save that is under way, and is dropped if that fails. Otherwise a second save would take the first
     * for another's, and a study opened meanwhile would be given the file of the one before.
     */
    private void afterSaving(Runnable next) {
        if (saving) {
            waiting.add(next);
        } else {
            next.run();
        }
    }
}
