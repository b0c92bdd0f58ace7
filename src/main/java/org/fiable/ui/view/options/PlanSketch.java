package org.fiable.ui.view.options;

import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.fiable.analysis.life.LifeOptions;
import org.fiable.analysis.life.PlanChoice;
import org.fiable.ui.view.Widgets;

/** A test plan as three small timelines: a cross for a failure, a ring for a unit still working, and a rule for a common stop. */
final class PlanSketch extends Pane {
    private static final double LENGTH = 58;
    private static final double GAP = 10;
    private static final double MARK = 2.6;

    /** A track is its failures as shares of the width and then, as a negative share, its suspension. */
    private static double[][] tracks(PlanChoice plan) {
        return switch (plan) {
            case COMPLETE -> new double[][] {{0.35}, {0.65}, {1}};
            case TYPE1 -> new double[][] {{0.3}, {0.55}, {-0.9}};
            case TYPE2 -> new double[][] {{0.35}, {0.75}, {-0.75}};
            case MULTI -> new double[][] {{-0.4}, {0.65}, {-1}};
            case TYPE1_REPLACED -> new double[][] {{0.25, 0.65, -0.9}, {0.45, -0.9}, {-0.9}};
            case TYPE2_REPLACED -> new double[][] {{0.3, 0.85}, {0.55, -0.85}, {-0.85}};
            case MULTI_REPLACED -> new double[][] {{0.25, -0.55}, {0.35, 0.7, -1}, {0.5, -0.8}};
            case MULTI_TYPE2_REPLACED -> new double[][] {{0.25, 0.6}, {0.45, 1}, {0.3, 0.8}};
        };
    }

    PlanSketch(PlanChoice plan) {
        double[][] tracks = tracks(plan);
        if (plan.asksFor(LifeOptions.UNITS)) {
            double stop = -LENGTH * tracks[2][0];
            line("stop", stop, 0, stop, 3 * GAP + 2);
        }
        for (int i = 0; i < tracks.length; i++) {
            double y = GAP * (i + 0.6);
            line("track", 0, y, LENGTH * Math.abs(tracks[i][tracks[i].length - 1]), y);
            for (double event : tracks[i]) {
                double x = LENGTH * Math.abs(event);
                if (event < 0) {
                    getChildren().add(Widgets.styled(new Circle(x, y, MARK), "survivor"));
                } else {
                    line("failure", x - MARK, y - MARK, x + MARK, y + MARK);
                    line("failure", x - MARK, y + MARK, x + MARK, y - MARK);
                }
            }
        }
        getStyleClass().add("sketch");
        setMinSize(LENGTH + 5, 3 * GAP + 2);
        setMaxSize(LENGTH + 5, 3 * GAP + 2);
    }

    private void line(String style, double x0, double y0, double x1, double y1) {
        getChildren().add(Widgets.styled(new Line(x0, y0, x1, y1), style));
    }
}
