package org.fiable.analysis.accelerated;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.accelerated.design.Condition;
import org.fiable.analysis.accelerated.design.Design;
import org.fiable.analysis.accelerated.design.Stress;
import org.fiable.analysis.accelerated.design.Term;
import org.fiable.analysis.writing.Findings;
import org.fiable.report.Note;
import org.fiable.stats.accelerated.Separation;
import org.fiable.stats.accelerated.StressData;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.text.Text;

/** What a design cannot show: effects that it does not separate, stresses that it holds, and labels with no failures. */
record DesignFindings(Findings findings, Design design, StressData data) {
    /** The usual sign of trouble: limits over three times as wide as a balanced design would give. */
    private static final double MOST_INFLATION = 10;

    private static final int MOST_NAMED = 8;

    /** Notes them all, and gives the reason why nothing can be fitted, if there is one. */
    Optional<Note> judge() {
        if (design.isSingle() || data.failures() == 0) {
            return Optional.empty();
        }
        Condition first = design.cells().get(0).condition();
        for (int place : design.held()) {
            Stress stress = design.stresses().all().get(place);
            Text value = stress.amount(first.at(place));
            if (design.movesInUse(place)) {
                findings.warn("held_stress_moves", stress.name(), value);
            } else {
                findings.tell("held_stress", stress.name(), value);
            }
        }
        if (!design.unfailed().isEmpty()) {
            findings.warn(
                    "label_without_failures",
                    Text.some(List.copyOf(design.unfailed().keySet()), MOST_NAMED),
                    Text.exact(design.unfailed().values().stream()
                            .mapToDouble(units -> units)
                            .sum()));
        }
        return design.terms().isEmpty()
                ? Optional.of(Note.warning("no_estimate", Text.of("note.nothing_varies")))
                : unvaried().or(this::inseparable);
    }

    private Optional<Note> unvaried() {
        return design.terms(Term.OfStress.class).stream()
                .flatMap(term -> Stream.of(design.atFailures(term))
                        .filter(seen -> seen.getMin() == seen.getMax())
                        .map(seen -> Text.of(
                                "note.failures_at_one",
                                term.name(),
                                term.stress().amount(seen.getMin()))))
                .findFirst()
                .map(text -> Note.warning("no_estimate", text));
    }

    private Optional<Note> inseparable() {
        int constant = data.levels().get(0).x().length;
        List<Term> terms =
                design.terms().stream().filter(term -> term.to() <= constant).toList();
        var failing = new Separation(data.levels(), StressLevel::failures);
        List<Text> confounded = above(failing, terms, Double.MAX_VALUE);
        if (!confounded.isEmpty()) {
            boolean planned = !above(new Separation(data.levels(), level -> 1), terms, Double.MAX_VALUE)
                    .isEmpty();
            return Optional.of(Note.warning(
                    "confounded",
                    Text.of(planned ? "note.confounded" : "note.confounded_failures", Text.join(", ", confounded))));
        }
        double[] sorted = terms.stream()
                .mapToDouble(term -> failing.inflation(term.from(), term.to()))
                .sorted()
                .toArray();
        if (sorted.length > 1 && sorted[sorted.length - 1] > MOST_INFLATION) {
            findings.warn(
                    "nearly_confounded",
                    Text.join(", ", above(failing, terms, Math.min(MOST_INFLATION, sorted[sorted.length - 2]) / 1.01)),
                    Text.exact(Math.rint(Math.sqrt(sorted[sorted.length - 1]))));
        }
        return Optional.empty();
    }

    private static List<Text> above(Separation separation, List<Term> terms, double inflation) {
        return terms.stream()
                .filter(term -> separation.inflation(term.from(), term.to()) > inflation)
                .map(Term::name)
                .toList();
    }
}
