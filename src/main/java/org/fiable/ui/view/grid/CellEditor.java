package org.fiable.ui.view.grid;

import java.util.Optional;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fiable.data.Dataset;
import org.fiable.ui.controller.TableController;
import org.fiable.ui.model.Selection;
import org.fiable.ui.view.Widgets;

/** A text field laid over the cell being typed in. Leaving it in any way but Escape keeps what was typed. */
final class CellEditor {
    private final DataGrid grid;
    private final TableController controller;
    private final TextField field = Widgets.named("cell-editor", Widgets.styled(new TextField(), "cell-editor"));
    private Optional<Selection> editing = Optional.empty();

    /** After F2 or a double click the arrows move the caret; after plain typing they leave the cell. */
    private boolean amending;

    CellEditor(DataGrid grid, TableController controller) {
        this.grid = grid;
        this.controller = controller;
        field.setManaged(false);
        field.setVisible(false);
        field.focusedProperty().addListener((observable, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    TextField field() {
        return field;
    }

    /** @param typed the first character, which replaces the cell; empty to amend what is there */
    void start(Optional<String> typed) {
        grid.focusedCell().ifPresent(cell -> {
            Selection at =
                    Selection.at(grid.selection().place(), grid.selection().column());
            Dataset data = grid.data();
            Bounds bounds = field.getParent().sceneToLocal(cell.localToScene(cell.getLayoutBounds()));
            grid.select(at);
            editing = Optional.of(at);
            amending = typed.isEmpty();
            field.resizeRelocate(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
            field.setAccessibleText(data.headers().get(at.column()));
            field.setText(typed.orElse(
                    at.place() < data.rowCount() ? controller.shown(data.rowAt(at.place()), at.column()) : ""));
            field.setVisible(true);
            field.requestFocus();
            field.end();
        });
    }

    void commit() {
        Optional<Selection> at = editing;
        cancel();
        at.ifPresent(cell -> controller.type(cell.place(), cell.column(), field.getText()));
    }

    void cancel() {
        if (editing.isPresent()) {
            editing = Optional.empty();
            if (field.isFocused()) {
                grid.table().requestFocus();
            }
            field.setVisible(false);
        }
    }

    private void press(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.ESCAPE) {
            cancel();
            event.consume();
        } else if (Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.UP, KeyCode.DOWN).contains(key)
                || (!amending && (key == KeyCode.LEFT || key == KeyCode.RIGHT))) {
            commit();
            grid.table().fireEvent(event.copyFor(grid.table(), grid.table()));
            event.consume();
        }
    }
}
