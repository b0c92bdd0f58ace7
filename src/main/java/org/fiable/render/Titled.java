package org.fiable.render;

import org.fiable.report.Report;

/**
 * A report as it is exported.
 *
 * @param name what tells it from the others of a study; empty for a report on its own
 * @param remarks the user's own notes on it
 */
public record Titled(String name, String remarks, Report report) {
    public Titled withWorkingShown() {
        return new Titled(name, remarks, report.withWorkingShown());
    }

    public static Titled alone(Report report) {
        return new Titled("", "", report);
    }
}
