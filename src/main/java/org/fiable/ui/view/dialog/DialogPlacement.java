package org.fiable.ui.view.dialog;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.DialogPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Keeps a dialog at its size and over its window. */
final class DialogPlacement {
    private DialogPlacement() {}

    /** Some window managers open a window at its least size, or at 200×200 if it has none, and now and then in a corner. */
    static void hold(DialogPane pane, Window owner) {
        var stage = (Stage) pane.getScene().getWindow();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        pane.applyCss();
        double width = Math.min(screen.getWidth(), pane.prefWidth(-1));
        stage.setMinWidth(width);
        stage.setMinHeight(Math.min(screen.getHeight(), pane.prefHeight(width)));
        var settle = new PauseTransition(Duration.millis(150));
        settle.setOnFinished(event -> {
            if (stage.isShowing() && stage.getX() <= screen.getMinX() && stage.getY() <= screen.getMinY()) {
                stage.setX(Math.max(screen.getMinX(), owner.getX() + (owner.getWidth() - stage.getWidth()) / 2));
                stage.setY(Math.max(screen.getMinY(), owner.getY() + (owner.getHeight() - stage.getHeight()) / 2));
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> settle.play());
    }
}
