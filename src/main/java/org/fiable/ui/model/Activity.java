package org.fiable.ui.model;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.fiable.text.Text;

/** What the window is doing in the background, or last did, for the status bar. */
public final class Activity {
    private final SimpleObjectProperty<Text> status = new SimpleObjectProperty<>(Text.empty());
    private final SimpleBooleanProperty busy = new SimpleBooleanProperty();
    private int jobs;

    /** What was last done is no longer said once the study has changed. */
    public Activity(ReadOnlyWorkspace workspace) {
        workspace.follow(state -> {
            if (jobs == 0) {
                say(Text.empty());
            }
        });
    }

    public ReadOnlyObjectProperty<Text> status() {
        return status;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    public void say(Text text) {
        status.set(text);
    }

    public void start(Text doing) {
        say(doing);
        jobs++;
        busy.set(true);
    }

    public void finish() {
        say(Text.empty());
        jobs--;
        busy.set(jobs > 0);
    }
}
