package org.fiable.ui.view.grid;

import java.util.Optional;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.fiable.ui.controller.TableController;
import org.fiable.ui.model.Selection;

/** The keys of a spreadsheet. */
final class GridKeys {
    private final DataGrid grid;
    private final TableController controller;
    private final CellEditor editor;

    /** Where a run of tabs began, so that Enter goes back under it; −1 outside such a run. */
    private int returnColumn = -1;

    GridKeys(DataGrid grid, TableController controller, CellEditor editor) {
        this.grid = grid;
        this.controller = controller;
        this.editor = editor;
    }

    void install() {
        grid.table().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (press(event)) {
                event.consume();
            }
        });
        grid.table().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> returnColumn = -1);
        grid.table().addEventFilter(KeyEvent.KEY_TYPED, event -> {
            // Control with Alt is AltGr, which types a character.
            boolean command = event.isMetaDown() || event.isControlDown() != event.isAltDown();
            if (!command
                    && !event.getCharacter().isEmpty()
                    && !Character.isISOControl(event.getCharacter().charAt(0))) {
                editor.start(Optional.of(event.getCharacter()));
                event.consume();
            }
        });
    }

    private boolean press(KeyEvent event) {
        Selection now = grid.selection();
        int far = event.isShortcutDown() ? Integer.MAX_VALUE / 2 : 1;
        int lastRow = Math.max(0, grid.data().rowCount() - 1);
        int lastColumn = grid.data().columns().size() - 1;
        switch (event.getCode()) {
            case UP -> move(event, now.place() - far, now.column());
            case DOWN -> move(event, event.isShortcutDown() ? lastRow : now.place() + 1, now.column());
            case LEFT -> move(event, now.place(), now.column() - far);
            case RIGHT -> move(event, now.place(), now.column() + far);
            case PAGE_UP -> move(event, now.place() - grid.visibleRows(), now.column());
            case PAGE_DOWN -> move(event, now.place() + grid.visibleRows(), now.column());
            case HOME -> move(event, event.isShortcutDown() ? 0 : now.place(), 0);
            case END -> move(event, event.isShortcutDown() ? lastRow : now.place(), lastColumn);
            case ENTER -> {
                grid.select(Selection.at(
                        now.place() + (event.isShiftDown() ? -1 : 1), returnColumn < 0 ? now.column() : returnColumn));
                returnColumn = -1;
            }
            case TAB -> {
                return !event.isControlDown() && tab(now, event.isShiftDown() ? -1 : 1, lastColumn + 1);
            }
            case F2 -> editor.start(Optional.empty());
            case DELETE, BACK_SPACE -> controller.clear();
            case A -> {
                if (event.isShortcutDown()) {
                    controller.selectAll();
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Tab wraps from row to row, and leaves the table before its first cell. */
    private boolean tab(Selection now, int step, int columns) {
        long next = (long) now.place() * columns + now.column() + step;
        if (next < 0) {
            return false;
        }
        returnColumn = next / columns != now.place() ? -1 : returnColumn < 0 ? now.column() : returnColumn;
        grid.select(Selection.at((int) (next / columns), (int) (next % columns)));
        return true;
    }

    private void move(KeyEvent event, int place, int column) {
        returnColumn = -1;
        grid.select(event.isShiftDown() ? grid.selection().extendedTo(place, column) : Selection.at(place, column));
    }
}
