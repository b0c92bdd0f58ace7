package org.fiable.analysis.working;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import org.fiable.render.formula.Notation;
import org.fiable.render.formula.Typeset;
import org.fiable.report.Report;
import org.fiable.report.Working;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** A report's working as it is written in plain text, for comparison with derivations by hand. */
public record Blackboard(Report report) {
    public Blackboard {
        report = report.withWorkingShown();
    }

    public Working of(String key) {
        return report.workings().stream()
                .filter(one -> one.id().equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** The equations of one value, each of which must give its result. */
    public List<String> lines(String key) {
        return lines(key, Language.ENGLISH);
    }

    public List<String> lines(String key, Language language) {
        assertThat(report.values()).containsKey(key);
        assertThat(of(key).steps()).allMatch(Working.Step::holds);
        of(key).steps().forEach(step -> Typeset.of(step, language, 12, 400, Color.BLACK));
        return of(key).steps().stream()
                .map(step -> String.join(" ", new Notation(language, false).lines(step))
                        .strip())
                .toList();
    }

    /** The results of the steps with this left side. */
    public List<Double> results(String key, String left) {
        lines(key);
        return of(key).steps().stream()
                .filter(step -> step.left().equals(left))
                .map(Working.Step::result)
                .toList();
    }

    /** The rows of a table, with bars between the cells. */
    public List<String> rows(String id, Language language) {
        return report.tables().stream().filter(table -> table.id().equals(id)).findFirst().orElseThrow().rows().stream()
                .map(row -> language.say(Text.join("|", row)))
                .toList();
    }
}
