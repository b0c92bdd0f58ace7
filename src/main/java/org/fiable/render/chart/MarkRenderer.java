package org.fiable.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;

/** Draws lines and marks, with no more strokes than show. Without a graphics card, strokes are most of a plot's cost. */
@SuppressWarnings("serial")
final class MarkRenderer extends XYLineAndShapeRenderer {
    /** A mark this close to the last, in pixels, adds nothing that can be seen. */
    private static final double HIDDEN = 1;

    private final boolean onScreen;
    private boolean outlined;
    private double lastX;
    private double lastY;

    MarkRenderer(boolean onScreen) {
        this.onScreen = onScreen;
    }

    @Override
    public boolean getDrawOutlines() {
        return outlined;
    }

    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis across,
            ValueAxis up,
            XYDataset points,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        if (isItemPass(pass)) {
            if (!getItemShapeVisible(series, item)) {
                return;
            }
            double x = across.valueToJava2D(points.getXValue(series, item), area, plot.getDomainAxisEdge());
            double y = up.valueToJava2D(points.getYValue(series, item), area, plot.getRangeAxisEdge());
            if (onScreen && item > state.getFirstItemIndex() && Math.hypot(x - lastX, y - lastY) < HIDDEN) {
                return;
            }
            lastX = x;
            lastY = y;
            outlined = !getItemShapeFilled(series, item);
        }
        super.drawItem(graphics, state, area, info, plot, across, up, points, series, item, crosshair, pass);
    }
}
