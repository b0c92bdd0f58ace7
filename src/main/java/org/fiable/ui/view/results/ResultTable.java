package org.fiable.ui.view.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.fiable.render.TableOutput;
import org.fiable.report.Report;
import org.fiable.report.Table;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.model.Results;
import org.fiable.ui.view.Widgets;

/** A table of results. Its labels are kept from one report to the next while its shape stays the same. */
final class ResultTable extends VBox {
    private static final int MOST_ROWS = 60;
    private static final int MOST_PLAIN_COLUMNS = 5;
    private static final double WIDEST_CELL = 260;

    private final Language language;
    private final Results results;
    private final Consumer<String> explain;
    private final Label title = Widgets.paragraph("", "table-title");
    private final GridPane grid = new GridPane();
    private final Label footnotes = Widgets.paragraph("", "footnote");
    private final List<List<Label>> cells = new ArrayList<>();
    private Table whole = new Table("", Text.empty(), List.of(), List.of(), List.of());

    ResultTable(Language language, Results results, BlockActions actions, Consumer<String> explain) {
        super(2);
        this.explain = explain;
        this.language = language;
        this.results = results;
        getStyleClass().add("result-table");
        getChildren().addAll(title, grid, footnotes);
        setOnContextMenuRequested(event -> new ContextMenu(actions.of(whole).toArray(MenuItem[]::new))
                .show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    /** The width at which no cell is cut short. */
    double naturalWidth() {
        return grid.prefWidth(-1);
    }

    void show(Table table) {
        whole = table;
        Table shown = table.cutTo(MOST_ROWS);
        List<List<Text>> rows = TableOutput.withHeader(shown);
        setId("table-" + table.id());
        title.setText(language.say(table.title()));
        pseudoClassStateChanged(
                PseudoClass.getPseudoClass("explained"),
                !table.keys().isEmpty()
                        && results.report().get().flatMap(Report::working).isPresent());
        footnotes.setText(language.say(Text.join("\n", shown.footnotes())));
        Widgets.show(footnotes, !shown.footnotes().isEmpty());
        if (cells.size() != rows.size() || cells.get(0).size() != table.header().size()) {
            build(rows.size(), table.header().size());
        }
        for (int column = 0; column < table.header().size(); column++) {
            boolean numeric = shown.isNumeric(column);
            grid.getColumnConstraints().get(column).setHgrow(numeric ? Priority.SOMETIMES : Priority.ALWAYS);
            for (int row = 0; row < rows.size(); row++) {
                Label cell = cells.get(row).get(column);
                cell.setText(language.say(rows.get(row).get(column)).replace('\n', ' '));
                cell.setAlignment(numeric ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
                cell.setMinWidth(numeric ? USE_PREF_SIZE : 40);
                boolean narrowHeader = row == 0
                        && table.header().size() > MOST_PLAIN_COLUMNS
                        && cell.getText().contains(" (");
                cell.setText(narrowHeader ? cell.getText().replace(" (", "\n(") : cell.getText());
                cell.setTextAlignment(numeric ? TextAlignment.RIGHT : TextAlignment.LEFT);
                cell.setPrefWidth(cell.getText().length() > 40 ? WIDEST_CELL : USE_COMPUTED_SIZE);
                cell.setWrapText(cell.getText().length() > 40);
            }
        }
    }

    private void build(int rows, int columns) {
        cells.clear();
        grid.getChildren().clear();
        grid.getColumnConstraints()
                .setAll(Stream.generate(ColumnConstraints::new).limit(columns).toList());
        for (int row = 0; row < rows; row++) {
            String style = row == 0 ? "head" : row % 2 == 0 ? "striped" : "plain";
            List<Label> line = Stream.generate(() -> Widgets.label("", "table-text", style))
                    .limit(columns)
                    .toList();
            line.forEach(cell -> cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE));
            int index = row - 1;
            line.forEach(cell -> cell.setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY
                        && index >= 0
                        && index < whole.keys().size()) {
                    explain.accept(whole.keys().get(index));
                }
            }));
            grid.addRow(row, line.toArray(Node[]::new));
            cells.add(line);
        }
    }
}
