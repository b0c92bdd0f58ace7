package org.fiable.ui.view.results;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.fiable.report.Finding;
import org.fiable.report.Report;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.view.Widgets;

/** A report's findings, one a line: the verdict in bold, its number, and its limits in lighter type. */
final class FindingsView extends VBox {
    private final Language language;
    private final GridPane lines = Widgets.named("findings", Widgets.styled(new GridPane(22, 5), "findings"));
    private final Label conclusion = Widgets.named("conclusion", Widgets.paragraph("", "conclusion"));
    private final ToggleButton inFull;

    FindingsView(Language language) {
        this.language = language;
        inFull = Widgets.named(
                "in-full",
                Widgets.styled(new ToggleButton(language.say("results.in_full")), Styles.SMALL, Styles.FLAT));
        inFull.setMinWidth(USE_PREF_SIZE);
        inFull.setTooltip(Widgets.tip(language.say("results.in_full.help")));
        inFull.setOnAction(event -> showConclusion());
        lines.setMinWidth(0);
        lines.setMinHeight(USE_PREF_SIZE);
        HBox top = Widgets.row(8, Widgets.grown(lines), inFull);
        top.setAlignment(Pos.TOP_LEFT);
        getChildren().addAll(top, conclusion);
        conclusion.setContextMenu(new ContextMenu(
                Widgets.item(language.say("menu.copy_conclusion"), () -> Widgets.copy(conclusion.getText()))));
    }

    void show(Report report) {
        conclusion.setText(language.say(Text.join(" ", report.conclusion())));
        lines.getChildren().clear();
        for (Finding finding : report.findings()) {
            Label verdict = Widgets.named(
                    "finding-" + finding.code(), Widgets.paragraph(language.say(finding.verdict()), "verdict"));
            var beside = new FlowPane(
                    7,
                    0,
                    Stream.of(
                                    Widgets.label(language.say(finding.support()), "support"),
                                    Widgets.label(language.say(finding.limits()), "limits"))
                            .filter(label -> !label.getText().isEmpty())
                            .toArray(Node[]::new));
            beside.setPrefWrapLength(120);
            GridPane.setHgrow(beside, Priority.ALWAYS);
            GridPane.setValignment(verdict, VPos.TOP);
            verdict.maxWidthProperty().bind(widthProperty().multiply(0.52));
            lines.addRow(lines.getRowCount(), verdict, beside);
        }
        Widgets.show(getChildren().get(0), !report.findings().isEmpty());
        showConclusion();
    }

    /** An analysis that has no findings leads with its conclusion. */
    private void showConclusion() {
        Widgets.show(conclusion, inFull.isSelected() || lines.getChildren().isEmpty());
    }
}
