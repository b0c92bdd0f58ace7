package org.fiable.ui.view.slides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fiable.report.Block;
import org.fiable.report.Chart;
import org.fiable.report.Report;
import org.fiable.report.Section;
import org.fiable.report.Working;
import org.fiable.text.Text;

/** One subject of a presentation. It takes as many pages as it needs. */
sealed interface Slide {
    /** What finds the same slide in the next report. */
    String id();

    Text title();

    /** The heading under which the contents list it. */
    Text chapter();

    /** Whether this is the plot of that slide's working, which the contents need not list. */
    default boolean illustrates(Slide other) {
        return this instanceof Shown plot
                && other instanceof Shown shown
                && shown.block instanceof Working working
                && working.chart().filter(plot.block::equals).isPresent();
    }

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
            return heading.id() + (block instanceof Chart ? "/plot/" : "/") + block.id();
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

    /** The notes, the sections that start open with their plots first, the findings, the working, and the other sections. */
    static List<Slide> of(Notes notes, Report report, List<Block> working) {
        List<Slide> slides = new ArrayList<>(notes.text.isBlank() ? List.of() : List.of(notes));
        Report brief = report.withoutRepeats();
        slides.addAll(sections(brief, false));
        if (!report.findings().isEmpty() || !report.conclusion().isEmpty()) {
            slides.add(new Verdicts(report));
        }
        var heading = Section.Heading.open("working");
        for (Block block : working) {
            slides.add(new Shown(heading, block));
            if (block instanceof Working steps) {
                steps.chart().ifPresent(chart -> slides.add(new Shown(heading, chart)));
            }
        }
        slides.addAll(sections(brief, true));
        return slides;
    }

    private static List<Shown> sections(Report report, boolean folded) {
        return report.sections().stream()
                .filter(section -> section.heading().folded() == folded)
                .flatMap(section -> section.blocks().stream()
                        .sorted(Comparator.comparing(block -> !(block instanceof Chart)))
                        .map(block -> new Shown(section.heading(), block)))
                .toList();
    }
}
