package org.fiable.ui.view.options;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.data.Dataset;
import org.fiable.data.Filter;
import org.fiable.data.cell.Comparison;
import org.fiable.data.cell.TextCells;
import org.fiable.data.reading.Labels;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.model.Workspace;
import org.fiable.ui.view.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The conditions that keep some rows for an analysis. Each can be taken off, and a form that is otherwise hidden adds one. */
final class FilterControl extends VBox {
    private static final int MOST_VALUES_OFFERED = 60;

    private final Language language;
    private final Consumer<String> write;
    private final VBox conditions = new VBox(2);
    private final ComboBox<String> column =
            Widgets.named("filter-column", Widgets.chooser(List.of(), header -> header));
    private final ComboBox<Comparison> comparison;
    private final ComboBox<String> value = Widgets.named("filter-value", new ComboBox<>());
    private final VBox form;
    private final Button start;
    private Filter filter = Filter.NONE;
    private Dataset data = Dataset.NONE;

    FilterControl(Language language, Consumer<String> write) {
        super(4);
        this.language = language;
        this.write = write;
        comparison = Widgets.named(
                "filter-comparison",
                Widgets.chooser(List.of(Comparison.values()), one -> language.say(Text.named("comparison", one))));
        comparison.setValue(Comparison.EQUAL);
        comparison.setMinWidth(USE_PREF_SIZE);
        comparison.setAccessibleText(language.say("filter.comparison"));
        column.setPromptText(language.say("filter.column"));
        column.setAccessibleText(column.getPromptText());
        column.setPrefWidth(100);
        column.valueProperty().addListener((observable, before, header) -> offerValues());
        value.setEditable(true);
        value.setMaxWidth(Double.MAX_VALUE);
        value.setPrefWidth(100);
        value.setAccessibleText(language.say("filter.value"));
        value.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !value.isShowing()) {
                add();
            }
        });
        Button apply = Widgets.named(
                "filter-apply", Widgets.button(language.say("filter.apply"), this::add, Styles.SMALL, Styles.ACCENT));
        apply.disableProperty().bind(column.valueProperty().isNull());
        form = new VBox(
                4,
                Widgets.row(4, Widgets.grown(column), comparison),
                Widgets.row(
                        4,
                        Widgets.grown(value),
                        apply,
                        Widgets.tool(Feather.X, language.say("dialog.cancel"), () -> edit(false))));
        start = Widgets.named("filter-add", Widgets.button(language.say("filter.add"), () -> edit(true), Styles.SMALL));
        start.setGraphic(new FontIcon(Feather.FILTER));
        getChildren().addAll(conditions, form, start);
        Widgets.show(form, false);
    }

    void show(Workspace.State state) {
        data = state.data();
        List<String> headers =
                data.headers().stream().filter(header -> !header.isEmpty()).toList();
        if (!headers.equals(column.getItems())) {
            column.getItems().setAll(headers);
        }
        Filter now = state.settings().orDefault(CommonOptions.WHERE);
        if (!now.equals(filter)) {
            filter = now;
            conditions
                    .getChildren()
                    .setAll(now.conditions().stream().map(this::row).toList());
        }
        Widgets.show(conditions, !now.isEmpty());
    }

    private Node row(Filter.Condition condition) {
        Runnable remove = () -> write.accept(new Filter(filter.conditions().stream()
                        .filter(other -> !other.equals(condition))
                        .toList())
                .written());
        return Widgets.styled(
                Widgets.row(
                        4,
                        Widgets.paragraph(language.say(condition.label())),
                        Widgets.spacer(),
                        Widgets.named("filter-remove", Widgets.tool(Feather.X, language.say("filter.remove"), remove))),
                "note",
                "info",
                "condition");
    }

    private void edit(boolean editing) {
        Widgets.show(form, editing);
        Widgets.show(start, !editing);
        (editing ? column : start).requestFocus();
    }

    private void offerValues() {

        int index = column.getValue() == null ? -1 : data.headers().indexOf(column.getValue());
        boolean few = index >= 0
                && data.cells(index) instanceof TextCells texts
                && texts.distinct().size() <= MOST_VALUES_OFFERED;
        value.getItems()
                .setAll(
                        few
                                ? data.labels(index).all().stream()
                                        .map(Labels.Label::name)
                                        .filter(name -> !name.isEmpty())
                                        .sorted()
                                        .toList()
                                : List.of());
        value.getEditor().clear();
    }

    private void add() {
        if (column.getValue() != null) {
            var condition = new Filter.Condition(
                    column.getValue(),
                    comparison.getValue(),
                    value.getEditor().getText().strip());
            write.accept(new Filter(Stream.concat(filter.conditions().stream(), Stream.of(condition))
                            .distinct()
                            .toList())
                    .written());
            edit(false);
        }
    }
}
