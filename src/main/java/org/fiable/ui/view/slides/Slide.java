package org.fiable.ui.view.slides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fiable.report.Block;
import org.fiable.report.Chart;
import org.fiable.report.Report;
import org.fiable.report.Section;
import org.fiable.text.Text;

/** One subject of a presentation. It takes as many pages as it needs. */
sealed interface Slide {
    /** What finds the same slide in the next report. */
    String id();

    Text title();

    /** The heading under which the contents list it. */
    Text chapter();

    /** The notes of the analysis, such as the text of a lesson. */
    record Notes(Text title, String text) implements Slide {
        @Override
        public String id() {
            return "notes";
        }

        @Override
        public Text chapter() {
            return title;
        }
    }

    /** The findings, with the warnings that go with them. */
    record Verdicts(Report report) implements Slide {
        @Override
        public String id() {
            return "findings";
        }

        @Override
        public Text title() {
            return Text.of("slide.findings");
        }

        @Override
        public Text chapter() {
            return title();
        }
    }

    /** A plot, a table or the working of one value. */
    record Shown(Section.Heading heading, Block block) implements Slide {
        @Override
        public String id() {
            return heading.id() + "/" + block.id();
        }

        @Override
        public Text title() {
            return block.title();
        }

        @Override
        public Text chapter() {
            return heading.title();
        }
    }

    /** The notes, each section with its plots first, the findings after the main section, and last the working. */
    static List<Slide> of(Notes notes, Report report, List<Block> working) {
        List<Slide> slides = new ArrayList<>(notes.text.isBlank() ? List.of() : List.of(notes));
        var verdicts = new Verdicts(report);
        boolean due = !report.findings().isEmpty() || !report.conclusion().isEmpty();
        for (Section section : report.sections()) {
            section.blocks().stream()
                    .sorted(Comparator.comparing(block -> !(block instanceof Chart)))
                    .forEach(block -> slides.add(new Shown(section.heading(), block)));
            if (due && section.heading().id().equals("main")) {
                slides.add(verdicts);
                due = false;
            }
        }
        if (due) {
            slides.add(verdicts);
        }
        working.forEach(block -> slides.add(new Shown(Section.Heading.open("working"), block)));
        return slides;
    }
}
