package org.fiable.ui.controller;

import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.fiable.Fixtures;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Settings;
import org.fiable.data.Dataset;
import org.fiable.study.Study;
import org.fiable.ui.model.Activity;
import org.fiable.ui.model.Background;
import org.fiable.ui.model.Selection;
import org.fiable.ui.model.Workspace;

/** The controllers without a window. Background work waits until a test runs it, and dialogs get scripted answers. */
abstract class ControllerCase {
    final Deque<Runnable> work = new ArrayDeque<>();
    final Workspace workspace = new Workspace();
    final Activity activity = new Activity(workspace);
    final SimpleObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.FIRST);
    /** The answers that the user will give, in order. */
    final Deque<Object> answers = new ArrayDeque<>();
    /** The names of the dialogs that were shown. */
    final List<String> shown = new ArrayList<>();

    final Dialogs dialogs = (Dialogs) Proxy.newProxyInstance(
            Dialogs.class.getClassLoader(), new Class<?>[] {Dialogs.class}, (proxy, method, arguments) -> {
                shown.add(method.getName());
                return method.getReturnType() == void.class ? null : answers.remove();
            });
    final BackgroundJobs jobs = new BackgroundJobs(new Background(work::add, Runnable::run), activity, dialogs);
    final EditQueue edits = new EditQueue(workspace, jobs);

    void open(String table) {
        workspace.add(
                new Study.Sheet(
                        Fixtures.table(table),
                        List.of(new Study.Task("Life", Analyses.named("life").orElseThrow(), Settings.NONE, ""))),
                true);
    }

    void finishWork() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    /** The cells of a column of the table in view, in the order of display. */
    List<String> column(int column) {
        Dataset data = workspace.data();
        return IntStream.range(0, data.rowCount())
                .mapToObj(place -> data.text(data.rowAt(place), column))
                .toList();
    }
}
