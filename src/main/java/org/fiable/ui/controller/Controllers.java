package org.fiable.ui.controller;

import org.fiable.ui.model.Session;

/** The controllers of one window. */
public record Controllers(
        FileController files, ExportController exports, StudyController study, TableController table, Dialogs dialogs) {
    public static Controllers of(Session session, Dialogs dialogs) {
        return new Controllers(
                new FileController(session, dialogs),
                new ExportController(session, dialogs),
                new StudyController(session, dialogs),
                new TableController(session, dialogs),
                dialogs);
    }
}
