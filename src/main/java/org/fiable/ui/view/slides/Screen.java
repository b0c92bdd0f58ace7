package org.fiable.ui.view.slides;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.fiable.report.Chart;
import org.fiable.report.Table;
import org.fiable.report.Working;
import org.fiable.text.Language;
import org.fiable.ui.view.Widgets;
import org.fiable.ui.view.results.BlockViews;
import org.fiable.ui.view.results.Equation;
import org.fiable.ui.view.results.LargePlot;

/** Draws one slide. */
final class Screen extends BorderPane {
    private static final float EQUATION_SIZE = 30;
    private static final float PLOT_MAGNIFICATION = 1.9f;

    private final Language language;
    private final BlockViews views;
    private final LargePlot plot;
    private final Label title = Widgets.named("slide-title", Widgets.paragraph("", "slide-title"));
    private final Label part = Widgets.named("slide-page", Widgets.label("", "slide-support"));
    private final HBox heading = Widgets.styled(Widgets.row(14, title, part), "slide-heading");
    private final double room;
    private Optional<Pager> pager = Optional.empty();
    private String shown = "";

    /** @param room the width that text, tables and equations may take */
    Screen(BlockViews views, double room) {
        this.views = views;
        this.room = room;
        language = views.language();
        plot = new LargePlot(views, PLOT_MAGNIFICATION);
        part.setMinWidth(90);
        setMinSize(0, 0);
    }

    /** A slide that is shown again, with newer results, stays at its page. */
    void show(Slide slide, boolean fromEnd) {
        Optional<Integer> page =
                pager.filter(unused -> slide.id().equals(shown) && !fromEnd).map(Pager::page);
        shown = slide.id();
        if (slide instanceof Slide.Shown one && one.block() instanceof Chart chart) {
            pager = Optional.empty();
            setTop(null);
            setCenter(plot.show(chart));
            return;
        }
        Pager next = pages(slide, fromEnd);
        page.ifPresent(next::open);
        pager = Optional.of(next);
        title.setText(language.say(slide.title()));
        part.textProperty().bind(next.position());
        setTop(heading);
        setCenter(Widgets.named("slide-body", next));
        applyCss();
        layout();
        // The pages are counted during a layout, too late for the heading to show their number.
        heading.requestLayout();
        layout();
    }

    /** Moves by a page within the slide; false if there is none that way. */
    boolean turn(int step) {
        return pager.map(found -> found.turn(step)).orElse(false);
    }

    private Pager pages(Slide slide, boolean fromEnd) {
        if (slide instanceof Slide.Shown one && one.block() instanceof Table table) {
            return new Pager(new SlideTable(table, language).runs(room), 0, fromEnd);
        }
        List<Node> rows = slide instanceof Slide.Notes notes
                ? SlideText.notes(notes.text())
                : slide instanceof Slide.Verdicts verdicts
                        ? SlideText.findings(verdicts.report(), language)
                        : equations((Working) ((Slide.Shown) slide).block());
        return new Pager(List.of(new Pager.Run(List.of(), rows)), 18, fromEnd);
    }

    private List<Node> equations(Working working) {
        boolean dark = views.preferences().dark().get();
        List<Node> rows = new ArrayList<>();
        working.steps().forEach(step -> rows.add(Equation.of(step, language, EQUATION_SIZE, room, dark)));
        rows.add(Widgets.paragraph(language.say(working.assumes()), "slide-support"));
        return rows;
    }
}
