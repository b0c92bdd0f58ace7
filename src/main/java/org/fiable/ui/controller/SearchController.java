package org.fiable.ui.controller;

import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import org.fiable.data.Dataset;
import org.fiable.data.Search;
import org.fiable.text.Text;
import org.fiable.ui.model.Selection;
import org.fiable.ui.model.Workspace;

/** Finds and replaces text in the table in view. */
public final class SearchController {
    private final Workspace workspace;
    private final ObjectProperty<Selection> selection;
    private final BackgroundJobs jobs;
    private final EditQueue queue;

    SearchController(Workspace workspace, ObjectProperty<Selection> selection, BackgroundJobs jobs, EditQueue queue) {
        this.workspace = workspace;
        this.selection = selection;
        this.jobs = jobs;
        this.queue = queue;
    }

    /** A search of the whole table, or only of the column that has the focus. */
    public Search search(String text, boolean whole, boolean inColumn) {
        return new Search(text, whole, inColumn ? OptionalInt.of(focus().column()) : OptionalInt.empty());
    }

    /** Chooses the next cell that matches, and says how many do. */
    public void next(Search search) {
        Dataset data = workspace.data();
        Search.Found from = focus();
        run(() -> Map.entry(search.next(data, from), search.count(data)), found -> {
            found.getKey().ifPresent(cell -> selection.set(Selection.at(cell.place(), cell.column())));
            jobs.activity().say(Text.of(found.getValue() == 0 ? "status.not_found" : "status.found", found.getValue()));
        });
    }

    /** Replaces the text in the cell that has the focus, if it is there, and goes on to the next. */
    public void replace(Search search, String replacement) {
        Search.Found cell = focus();
        queue.add(data -> search.replace(data, cell, replacement));
        next(search);
    }

    /** All in one step to undo. */
    public void replaceAll(Search search, String replacement) {
        Dataset before = workspace.data();
        run(() -> search.count(before), count -> {
            queue.add(data -> search.replaceAll(data, replacement));
            jobs.activity().say(Text.of(count == 0 ? "status.not_found" : "status.replaced", count));
        });
    }

    private <T> void run(Supplier<T> work, Consumer<T> done) {
        jobs.run(Text.empty(), Text.of("dialog.unexpected"), work, done);
    }

    private Search.Found focus() {
        Selection chosen = selection
                .get()
                .within(Integer.MAX_VALUE, workspace.data().columns().size());
        return new Search.Found(chosen.place(), chosen.column());
    }
}
