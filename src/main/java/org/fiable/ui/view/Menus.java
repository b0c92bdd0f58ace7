package org.fiable.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Option;
import org.fiable.data.Column;
import org.fiable.data.Role;
import org.fiable.data.TextCells;
import org.fiable.data.Words;
import org.fiable.data.read.Survey;
import org.fiable.report.Report;
import org.fiable.study.Lesson;
import org.fiable.study.Sample;
import org.fiable.text.Language;
import org.fiable.text.Product;
import org.fiable.text.Text;
import org.fiable.ui.controller.Controllers;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.controller.Dialogs.Format;
import org.fiable.ui.controller.ExportController;
import org.fiable.ui.controller.FileController;
import org.fiable.ui.controller.StudyController;
import org.fiable.ui.controller.TableController;
import org.fiable.ui.model.Session;
import org.fiable.ui.model.Workspace;

/** Every command as a menu entry. Each call makes new items, so that the menu bar and context menus can both have them. */
public final class Menus {
    private final Session session;
    private final Controllers controllers;
    private final BooleanBinding noStudy;
    private final BooleanBinding noTable;
    private final BooleanProperty tableHidden = new SimpleBooleanProperty();

    Menus(Session session, Controllers controllers) {
        this.session = session;
        this.controllers = controllers;
        noStudy = session.workspace().is(Workspace.State::isEmpty);
        noTable = session.workspace().is(state -> state.data().columns().isEmpty());
    }

    /** Set while another tab covers the table. */
    BooleanProperty tableHidden() {
        return tableHidden;
    }

    MenuBar bar(Supplier<WorkArea> area, Runnable quit, Runnable present, Consumer<Language> speak) {
        var dark = new CheckMenuItem(session.say("menu.dark"));
        dark.setId("dark");
        dark.selectedProperty().bindBidirectional(session.memory().dark());
        List<MenuItem> view = new ArrayList<>(List.of(
                dark,
                menu(
                        "language",
                        Language.CODES.stream()
                                .<MenuItem>map(code -> {
                                    var item = new RadioMenuItem(session.say("language." + code));
                                    item.setId("language-" + code);
                                    item.setSelected(
                                            code.equals(session.language().code()));
                                    item.setOnAction(event -> speak.accept(Language.of(code)));
                                    return item;
                                })
                                .toList()),
                new SeparatorMenuItem(),
                item("unfold", "Shortcut+Shift+E", () -> area.get().unfold(true), noStudy),
                item("fold", "", () -> area.get().unfold(false), noStudy),
                new SeparatorMenuItem()));
        for (WorkArea.Part part : WorkArea.Part.values()) {
            view.add(item(
                    "go_" + Option.id(part),
                    "Shortcut+" + (List.of(WorkArea.Part.values()).indexOf(part) + 1),
                    () -> area.get().focus(part),
                    noStudy));
        }
        Dialogs dialogs = controllers.dialogs();
        return new MenuBar(
                top("file", file(quit)),
                top("edit", edit()),
                top(
                        "analyse",
                        Stream.of(additions(false), List.<MenuItem>of(new SeparatorMenuItem()), studyItems())
                                .flatMap(List::stream)
                                .toList()),
                top("teach", teach(area, present)),
                top("view", view),
                top(
                        "help",
                        List.of(
                                item("keys", "F1", () -> dialogs.tell(Text.of("menu.keys"), Text.of("help.keys"))),
                                item(
                                        "about",
                                        "",
                                        () -> dialogs.tell(
                                                Text.literal(Product.nameAndVersion()), Text.of("help.about"))))));
    }

    private List<MenuItem> teach(Supplier<WorkArea> area, Runnable present) {
        List<MenuItem> items = new ArrayList<>(additions(true));
        ReadOnlyObjectProperty<Optional<Report>> report = session.results().report();
        items.addAll(List.of(
                menu(
                        "lessons",
                        Arrays.stream(Lesson.values())
                                .map(lesson -> {
                                    MenuItem item = Widgets.item(
                                            session.say(lesson.title()),
                                            () -> controllers.files().open(lesson));
                                    item.setId(lesson.id());
                                    return item;
                                })
                                .toList()),
                new SeparatorMenuItem(),
                item(
                        "working",
                        "Shortcut+Shift+W",
                        () -> area.get().showWorking(),
                        report.map(found -> found.flatMap(Report::working).isEmpty())),
                item(
                        "present",
                        "F5",
                        present,
                        report.map(found ->
                                found.map(Report::charts).orElse(List.of()).isEmpty()))));
        return items;
    }

