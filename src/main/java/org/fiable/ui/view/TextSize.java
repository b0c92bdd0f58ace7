package org.fiable.ui.view;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.IntegerBinding;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import org.fiable.ui.model.Preferences;

/** The size of the window's text: the one last chosen, or the largest that leaves room for the three panes. */
final class TextSize {
    private static final List<Integer> PERCENTS = List.of(80, 90, 100, 110, 125, 150, 175, 200, 250);
    private static final int USUAL = 100;
    private static final double LEAST_WIDTH = 800;
    private static final double LEAST_HEIGHT = 440;

    private final Preferences preferences;
    private final Zoomed window;
    private final IntegerBinding shown;

    TextSize(Preferences preferences, Zoomed window) {
        this.preferences = preferences;
        this.window = window;
        shown = Bindings.createIntegerBinding(
                () -> fitting().stream()
                        .filter(percent -> percent <= preferences.textSize().get())
                        .reduce((smaller, larger) -> larger)
                        .orElse(USUAL),
                preferences.textSize(),
                window.widthProperty(),
                window.heightProperty());
        window.zoom().bind(shown.divide((double) USUAL));
        Widgets.follow(window.zoom(), zoom -> window.getStylesheets().setAll(Look.popUps(zoom.doubleValue())));
        window.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        window.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown() && event.getDeltaY() != 0) {
                step(event.getDeltaY() > 0);
                event.consume();
            }
        });
    }

    List<MenuItem> items(MenuMaker make) {
        return List.of(
                make.item("larger_text", "Shortcut+'+'", () -> step(true), isLast(true)),
                make.item("smaller_text", "Shortcut+'-'", () -> step(false), isLast(false)),
                make.item("usual_text", "Shortcut+0", () -> choose(USUAL)));
    }

    /** Keys go by their character, since keyboards differ on where the signs are and on whether they need Shift. */
    private void press(KeyEvent event) {
        if (!event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        KeyCode code = event.getCode();
        if (code == KeyCode.ADD || code == KeyCode.PLUS || code == KeyCode.EQUALS) {
            step(true);
        } else if (code == KeyCode.SUBTRACT
                || code == KeyCode.MINUS
                || event.getText().equals("-")) {
            step(false);
        } else if (code == KeyCode.DIGIT0
                || code == KeyCode.NUMPAD0
                || event.getText().equals("à")) {
            choose(USUAL);
        } else {
            return;
        }
        event.consume();
    }

    private List<Integer> fitting() {
        double most = USUAL * Math.min(window.getWidth() / LEAST_WIDTH, window.getHeight() / LEAST_HEIGHT);
        return PERCENTS.stream()
                .filter(percent -> percent <= USUAL || percent <= most)
                .toList();
    }

    private Optional<Integer> next(boolean larger) {
        return fitting().stream()
                .filter(percent -> larger ? percent > shown.get() : percent < shown.get())
                .reduce(larger ? Math::min : Math::max);
    }

    private BooleanBinding isLast(boolean larger) {
        return Bindings.createBooleanBinding(() -> next(larger).isEmpty(), shown);
    }

    private void step(boolean larger) {
        next(larger).ifPresent(this::choose);
    }

    private void choose(int percent) {
        preferences.textSize().set(percent);
    }
}
