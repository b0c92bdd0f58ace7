package org.fiable.ui.view.slides;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fiable.report.Note;
import org.fiable.report.Report;
import org.fiable.text.Language;
import org.fiable.ui.view.Widgets;

/** The paragraphs of the slides that are made of words. */
final class SlideText {
    private static final Pattern STEP = Pattern.compile("(\\d{1,2}[.)]|[-•*])\\s+(.*)");

    /** A paragraph of more characters might not fit a page. */
    private static final int LONGEST = 600;

    private SlideText() {}

    /** A line is a paragraph, and the number or dash that starts one hangs in the margin. */
    static List<Node> notes(String text) {
        List<Node> rows = new ArrayList<>();
        for (String line :
                text.lines().map(String::strip).filter(one -> !one.isEmpty()).toList()) {
            Matcher step = STEP.matcher(line);
            if (step.matches() && line.length() <= LONGEST) {
                Label mark = Widgets.label(step.group(1), "slide-text", "slide-mark");
                rows.add(new HBox(mark, Widgets.paragraph(step.group(2), "slide-text")));
            } else {
                pieces(line).forEach(piece -> rows.add(Widgets.paragraph(piece, "slide-text")));
            }
        }
        return rows;
    }

    /** Findings that have no numbers are followed by the conclusion. */
    static List<Node> findings(Report report, Language language) {
        List<Node> rows = new ArrayList<>();
        report.findings()
                .forEach(finding -> rows.add(new VBox(
                        Widgets.paragraph(language.say(finding.verdict()), "slide-text", "slide-verdict"),
                        Widgets.paragraph(
                                (language.say(finding.support()) + "  " + language.say(finding.limits())).strip(),
                                "slide-support"))));
        if (report.findings().stream().allMatch(finding -> finding.numbers().isEmpty())) {
            report.conclusion().forEach(sentence -> rows.addAll(notes(language.say(sentence))));
        }
        report.notes().stream()
                .filter(note ->
                        note.level() == Note.Level.WARNING || note.code().equals(Note.FILTERED))
                .forEach(note -> rows.add(Widgets.paragraph(language.say(note.text()), "note", "warning")));
        return rows;
    }

    /** Cuts after a sentence if it can, or else after a word. */
    private static List<String> pieces(String line) {
        List<String> pieces = new ArrayList<>();
        String rest = line;
        while (rest.length() > LONGEST) {
            int sentence = rest.lastIndexOf(". ", LONGEST) + 1;
            int word = rest.lastIndexOf(' ', LONGEST);
            int end = sentence > 0 ? sentence : word > 0 ? word : rest.offsetByCodePoints(0, LONGEST / 2);
            pieces.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        pieces.add(rest);
        return pieces;
    }
}
