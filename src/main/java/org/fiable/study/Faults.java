package org.fiable.study;

import org.fiable.analysis.Analysis;
import org.fiable.analysis.Effort;
import org.fiable.report.Report;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Puts a fault into words with its place: the row or line, and the option. */
public final class Faults {
    private Faults() {}

    /** For the window and for studies, where rows have numbers and options have labels. */
    public static Text inTable(InputException fault, Analysis analysis) {
        Text text = fault.option()
                .flatMap(name -> analysis.options().stream()
                        .filter(option -> option.name().equals(name))
                        .findFirst())
                .map(option -> Text.of("fault.in", option.label(), fault.text()))
                .orElse(fault.text());
        return fault.row().isPresent() ? Text.of("fault.row", fault.row().getAsInt() + 1, text) : text;
    }

    /** Runs analyses of a study in full; a fault names the analysis that it is in. */
    public static Report run(Study study, Study.Place place, Effort effort) {
        try {
            return study.run(place, effort);
        } catch (InputException e) {
            InputException named = InputException.of(
                    "fault.in",
                    study.nameOf(place),
                    inTable(e, study.task(place).analysis()));
            throw e.questions()
                    .map(questions -> named.answeredBy(Text.of("fault.in", study.nameOf(place), questions)))
                    .orElse(named);
        }
    }
}
