package org.fiable.ui.view;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.fiable.data.intake.TablePreview;
import org.fiable.data.reading.Reading;
import org.fiable.data.reading.Role;
import org.fiable.text.Language;
import org.fiable.ui.controller.Controllers;
import org.fiable.ui.controller.TableController;
import org.fiable.ui.model.ReadOnlyWorkspace;
import org.fiable.ui.model.ReadingModel;

/** The commands that edit the table of data. */
public final class TableMenus {
    private final Language language;
    private final ReadOnlyWorkspace workspace;
    private final ReadingModel reading;
    private final Controllers controllers;
    private final MenuMaker make;
    private final BooleanBinding noTable;
    private final BooleanProperty tableHidden = new SimpleBooleanProperty();

    TableMenus(Language language, ReadOnlyWorkspace workspace, ReadingModel reading, Controllers controllers) {
        this.language = language;
        this.workspace = workspace;
        this.reading = reading;
        this.controllers = controllers;
        make = new MenuMaker(language);
        noTable = workspace.is(state -> state.data().columns().isEmpty());
    }

    /** Set while another tab covers the table. */
    BooleanProperty tableHidden() {
        return tableHidden;
    }

    /** @param find opens the table's search bar */
    List<MenuItem> edit(Runnable find) {
        List<MenuItem> items = new ArrayList<>(List.of(
                make.item(
                        "undo",
                        "Shortcut+Z",
                        controllers.study()::undo,
                        workspace.canUndo().not()),
                make.item(
                        "redo",
                        "Shortcut+Y",
                        controllers.study()::redo,
                        workspace.canRedo().not()),
                new SeparatorMenuItem()));
        cellItems().forEach(item -> {
            // A shortcut must not edit a table that cannot be seen.
            if (item.getOnAction() != null && !"menu-paste".equals(item.getId())) {
                item.disableProperty().bind(noTable.or(tableHidden));
            }
            items.add(item);
        });
        Menu column = make.late("column", () -> noTable.get() ? List.of() : columnItems());

        items.addAll(List.of(
                new SeparatorMenuItem(),
                make.item("find", "Shortcut+F", find, noTable),
                make.item(
                        "reading",
                        "Shortcut+R",
                        () -> controllers.reading().showPanel(!reading.open().get()),
                        noTable),
                column));
        items.stream()
                .filter(item -> "menu-paste".equals(item.getId()))
                .forEach(item -> item.disableProperty().bind(tableHidden.and(noTable.not())));
        return items;
    }

    public List<MenuItem> cellItems() {
        TableController table = controllers.table();
        return List.of(
                make.item("cut", "Shortcut+X", () -> {
                    Widgets.copy(table.copy());
                    table.clear();
                }),
                make.item("copy", "Shortcut+C", () -> Widgets.copy(table.copy())),
                make.item("paste", "Shortcut+V", this::paste),
                make.item("clear", "", table::clear),
                make.item("fill_down", "Shortcut+D", table::fillDown),
                make.item("select_all", "Shortcut+A", table::selectAll),
                new SeparatorMenuItem(),
                make.item("insert_rows", "Shortcut+I", table::insertRows),
                make.item("delete_rows", "Shortcut+K", table::deleteRows),
                make.item("exclude", "Shortcut+E", table::toggleExcluded));
    }

    /** Text with a header, or pasted where there are no rows yet, is read as a file would be. */
    private void paste() {
        String text = Widgets.copied();
        boolean empty = workspace.data().rowCount() == 0;
        if (noTable.get() || (empty && TablePreview.isWholeTable(text))) {
            controllers.imports().paste(text);
        } else {
            controllers.table().paste(text);
        }
    }

    /** For the column that has the focus. */
    public List<MenuItem> columnItems() {
        TableController table = controllers.table();
        List<Role> roles = workspace.data().reading().layout().roles();
        List<MenuItem> items = new ArrayList<>(List.of(
                make.item("sort_up", "", () -> table.sort(true)),
                make.item("sort_down", "", () -> table.sort(false)),
                make.item(
                        "unsort",
                        "",
                        table::unsort,
                        workspace.is(state -> state.data().shown().length == 0)),
                new SeparatorMenuItem(),
                make.item("rename_column", "", table::renameColumn),
                make.menu(
                        "role",
                        roles.stream()
                                .<MenuItem>map(role -> {
                                    var item = new RadioMenuItem(language.say(role.label()));
                                    item.setId("role-" + role.id());
                                    item.setSelected(role == table.role());
                                    item.setOnAction(event -> table.setRole(role));
                                    return item;
                                })
                                .toList())));
        items.add(make.item("meanings", "", () -> controllers.reading().showPanel(true)));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                make.menu("add_column", newColumns()),
                make.item(
                        "delete_column",
                        "",
                        table::deleteColumn,
                        workspace.is(state -> state.data().columns().size() < 2))));
        return items;
    }

    public List<MenuItem> newColumns() {
        Reading reading = workspace.data().reading();
        return reading.layout().roles().stream()
                .filter(role -> reading.roles().stream()
                        .noneMatch(other -> reading.layout().excludes(role, other)))
                .map(role -> Widgets.item(
                        language.say(role.label()), () -> controllers.table().addColumn(role)))
                .toList();
    }
}
