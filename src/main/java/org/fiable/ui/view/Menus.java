package org.fiable.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.fiable.analysis.Analyses;
import org.fiable.analysis.Option;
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
import org.fiable.ui.model.Manual;
import org.fiable.ui.model.Preferences;
import org.fiable.ui.model.ReadOnlyWorkspace;
import org.fiable.ui.model.ReadingModel;
import org.fiable.ui.model.Results;
import org.fiable.ui.model.Workspace;
import org.fiable.ui.view.results.BlockActions;

/** Every command as a menu entry. Each call makes new items, so that the menu bar and context menus can both have them. */
final class Menus {
    private static final int MOST_LISTED = 40;

    private final Language language;
    private final ReadOnlyWorkspace workspace;
    private final Results results;
    private final Preferences preferences;
    private final Controllers controllers;
    private final BooleanBinding noStudy;
    private final BooleanBinding noTable;
    private final MenuMaker make;
    private final TableMenus table;

    Menus(
            Language language,
            ReadOnlyWorkspace workspace,
            Results results,
            ReadingModel reading,
            Preferences preferences,
            Controllers controllers) {
        this.language = language;
        this.workspace = workspace;
        this.results = results;
        this.preferences = preferences;
        this.controllers = controllers;
        make = new MenuMaker(language);
        table = new TableMenus(language, workspace, reading, controllers);
        noStudy = workspace.is(Workspace.State::isEmpty);
        noTable = workspace.is(state -> state.data().columns().isEmpty());
    }

    TableMenus table() {
        return table;
    }

    MenuBar bar(Supplier<WorkArea> area, Runnable quit, Runnable present, Consumer<Language> speak, TextSize size) {
        return new MenuBar(
                make.top("file", file(quit)),
                make.top("edit", joined(table.edit(() -> area.get().find()), results(area))),
                make.top("analyse", joined(additions(false), joined(studyItems(), computing()))),
                make.top("teach", teach(area, present)),
                make.top("view", view(area, speak, size)),
                make.top("help", help()));
    }

    private static List<MenuItem> joined(List<MenuItem> first, List<MenuItem> second) {
        return Stream.of(first, List.<MenuItem>of(new SeparatorMenuItem()), second)
                .flatMap(List::stream)
                .toList();
    }

    private List<MenuItem> results(Supplier<WorkArea> area) {
        var actions = new BlockActions(language, controllers.study(), controllers.exports());
        ReadOnlyObjectProperty<Optional<Report>> report = results.report();
        return List.of(
                make.late(
                        "diagram",
                        () -> noStudy.get() ? List.of() : area.get().results().editorCommands()),
                make.late(
                        "plots",
                        () -> actions.menus(report.get().map(Report::charts).orElse(List.of()), actions::of)),
                make.late(
                        "tables",
                        () -> actions.menus(
                                report.get().map(Report::tables).orElse(List.of()).stream()
                                        .limit(MOST_LISTED)
                                        .toList(),
                                actions::of)),
                make.item(
                        "copy_conclusion",
                        "Shortcut+Shift+C",
                        () -> report.get()
                                .ifPresent(found -> Widgets.copy(language.say(Text.join(" ", found.conclusion())))),
                        report.map(Optional::isEmpty)));
    }

    private List<MenuItem> computing() {
        return List.of(
                make.item("stop", "", results::cancel, results.phase().map(phase -> !phase.isComputing())),
                make.item("resume", "F9", results::recompute, results.phase().isNotEqualTo(Results.Phase.CANCELLED)));
    }

    private List<MenuItem> help() {
        Dialogs dialogs = controllers.dialogs();
        return List.of(
                make.item(
                        "help_here",
                        "F1",
                        () -> dialogs.help(workspace
                                .state()
                                .task()
                                .map(task -> Manual.about(task.analysis()))
                                .orElse(Manual.GUIDE))),
                make.item("manual", "", () -> dialogs.help(Manual.GUIDE)),
                make.item("keys", "", () -> dialogs.tell(Text.of("menu.keys"), Text.of("help.keys"))),
                new SeparatorMenuItem(),
                make.item(
                        "about",
                        "",
                        () -> dialogs.tell(Text.literal(Product.nameAndVersion()), Text.of("help.about"))));
    }

