package org.fiable.ui.controller;

import org.fiable.text.Language;
import org.fiable.ui.model.Preferences;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;

/** The controllers of one window. */
public record Controllers(
        FileController files,
        ImportController imports,
        ExportController exports,
        StudyController study,
        OptionsController options,
        TableController table,
        ReadingController reading,
        SearchController search,
        Dialogs dialogs) {
    public static Controllers of(Session session, Dialogs dialogs) {
        Language language = session.language();
        Workspace workspace = session.workspace();
        Preferences preferences = session.preferences();
        var jobs = new BackgroundJobs(session.background(), session.activity(), dialogs);
        var edits = new EditQueue(workspace, jobs);
        var imports = new ImportController(language, workspace, session.reading(), preferences, jobs, dialogs);
        return new Controllers(
                new FileController(language, workspace, preferences, session.autosave(), jobs, dialogs, imports),
                imports,
                new ExportController(language, workspace, session.results(), preferences, jobs, dialogs),
                new StudyController(language, workspace, session.results(), session.activity(), dialogs),
                new OptionsController(workspace, language),
                new TableController(language, workspace, session.selection(), dialogs, edits),
                new ReadingController(workspace, session.reading(), edits),
                new SearchController(workspace, session.selection(), jobs, edits),
                dialogs);
    }
}
