package org.fiable.ui.controller;

import org.fiable.ui.model.Session;

/** The controllers of one window. */
public record Controllers(
        FileController files,
        ImportController imports,
        ExportController exports,
        StudyController study,
        TableController table,
        ReadingController reading,
        SearchController search,
        Dialogs dialogs) {
    public static Controllers of(Session session, Dialogs dialogs) {
        var jobs = new BackgroundJobs(session, dialogs);
        var edits = new EditQueue(session, jobs);
        var imports = new ImportController(session, dialogs);
        return new Controllers(
                new FileController(session, dialogs, imports),
                imports,
                new ExportController(session, dialogs),
                new StudyController(session, dialogs),
                new TableController(session, dialogs, edits),
                new ReadingController(session, edits),
                new SearchController(session, jobs, edits),
                dialogs);
    }
}