    private List<MenuItem> view(Supplier<WorkArea> area, Consumer<Language> speak, TextSize size) {
        var dark = new CheckMenuItem(language.say("menu.dark"));
        dark.setId("dark");
        dark.selectedProperty().bindBidirectional(preferences.dark());
        List<MenuItem> view = new ArrayList<>(List.of(
                dark,
                make.menu(
                        "language",
                        Language.CODES.stream()
                                .<MenuItem>map(code -> {
                                    var item = new RadioMenuItem(language.say("language." + code));
                                    item.setId("language-" + code);
                                    item.setSelected(code.equals(language.code()));
                                    item.setOnAction(event -> speak.accept(Language.of(code)));
                                    return item;
                                })
                                .toList()),
                new SeparatorMenuItem(),
                make.item(
                        "unfold", "Shortcut+Shift+E", () -> area.get().results().unfold(true), noStudy),
                make.item("fold", "", () -> area.get().results().unfold(false), noStudy),
                make.item("zoom_out", "Shortcut+U", () -> area.get().results().zoomOut(), noStudy),
                new SeparatorMenuItem()));
        view.addAll(0, joined(size.items(make), List.of()));
        for (WorkArea.Part part : WorkArea.Part.values()) {
            view.add(make.item(
                    "go_" + Option.id(part),
                    "Shortcut+" + (List.of(WorkArea.Part.values()).indexOf(part) + 1),
                    () -> area.get().focus(part),
                    noStudy));
        }
        return view;
    }

    private List<MenuItem> teach(Supplier<WorkArea> area, Runnable present) {
        List<MenuItem> items = new ArrayList<>(additions(true));
        ReadOnlyObjectProperty<Optional<Report>> report = results.report();
        items.addAll(List.of(
                make.menu(
                        "lessons",
                        Arrays.stream(Lesson.values())
                                .map(lesson -> {
                                    MenuItem item = Widgets.item(
                                            language.say(lesson.title()),
                                            () -> controllers.files().open(lesson));
                                    item.setId(lesson.id());
                                    return item;
                                })
                                .toList()),
                new SeparatorMenuItem(),
                make.item(
                        "working",
                        "Shortcut+Shift+W",
                        () -> area.get().results().showWorking(""),
                        report.map(found -> found.flatMap(Report::working).isEmpty())),
                make.item("present", "F5", present, report.map(Optional::isEmpty))));
        return items;
    }

    private List<MenuItem> file(Runnable quit) {
        FileController files = controllers.files();
        Menu recent = make.menu("recent", List.of());
        Widgets.followList(preferences.recent(), () -> {
            recent.getItems()
                    .setAll(preferences.recent().stream()
                            .map(file -> Widgets.item(file.toString(), () -> files.open(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return List.of(
                make.item("new_table", "Shortcut+N", controllers.imports()::newTable),
                make.item("open", "Shortcut+O", files::open),
                make.item(
                        "paste_table",
                        "Shortcut+Shift+V",
                        () -> controllers.imports().paste(Widgets.copied())),
                make.item("replace_rows", "", controllers.imports()::replaceRows, noTable),
                recent,
                make.menu(
                        "samples",
                        Arrays.stream(Sample.values())
                                .map(sample -> Widgets.item(language.say(sample.title()), () -> files.open(sample)))
                                .toList()),
                new SeparatorMenuItem(),
                make.item("save", "Shortcut+S", files::save, noStudy),
                make.item("save_as", "Shortcut+Shift+S", files::saveAs, noStudy),
                make.menu("export", exports(true)),
                new SeparatorMenuItem(),
                make.item("close", "Shortcut+W", files::close, noStudy),
                make.item("quit", "Shortcut+Q", quit));
    }

    /** @param keys whether these are the items that carry the shortcuts */
    List<MenuItem> exports(boolean keys) {
        ExportController exports = controllers.exports();
        return List.of(
                make.item("pdf", keys ? "Shortcut+P" : "", exports::pdf, noStudy),
                make.item("pictures", "", exports::pictures, noStudy),
                new SeparatorMenuItem(),
                make.item("workbook", "", exports::workbook, noStudy),
                make.item("csv_tables", "", exports::csvTables, noStudy),
                new SeparatorMenuItem(),
                make.item("data_xlsx", "", () -> exports.data(Format.XLSX), noTable),
                make.item("data_csv", "", () -> exports.data(Format.CSV), noTable),
                make.item("derived", "", () -> exports.derived(Format.CSV), noTable));
    }

    List<MenuItem> additions(boolean teaching) {
        return Analyses.ALL.stream()
                .filter(analysis -> analysis.isForTeaching() == teaching)
                .map(analysis -> {
                    MenuItem item = Widgets.item(
                            language.say(
                                    teaching
                                            ? analysis.title()
                                            : Text.of("menu.analysis", analysis.question(), analysis.title())),
                            () -> controllers.study().add(analysis));
                    item.setId("add-" + analysis.command());
                    if (analysis.readsTable()) {
                        item.disableProperty().bind(noTable);
                    }
                    return item;
                })
                .toList();
    }

    List<MenuItem> studyItems() {
        StudyController study = controllers.study();
        return List.of(
                make.item("duplicate", "", study::duplicate, noStudy),
                make.item("rename_analysis", "", study::renameAnalysis, noStudy),
                make.item("remove_analysis", "", study::removeAnalysis, noStudy),
                new SeparatorMenuItem(),
                make.item("rename_table", "", study::renameTable, noTable),
                make.item("remove_table", "", study::removeTable, noTable));
    }
}
