package org.fiable.ui.controller;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.data.Edits;
import org.fiable.data.Role;
import org.fiable.data.read.ImportChoices;
import org.fiable.data.read.Survey;
import org.fiable.study.Lesson;
import org.fiable.study.Sample;
import org.fiable.study.Study;
import org.fiable.study.StudyFile;
import org.fiable.text.InputException;
import org.fiable.text.Text;
import org.fiable.ui.model.ImportModel;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;

/** Opens, imports and saves. Nothing replaces unsaved work without asking. */
public final class FileController {
    private final Session session;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Chores chores;

    public FileController(Session session, Dialogs dialogs) {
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
            bringIn(name, Survey.nameOf(file), choices -> Survey.of(file, choices), Optional.of(file));
        }
    }

    public void paste(String text) {
        if (text.isBlank()) {
            dialogs.tell(Text.of("dialog.nothing_to_paste"), Text.of("dialog.copy_first"));
        } else {
            bringIn(
                    session.say("name.pasted"),
                    session.say("name.pasted"),
                    choices -> Survey.of(text, choices),
                    Optional.empty());
        }
    }

    private void bringIn(String shownName, String name, Function<ImportChoices, Survey> source, Optional<Path> file) {
        Text failed = Text.of("dialog.not_opened", shownName);
        chores.run(
                Text.of("status.opening", shownName),
                failed,
                () -> new ImportModel(name, source, session.background()),
                model -> {
                    ImportModel.Attempt first = model.attempt().get();
                    Optional<InputException> hopeless = first.trouble()
                            .filter(trouble -> trouble.option().isEmpty()
                                    && first.survey()
                                            .map(survey -> survey.sheets().size() < 2)
                                            .orElse(true));
                    hopeless.ifPresentOrElse(
                            trouble -> dialogs.report(failed, trouble),
                            () -> (first.isClean() ? first.data() : dialogs.preview(model)).ifPresent(data -> {
                                workspace.add(sheet(usedFirst(data)), file.isPresent());
                                file.ifPresent(session.memory()::used);
                            }));
                });
    }

    /** The table's pane is narrow, so columns that are not used must not push the others out of view. */
    private static Dataset usedFirst(Dataset data) {
        return new Dataset(
                data.columns().stream()
                        .sorted(Comparator.comparing(column -> column.role() == Role.IGNORE))
                        .toList(),
                data.excluded(),
                data.shown(),
                data.about());
    }

    public void newTable() {
        workspace.add(
                sheet(Edits.blank(List.of(Role.TIME, Role.STATUS))
                        .with(Dataset.About.NOTHING.named(session.say("name.new_table")))),
                true);
    }

    public void open(Sample sample) {
        workspace.add(sample.sheet(session.language()), true);
    }

    public void open(Lesson lesson) {
        workspace.add(lesson.sheet(session.language()), true);
    }

    private Study.Sheet sheet(Dataset data) {
        Analysis first = Analyses.ALL.get(0);
        return new Study.Sheet(data, List.of(new Study.Task(session.say(first.title()), first, Settings.NONE, "")));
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
                .map(Survey::nameOf)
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
