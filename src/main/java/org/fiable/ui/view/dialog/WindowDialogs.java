package org.fiable.ui.view.dialog;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.fiable.analysis.Option;
import org.fiable.data.Dataset;
import org.fiable.render.chart.PictureSize;
import org.fiable.report.Chart;
import org.fiable.study.PlotEdit;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Product;
import org.fiable.text.Text;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.model.ImportModel;
import org.fiable.ui.model.Manual;
import org.fiable.ui.model.Preferences;
import org.fiable.ui.view.Look;
import org.fiable.ui.view.Widgets;
import org.fiable.ui.view.help.HelpWindow;

/** The dialogs, on the screen. */
public record WindowDialogs(Window owner, Language language, Preferences preferences, Choosers choosers)
        implements Dialogs {
    private static final int WIDTH = 460;
    private static final int ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 8;

    @Override
    public Closing askToSave(String name) {
        return choose(
                        Text.of("dialog.save_changes", name),
                        Text.of("dialog.else_lost"),
                        Map.of(
                                button("menu.save", ButtonData.YES), Closing.SAVE,
                                button("dialog.dont_save", ButtonData.NO), Closing.DISCARD))
                .orElse(Closing.CANCEL);
    }

    @Override
    public Conflict askAboutChanged(Path file) {
        Text title = Text.of("dialog.changed_on_disk", String.valueOf(file.getFileName()));
        Map<ButtonType, Conflict> answers = Map.of(
                button("menu.save_as", ButtonData.YES), Conflict.SAVE_AS,
                button("dialog.replace_it", ButtonData.NO), Conflict.REPLACE);
        return choose(title, Text.of("dialog.changed_by_another"), answers).orElse(Conflict.CANCEL);
    }

    /** Empty if the user cancels. The button that says yes comes first, whatever the order of the map. */
    private <T> Optional<T> choose(Text title, Text message, Map<ButtonType, T> answers) {
        ButtonType[] buttons = Stream.concat(
                        answers.keySet().stream()
                                .sorted(Comparator.comparing(type -> type.getButtonData() != ButtonData.YES)),
                        Stream.of(cancel()))
                .toArray(ButtonType[]::new);
        return dialog(title, words(message), buttons).showAndWait().map(answers::get);
    }

    @Override
    public boolean askToReplace(Path folder, List<Path> files) {
        var names = Widgets.named(
                "replaced",
                new ListView<>(FXCollections.observableArrayList(files.stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .toList())));
        names.setAccessibleText(language.say("dialog.replace_files", files.size()));
        names.setFixedCellSize(ROW_HEIGHT);
        names.setPrefHeight(Math.min(files.size(), MOST_ROWS) * ROW_HEIGHT + 4);
        ButtonType cancel = cancel();
        ButtonType replace = button("dialog.replace_it", ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(
                Text.of("dialog.replace_files", files.size()),
                new VBox(8, words(Text.of("dialog.in_folder", files.size(), folder.toString())), names),
                replace,
                cancel);
        // Enter, pressed once too often in the folder chooser, must not replace anything.
        ((Button) dialog.getDialogPane().lookupButton(replace)).setDefaultButton(false);
        Platform.runLater(dialog.getDialogPane().lookupButton(cancel)::requestFocus);
        return accepted(dialog);
    }

    @Override
    public boolean confirm(Text question, Text action) {
        return accepted(
                dialog(action, words(question), new ButtonType(language.say(action), ButtonData.OK_DONE), cancel()));
    }

    @Override
    public Optional<String> askText(Text title, String current) {
        var field = Widgets.named("answer", new TextField(current));
        field.setAccessibleText(language.say(title));

        return accepted(dialog(title, new VBox(field), button("dialog.ok", ButtonData.OK_DONE), cancel()))
                ? Optional.of(field.getText())
                : Optional.empty();
    }

    @Override
    public Optional<Dataset> preview(ImportModel file) {
        ButtonType open = button("import.open", ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                dialog(Text.of("import.title", file.name()), new ImportPreview(file, language), open, cancel());
        dialog.getDialogPane().setPrefWidth(860);
        dialog.setResizable(true);
        withHelp(dialog, Manual.READING);
        dialog.getDialogPane()
                .lookupButton(open)
                .disableProperty()
                .bind(file.reading()
                        .or(Bindings.createBooleanBinding(
                                () -> file.attempt().get().data().isEmpty(), file.attempt())));
        return accepted(dialog) ? file.attempt().get().data() : Optional.empty();
    }

    @Override
    public Optional<PictureSize> askSize() {
        var size = Widgets.named(
                "size",
                new ComboBox<>(FXCollections.observableArrayList(
                        "1000x700", PictureSize.USUAL.toString(), "1920x1080", "3200x2200")));
        size.setEditable(true);
        size.setValue(preferences.text("picture").orElse(PictureSize.USUAL.toString()));
        Label reason = Widgets.paragraph("", "hint");
        reason.setMinHeight(32);
        ButtonType go = button("dialog.export", ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(
                Text.of("dialog.pictures"),
                new VBox(8, new Form(language).row("dialog.size", size), reason),
                go,
                cancel());
        Widgets.follow(size.getEditor().textProperty(), text -> {
            try {
                PictureSize.parse(text);
                reason.setText("");
            } catch (InputException e) {
                reason.setText(language.say(e.text()));
            }
            dialog.getDialogPane().lookupButton(go).setDisable(!reason.getText().isEmpty());
        });
        dialog.setOnShown(event -> Platform.runLater(() -> {
            size.requestFocus();
            size.getEditor().selectAll();
        }));
        Optional<PictureSize> chosen = accepted(dialog)
                ? Optional.of(PictureSize.parse(size.getEditor().getText()))
                : Optional.empty();
        chosen.ifPresent(picked -> preferences.put("picture", picked));
        return chosen;
    }

    @Override
    public Optional<PdfChoice> askPdf(PdfOffer offer) {
        var form = new ReportForm(language, offer, choosers);
        Dialog<ButtonType> dialog =
                dialog(Text.of("dialog.pdf"), form, button("dialog.export", ButtonData.OK_DONE), cancel());
        dialog.getDialogPane().setPrefWidth(900);
        withHelp(dialog, Manual.REPORTS);
        return accepted(dialog) ? Optional.of(form.choice()) : Optional.empty();
    }

    @Override
    public Optional<PlotEdit> editPlot(Chart chart, PlotEdit current) {
        var form = new PlotForm(language, chart, current);
        ButtonType ok = button("dialog.ok", ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(Text.of("results.edit_plot"), form, ok, cancel());
        dialog.getDialogPane().lookupButton(ok).disableProperty().bind(form.faulty());
        aside(dialog, button("dialog.reset", ButtonData.LEFT), form::clear);
        return accepted(dialog) ? Optional.of(form.edit()) : Optional.empty();
    }

    @Override
    public void help(String topic) {
        HelpWindow.show(owner, language, topic);
    }

    private void withHelp(Dialog<ButtonType> dialog, String topic) {
        aside(
                dialog,
                button("dialog.help", ButtonData.HELP),
                () -> HelpWindow.show(dialog.getDialogPane().getScene().getWindow(), language, topic));
    }

    /** Adds a button that leaves the dialog open. */
    private static void aside(Dialog<ButtonType> dialog, ButtonType type, Runnable action) {
        add(dialog.getDialogPane(), type).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    private static Node add(DialogPane pane, ButtonType type) {
        pane.getButtonTypes().add(type);
        Node button = pane.lookupButton(type);
        // Buttons as wide as the longest label would not all fit.
        ButtonBar.setButtonUniformSize(button, false);
        return Widgets.named("dialog-" + Option.id(type.getButtonData()), button);
    }

    @Override
    public void tell(Text title, Text message) {
        dialog(title, words(message), button("dialog.ok", ButtonData.CANCEL_CLOSE))
                .show();
    }

    @Override
    public void report(Text title, Throwable trouble) {
        if (trouble instanceof InputException input) {
            tell(title, input.text());
            return;
        }
        var trace = new StringWriter().append(Product.nameAndVersion()).append('\n');
        trouble.printStackTrace(new PrintWriter(trace, true));
        var details = new TextArea(trace.toString());
        details.setEditable(false);
        details.setAccessibleText(language.say("dialog.details"));
        details.setPrefRowCount(8);
        dialog(
                        title,
                        new VBox(
                                10,
                                words(Text.of("dialog.our_fault")),
                                details,
                                Widgets.button(
                                        language.say("dialog.copy_details"), () -> Widgets.copy(details.getText()))),
                        button("dialog.ok", ButtonData.CANCEL_CLOSE))
                .show();
    }

    private Node words(Text message) {
        return Widgets.named("message", Widgets.paragraph(language.say(message)));
    }

    private ButtonType button(String key, ButtonData data) {
        return new ButtonType(language.say(key), data);
    }

    private ButtonType cancel() {
        return button("dialog.cancel", ButtonData.CANCEL_CLOSE);
    }

    private static boolean accepted(Dialog<ButtonType> dialog) {
        return dialog.showAndWait()
                .filter(answer -> answer.getButtonData() == ButtonData.OK_DONE)
                .isPresent();
    }

    private Dialog<ButtonType> dialog(Text title, Node content, ButtonType... buttons) {
        var dialog = new Dialog<ButtonType>();
        String heading = language.say(title).replace("…", "");
        dialog.initOwner(owner);
        dialog.setTitle("Fiable");
        DialogPane pane = dialog.getDialogPane();
        pane.getStylesheets().add(Look.styleSheet());
        pane.setContent(Widgets.styled(
                new VBox(12, Widgets.paragraph(heading, "dialog-title"), Widgets.grown(content)), "content"));
        Optional.ofNullable(content.lookup("TextField")).ifPresent(field -> Platform.runLater(field::requestFocus));
        pane.setPrefWidth(WIDTH);
        pane.setMinHeight(Region.USE_PREF_SIZE);
        Arrays.stream(buttons).forEach(type -> add(pane, type));
        dialog.setOnShowing(event -> {
            MaximisedOwner.of(owner).blocked();
            DialogPlacement.hold(pane, owner);
        });
        dialog.setOnHidden(event -> MaximisedOwner.of(owner).released());
        return dialog;
    }
}
