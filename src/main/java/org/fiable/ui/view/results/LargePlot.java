package org.fiable.ui.view.results;

import javafx.scene.Node;
import org.fiable.report.Chart;

/** A plot in large type and thick lines. */
public final class LargePlot {
    private final PlotView view;

    public LargePlot(BlockViews views, float magnification) {
        view = views.plot(rows -> {});
        view.magnify(magnification);
    }

    public Node show(Chart chart) {
        view.show(chart, false);
        return view;
    }
}
