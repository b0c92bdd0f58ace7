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
import org.fiable.data.reading.Role;
import org.fiable.data.source.ImportChoices;
import org.fiable.data.source.Survey;
import org.fiable.io.FileNames;
import org.fiable.study.Study;
import org.fiable.text.InputException;
import org.fiable.text.Text;
import org.fiable.ui.model.ImportModel;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;

/** Brings tables into the study: from a file, from the clipboard, or empty. */
public final class ImportController {
    private final Session session;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Chores chores;

    ImportController(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        workspace = session.workspace();
        chores = new Chores(session, dialogs);
    }

    void open(Path file) {
        bringIn(
                String.valueOf(file.getFileName()),
                FileNames.stem(file),
                choices -> Survey.of(file, choices),
                Optional.of(file));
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
                                workspace.add(
                                        sheet(usedFirst(data)
                                                .with(file.map(data.about()::from)
                                                        .orElse(data.about()))),
                                        file.isPresent());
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

    private Study.Sheet sheet(Dataset data) {
        Analysis first = Analyses.ALL.get(0);
        return new Study.Sheet(data, List.of(new Study.Task(session.say(first.title()), first, Settings.NONE, "")));
    }
}
