package org.fiable.ui.view.reading;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.fiable.ui.view.Widgets;

/** The drop-down lists of the reading's forms, and the grids that hold them. */
final class Pickers {
    private Pickers() {}

    /** Tells of a choice once the user has made it. Moving through an open list chooses nothing yet. */
    static <T> ComboBox<T> of(
            String id, List<T> items, Optional<T> current, Function<T, String> name, Consumer<T> chosen) {
        ComboBox<T> box = Widgets.named(id, Widgets.chooser(items, name));
        box.setVisibleRowCount(Math.min(items.size(), 15));
        current.ifPresent(box::setValue);
        var told = new AtomicReference<>(current);
        Runnable tell = () -> {
            Optional<T> now = Optional.ofNullable(box.getValue());
            if (!box.isShowing() && !now.equals(told.getAndSet(now))) {
                now.ifPresent(chosen);
            }
        };
        box.valueProperty().addListener((observable, before, after) -> tell.run());
        box.showingProperty().addListener((observable, before, after) -> tell.run());
        return box;
    }

    /** Its first column takes whatever width the others leave. */
    static GridPane grid() {
        var grid = new GridPane(8, 4);
        var first = new ColumnConstraints(40, 60, Double.MAX_VALUE);
        first.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().add(first);
        return grid;
    }
}
