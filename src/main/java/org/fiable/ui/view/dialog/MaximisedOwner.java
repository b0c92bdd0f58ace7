package org.fiable.ui.view.dialog;

import javafx.animation.PauseTransition;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;

/** GTK un-maximises a window while a dialog blocks it. This maximises it again once the last dialog has gone. */
final class MaximisedOwner {
    private final Stage owner;
    private final PauseTransition wait = new PauseTransition(Duration.millis(150));
    private int dialogs;
    private boolean due;

    private MaximisedOwner(Stage owner) {
        this.owner = owner;
        wait.setOnFinished(event -> {
            if (due && dialogs == 0) {
                due = false;
                owner.setMaximized(true);
            }
        });
    }

    static MaximisedOwner of(Window owner) {
        return (MaximisedOwner)
                owner.getProperties().computeIfAbsent(MaximisedOwner.class, key -> new MaximisedOwner((Stage) owner));
    }

    void blocked() {
        dialogs++;
        due |= owner.isMaximized();
    }

    void released() {
        dialogs--;
        wait.playFromStart();
    }
}
