package org.fiable.ui.view.results;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.fiable.render.TableOutput;
import org.fiable.render.chart.PictureSize;
import org.fiable.render.chart.Pictures;
import org.fiable.report.Block;
import org.fiable.report.Chart;
import org.fiable.report.Table;
import org.fiable.text.Language;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.controller.ExportController;
import org.fiable.ui.controller.StudyController;
import org.fiable.ui.view.Widgets;

/** What can be done with a plot or a table of results, for the menu bar and for context menus. */
public record BlockActions(Language language, StudyController study, ExportController exports) {
    public List<MenuItem> of(Chart chart) {
        return List.of(
                item("edit_plot", () -> study.editPlot(chart)),
                item(
                        "copy_image",
                        () -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(
                                        DataFormat.IMAGE,
                                        SwingFXUtils.toFXImage(
                                                Pictures.image(chart, language, PictureSize.USUAL), null)))),
                item("save_image", () -> exports.picture(chart)));
    }

    public List<MenuItem> of(Table table) {
        return List.of(
                item("copy_table", () -> Widgets.copy(TableOutput.tabbed(TableOutput.withHeader(table), language))),
                item("save_csv", () -> exports.table(table, Dialogs.Format.CSV)),
                item("save_xlsx", () -> exports.table(table, Dialogs.Format.XLSX)));
    }

    /** A submenu for each of these blocks. */
    public <B extends Block> List<MenuItem> menus(List<B> blocks, Function<B, List<MenuItem>> actions) {
        return blocks.stream()
                .<MenuItem>map(block -> {
                    var menu = new Menu(
                            language.say(block.title()),
                            null,
                            actions.apply(block).toArray(MenuItem[]::new));
                    menu.setMnemonicParsing(false);
                    menu.setId("block-" + block.id());
                    return menu;
                })
                .toList();
    }

    private MenuItem item(String name, Runnable action) {
        MenuItem item = Widgets.item(language.say("results." + name), action);
        item.setId("menu-" + name);
        return item;
    }
}