    private List<MenuItem> file(Runnable quit) {
        FileController files = controllers.files();
        Menu recent = menu("recent", List.of());
        Widgets.followList(session.memory().recent(), () -> {
            recent.getItems()
                    .setAll(session.memory().recent().stream()
                            .map(file -> Widgets.item(file.toString(), () -> files.open(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return List.of(
                item("new_table", "Shortcut+N", files::newTable),
                item("open", "Shortcut+O", files::open),
                item("paste_table", "Shortcut+Shift+V", () -> files.paste(Widgets.copied())),
                recent,
                menu(
                        "samples",
                        Arrays.stream(Sample.values())
                                .map(sample -> Widgets.item(session.say(sample.title()), () -> files.open(sample)))
                                .toList()),
                new SeparatorMenuItem(),
                item("save", "Shortcut+S", files::save, noStudy),
                item("save_as", "Shortcut+Shift+S", files::saveAs, noStudy),
                menu("export", exports(true)),
                new SeparatorMenuItem(),
                item("close", "Shortcut+W", files::close, noStudy),
                item("quit", "Shortcut+Q", quit));
    }

    /** @param keys whether these are the items that carry the shortcuts */
    List<MenuItem> exports(boolean keys) {
        ExportController exports = controllers.exports();
        return List.of(
                item("pdf", keys ? "Shortcut+P" : "", exports::pdf, noStudy),
                item("pictures", "", exports::pictures, noStudy),
                new SeparatorMenuItem(),
                item("workbook", "", exports::workbook, noStudy),
                item("csv_tables", "", exports::csvTables, noStudy),
                new SeparatorMenuItem(),
                item("data_xlsx", "", () -> exports.data(Format.XLSX), noTable),
                item("data_csv", "", () -> exports.data(Format.CSV), noTable));
    }

    private List<MenuItem> edit() {
        Workspace workspace = session.workspace();
        List<MenuItem> items = new ArrayList<>(List.of(
                item("undo", "Shortcut+Z", workspace::undo, workspace.canUndo().not()),
                item("redo", "Shortcut+Y", workspace::redo, workspace.canRedo().not()),
                new SeparatorMenuItem()));
        cellItems().forEach(item -> {
            // A shortcut must not edit a table that cannot be seen.
            if (item.getOnAction() != null && !"menu-paste".equals(item.getId())) {
                item.disableProperty().bind(noTable.or(tableHidden));
            }
            items.add(item);
        });
        Menu column = menu("column", List.of(new MenuItem()));
        column.disableProperty().bind(noTable);
        column.parentMenuProperty()
                .addListener((observable, before, parent) -> parent.setOnShowing(
                        event -> column.getItems().setAll(noTable.get() ? List.of() : columnItems())));
        items.addAll(List.of(new SeparatorMenuItem(), column));
        items.stream()
                .filter(item -> "menu-paste".equals(item.getId()))
                .forEach(item -> item.disableProperty().bind(tableHidden.and(noTable.not())));
        return items;
    }

    public List<MenuItem> cellItems() {
        TableController table = controllers.table();
        return List.of(
                item("cut", "Shortcut+X", () -> {
                    Widgets.copy(table.copy());
                    table.clear();
                }),
                item("copy", "Shortcut+C", () -> Widgets.copy(table.copy())),
                item("paste", "Shortcut+V", this::paste),
                item("clear", "", table::clear),
                item("fill_down", "Shortcut+D", table::fillDown),
                item("select_all", "Shortcut+A", table::selectAll),
                new SeparatorMenuItem(),
                item("insert_rows", "Shortcut+I", table::insertRows),
                item("delete_rows", "Shortcut+K", table::deleteRows),
                item("exclude", "Shortcut+E", table::toggleExcluded));
    }

    /** Text with a header, or pasted where there are no rows yet, is read as a file would be. */
    private void paste() {
        String text = Widgets.copied();
        boolean empty = session.workspace().data().rowCount() == 0;
        if (noTable.get() || (empty && Survey.isWholeTable(text))) {
            controllers.files().paste(text);
        } else {
            controllers.table().paste(text);
        }
    }

    /** For the column that has the focus. */
    public List<MenuItem> columnItems() {
        TableController table = controllers.table();
        Column column = table.column();
        List<Role> roles = Arrays.stream(Role.values())
                .filter(role -> !role.isOnlyInFiles())
                .toList();
        List<MenuItem> items = new ArrayList<>(List.of(
                item("sort_up", "", () -> table.sort(true)),
                item("sort_down", "", () -> table.sort(false)),
                item(
                        "unsort",
                        "",
                        table::unsort,
                        session.workspace().is(state -> state.data().shown().length == 0)),
                new SeparatorMenuItem(),
                item("rename_column", "", table::renameColumn),
                menu(
                        "role",
                        roles.stream()
                                .<MenuItem>map(role -> {
                                    var item = new RadioMenuItem(session.say(role.label()));
                                    item.setId("role-" + role.id());
                                    item.setSelected(role == column.role());
                                    item.setOnAction(event -> table.setRole(role));
                                    return item;
                                })
                                .toList())));
        if (column.role() == Role.STATUS) {
            items.add(menu(
                    "failed_value",
                    ((TextCells) column.cells())
                            .counts().keySet().stream()
                                    .filter(value -> !value.isEmpty())
                                    .limit(12)
                                    .map(value -> Widgets.item(Words.excerpt(value), () -> table.setFailedValue(value)))
                                    .toList()));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                menu("add_column", newColumns()),
                item(
                        "delete_column",
                        "",
                        table::deleteColumn,
                        session.workspace().is(state -> state.data().columns().size() < 2))));
        return items;
    }

    public List<MenuItem> newColumns() {
        return Arrays.stream(Role.values())
                .filter(role -> !role.isOnlyInFiles()
                        && session.workspace().data().columns().stream()
                                .noneMatch(column -> column.role().excludes(role)))
                .map(role -> Widgets.item(
                        session.say(role.label()), () -> controllers.table().addColumn(role)))
                .toList();
    }

    List<MenuItem> additions(boolean teaching) {
        return Analyses.ALL.stream()
                .filter(analysis -> analysis.isForTeaching() == teaching)
                .map(analysis -> {
                    MenuItem item = Widgets.item(
                            session.say(analysis.title()),
                            () -> controllers.study().add(analysis));
                    item.setId("add-" + analysis.command());
                    if (analysis.subject().isEmpty()) {
                        item.disableProperty().bind(noTable);
                    }
                    return item;
                })
                .toList();
    }

    List<MenuItem> studyItems() {
        StudyController study = controllers.study();
        return List.of(
                item("duplicate", "", study::duplicate, noStudy),
                item("rename_analysis", "", study::renameAnalysis, noStudy),
                item("remove_analysis", "", study::removeAnalysis, noStudy),
                new SeparatorMenuItem(),
                item("rename_table", "", study::renameTable, noTable),
                item("remove_table", "", study::removeTable, noTable));
    }

    private Menu top(String name, List<MenuItem> items) {
        Menu menu = menu(name, items);
        menu.setMnemonicParsing(true);
        return menu;
    }

    private Menu menu(String name, List<MenuItem> items) {
        var menu = new Menu(session.say("menu." + name));
        menu.setId("menu-" + name);
        menu.getItems().setAll(items);
        return menu;
    }

    private MenuItem item(String name, String keys, Runnable action) {
        MenuItem item = Widgets.item(session.say("menu." + name), action);
        item.setId("menu-" + name);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.keyCombination(keys));
        return item;
    }

    private MenuItem item(String name, String keys, Runnable action, ObservableValue<Boolean> disabled) {
        MenuItem item = item(name, keys, action);
        item.disableProperty().bind(disabled);
        return item;
    }
}
