package org.fiable.ui.view.slides;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.fiable.render.TableOutput;
import org.fiable.report.Table;
import org.fiable.text.Language;
import org.fiable.ui.view.Widgets;

/** A table in the largest type that fits a slide's width. One too wide even so continues, under its first column. */
final class SlideTable {
    private static final int LARGEST = 26;
    private static final int SMALLEST = 20;
    private static final int MOST_ROWS = 120;

    /** In units of the type's size, as are all the widths here. */
    private static final double PADDING = 0.9;

    private static final double WRAPPED_TEXT = 13;
    private static final double LONGEST_WORD = 22;

    private final Language language;
    private final Table table;
    private final List<List<String>> cells;
    private final double[] least;
    private final double[] most;

    SlideTable(Table whole, Language language) {
        this.language = language;
        table = whole.cutTo(MOST_ROWS);
        cells = TableOutput.withHeader(table).stream()
                .map(row -> row.stream()
                        .map(cell -> language.say(cell).replace('\n', ' '))
                        .toList())
                .toList();
        least = new double[table.header().size()];
        most = new double[least.length];
        var ruler = new javafx.scene.text.Text();
        ruler.setFont(Font.font("Inter", LARGEST));
        ToDoubleFunction<String> width = text -> {
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth() / LARGEST + PADDING + 0.2;
        };
        for (int column = 0; column < least.length; column++) {
            for (int row = 0; row < cells.size(); row++) {
                String text = cells.get(row).get(column);
                double all = width.applyAsDouble(text);
                double word = Arrays.stream(text.split(" ", -1))
                        .mapToDouble(width)
                        .max()
                        .orElse(0);
                double wrapped = Math.max(
                        Math.min(word, LONGEST_WORD),
                        row == 0 ? Math.min(all / 2.4, WRAPPED_TEXT) : Math.min(all, WRAPPED_TEXT));
                least[column] = Math.max(least[column], wrapped);
                most[column] = Math.max(most[column], all);
            }
        }
    }

    List<Pager.Run> runs(double room) {
        double size = Math.max(
                SMALLEST,
                Math.min(LARGEST, Math.floor(room / Arrays.stream(least).sum())));
        List<Pager.Run> runs = new ArrayList<>();
        List<Integer> columns = new ArrayList<>(List.of(0));
        for (int column = 1; column < least.length; column++) {
            if (columns.size() > 1 && (sum(least, columns) + least[column]) * size > room) {
                runs.add(run(columns, size, room));
                columns = new ArrayList<>(List.of(0));
            }
            columns.add(column);
        }
        runs.add(run(columns, size, room));
        table.footnotes()
                .forEach(note ->
                        runs.get(runs.size() - 1).rows().add(Widgets.paragraph(language.say(note), "slide-aside")));
        return runs;
    }

    /** Room that is left goes to the columns that would wrap, and then a little to all. */
    private Pager.Run run(List<Integer> columns, double size, double room) {
        double spare = Math.max(0, room / size - sum(least, columns));
        double wanted = sum(most, columns) - sum(least, columns);
        double share = wanted > spare ? spare / wanted : 1;
        double air = Math.min(4, (spare - share * wanted) / columns.size());
        List<Node> rows = new ArrayList<>();
        for (int row = 0; row < cells.size(); row++) {
            var line = new HBox();
            line.setStyle("-fx-font-size: " + size + "px");
            for (int column : columns) {
                Label cell = Widgets.paragraph(
                        cells.get(row).get(column),
                        "slide-cell",
                        row == 0 ? "head" : row % 2 == 0 ? "striped" : "plain");
                boolean numeric = table.isNumeric(column);
                cell.setAlignment(numeric ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
                cell.setTextAlignment(numeric ? TextAlignment.RIGHT : TextAlignment.LEFT);
                cell.setPrefWidth(Math.floor(size * (least[column] + share * (most[column] - least[column]) + air)));
                cell.setMaxHeight(Double.MAX_VALUE);
                line.getChildren().add(cell);
            }

            rows.add(line);
        }
        return new Pager.Run(List.of(rows.remove(0)), rows);
    }

    private static double sum(double[] widths, List<Integer> columns) {
        return columns.stream().mapToDouble(column -> widths[column]).sum();
    }
}
