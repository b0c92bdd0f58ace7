package org.fiable.ui.controller;

import java.nio.file.Path;
import java.util.Optional;
import org.fiable.io.FileNames;
import org.fiable.study.Lesson;
import org.fiable.study.Sample;
import org.fiable.study.Study;
import org.fiable.study.StudyFile;
import org.fiable.text.Text;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;

/** Opens and saves. Nothing replaces unsaved work without asking. */
public final class FileController {
    private final Session session;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Chores chores;
    private final ImportController imports;

    public FileController(Session session, Dialogs dialogs, ImportController imports) {
        this.imports = imports;
        this.session = session;
        this.dialogs = dialogs;
        workspace = session.workspace();
        chores = new Chores(session, dialogs);
    }

    public void open() {
        dialogs.choosers().toOpen().ifPresent(this::open);
    }

    /** A study replaces the open one; a data file is added to it. */
    public void open(Path file) {
        String name = String.valueOf(file.getFileName());
        if (StudyFile.isStudy(file)) {
            whenSafe(() -> chores.run(
                    Text.of("status.opening", name),
                    Text.of("dialog.not_opened", name),
                    () -> StudyFile.open(file),
                    study -> {
                        workspace.replace(study, Optional.of(file), true);
                        session.memory().used(file);
                    }));
        } else {
            imports.open(file);
        }
    }

    public void open(Sample sample) {
        workspace.add(sample.sheet(session.language()), true);
    }

    public void open(Lesson lesson) {
        workspace.add(lesson.sheet(session.language()), true);
    }

    public void restore(Path copy) {
        whenSafe(() -> chores.run(
                Text.of("status.restoring"), Text.of("dialog.not_restored"), () -> StudyFile.open(copy), study -> {
                    workspace.replace(study, Optional.empty(), false);
                    session.autosave().forget(copy);
                }));
    }

    public void discard(Path copy) {
        if (dialogs.confirm(Text.of("dialog.discard_recovered"), Text.of("dialog.discard"))) {
            session.autosave().forget(copy);
        }
    }

    public void save() {
        save(workspace.file().get(), () -> {});
    }

    public void saveAs() {
        save(Optional.empty(), () -> {});
    }

    public void close() {
        whenSafe(() -> workspace.replace(Study.EMPTY, Optional.empty(), true));
    }

    /** Goes on once the work is saved or knowingly given up. */
    public void whenSafe(Runnable next) {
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
                .orElse(session.say("name.untitled"));
    }

    private void save(Optional<Path> known, Runnable next) {
        known.or(() -> chores.target(Dialogs.Format.STUDY, name())).ifPresent(file -> {
            Study study = workspace.study();
            chores.run(
                    Text.of("status.saving"),
                    Text.of("dialog.not_saved"),
                    () -> {
                        StudyFile.save(study, file, session.language());
                        return file;
                    },
                    saved -> {
                        workspace.savedAs(study, file);
                        session.memory().used(file);
                        session.status().set(Text.of("status.saved", file.toString()));
                        next.run();
                    });
        });
    }
}
