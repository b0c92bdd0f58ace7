package org.fiable.benchmark;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;

/** The least that JavaFX can show, against which the launch is measured. */
public final class BareWindow {
    private BareWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            var stage = new Stage();
            stage.setScene(new Scene(new Pane(new Button("A bare window")), 1280, 720));
            stage.setX(0);
            stage.setY(0);
            stage.show();
        });
    }
}
