package org.fiable.ui.controller;

import java.util.List;
import java.util.Optional;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Analysis;
import org.fiable.data.Dataset;
import org.fiable.report.Chart;
import org.fiable.report.Note;
import org.fiable.study.OwnTables;
import org.fiable.study.Study;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.model.Activity;
import org.fiable.ui.model.Results;
import org.fiable.ui.model.Workspace;

/** Shows, adds, renames and removes analyses and tables, and steps through the history of the study. */
public record StudyController(
        Language language, Workspace workspace, Results results, Activity activity, Dialogs dialogs) {
    public void show(Study.Place place) {
        workspace.show(place);
    }

    public void undo() {
        workspace.undo();
    }

    public void redo() {
        workspace.redo();
    }

    public void setNotes(String text) {
        workspace.editTask("notes", task -> task.noted(text));
    }

    /** Adds an analysis to the table in view or, if it reads none, to the study. */
    public void add(Analysis analysis) {
        var task = new Study.Task(language.say(analysis.title()), analysis, analysis.initialSettings(), "");
        if (analysis.readsTable()) {
            add(workspace.state().place().sheet(), task);
        } else {
            workspace.add(new Study.Sheet(Dataset.NONE, List.of(task)), true);
        }
    }

    public void duplicate() {
        workspace.state().task().ifPresent(task -> add(workspace.state().place().sheet(), task));
    }

    private void add(int sheet, Study.Task task) {
        Study longer = workspace.study().plus(sheet, task);
        workspace.change(
                "",
                new Workspace.State(
                        longer,
                        new Study.Place(
                                sheet, longer.sheets().get(sheet).tasks().size() - 1)));
    }

    public void apply(Note.Remedy remedy) {
        Workspace.State state = workspace.state();
        Analysis wanted = Analyses.named(remedy.analysis()).orElseThrow();
        Optional<Analysis.GeneratedTable> made = results.outdated().get()
                ? Optional.empty()
                : state.task().orElseThrow().analysis().generatedTable(state.settings());
        if (made.isPresent()) {
            var about = new Dataset.About(
                    language.say("name.simulated"),
                    language.say("credit.simulator", state.settings().typed().toString()),
                    "",
                    List.of());
            workspace.add(
                    new Study.Sheet(
                            OwnTables.in(language, made.get().data()).with(about),
                            List.of(new Study.Task(
                                    language.say(wanted.title()),
                                    wanted,
                                    made.get().settings(),
                                    ""))),
                    true);
        } else if (results.outdated().get()) {
            activity.say(Text.of("status.outdated"));
        } else if (remedy.beside().isPresent()) {
            beside(new Study.Task(
                    language.say(remedy.beside().get()),
                    wanted,
                    state.settings().with(remedy.settings()),
                    ""));
        } else if (state.task().orElseThrow().analysis().equals(wanted)) {
            workspace.set("", remedy.settings());
        } else {
            state.study().places().stream()
                    .filter(place -> place.sheet() == state.place().sheet()
                            && state.study().task(place).analysis().equals(wanted))
                    .findFirst()
                    .ifPresentOrElse(workspace::show, () -> add(wanted));
        }
    }

    /** If the table has that very analysis already, it is shown instead. */
    private void beside(Study.Task task) {
        Study study = workspace.study();
        int sheet = workspace.state().place().sheet();
        study.places().stream()
                .filter(place -> place.sheet() == sheet
                        && study.task(place).analysis().equals(task.analysis())
                        && study.task(place).settings().equals(task.settings()))
                .findFirst()
                .ifPresentOrElse(workspace::show, () -> add(sheet, task));
    }

    public void renameAnalysis() {
        Workspace.State state = workspace.state();
        Study.Task task = state.task().orElseThrow();
        List<String> others = state.study().places().stream()
                .filter(place -> !place.equals(state.place())
                        && (place.sheet() == state.place().sheet()
                                || !state.study().sheet(place).hasTable()))
                .map(place -> state.study().task(place).name())
                .toList();
        askName("menu.rename_analysis", task.name(), others)
                .ifPresent(name -> workspace.editTask("", same -> same.named(name)));
    }

    public void editPlot(Chart chart) {
        dialogs.editPlot(chart, workspace.state().task().orElseThrow().edit(chart.id()))
                .ifPresent(edit -> workspace.editTask("", task -> task.with(chart.id(), edit)));
    }

    public void renameTable() {
        String current = workspace.data().about().name();
        List<String> others = workspace.study().sheets().stream()
                .map(Study.Sheet::name)
                .filter(name -> !name.equals(current))
                .toList();
        askName("menu.rename_table", current, others)
                .ifPresent(name ->
                        workspace.editData("", data -> data.with(data.about().named(name))));
    }

    private Optional<String> askName(String title, String current, List<String> taken) {
        return dialogs.askText(Text.of(title), current)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> Study.unused(name, taken));
    }

    public void removeAnalysis() {
        Workspace.State state = workspace.state();
        if (state.study().sheet(state.place()).tasks().size() == 1
                && state.study().sheet(state.place()).hasTable()) {
            removeTable();
        } else {
            leave(state.study().without(state.place()));
        }
    }

    public void removeTable() {
        if (dialogs.confirm(
                Text.of("dialog.remove_table", workspace.data().about().name()), Text.of("dialog.remove"))) {
            leave(workspace.study().without(workspace.state().place().sheet()));
        }
    }

    private void leave(Study rest) {
        workspace.change("", Workspace.State.near(rest, workspace.state().place()));
    }
}
