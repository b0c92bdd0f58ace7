package org.fiable.ui.view.dialog;

import atlantafx.base.theme.Styles;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fiable.analysis.Option;
import org.fiable.render.pdf.Logo;
import org.fiable.report.PageSetup;
import org.fiable.report.Section;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.controller.Dialogs;
import org.fiable.ui.view.Widgets;

/** What goes in a PDF: its cover and how much it holds, beside a preview. */
final class ReportForm extends HBox {
    private final Language language;
    private final PageSetup before;
    private final TextField title;
    private final TextField author;
    private final ComboBox<PageSetup.Paper> paper;
    private final StringProperty logo;
    private final Map<Section.Heading, CheckBox> sections = new LinkedHashMap<>();
    private final CheckBox working;
    private final CheckBox whole;
    private final ObjectProperty<PageSetup.Detail> detail;
    private Optional<Path> logoFile = Optional.empty();

    ReportForm(Language language, Dialogs.PdfOffer offer, Dialogs.Choosers choosers) {
        super(20);
        this.language = language;
        before = offer.setup();
        title = Widgets.named("pdf-title", new TextField(before.title()));
        title.setPromptText(language.say("dialog.own_title"));
        author = Widgets.named("pdf-author", new TextField(before.author()));
        paper = Widgets.named(
                "pdf-paper",
                Widgets.chooser(List.of(PageSetup.Paper.values()), size -> language.say(Text.named("paper", size))));
        paper.setValue(before.paper());
        logo = new SimpleStringProperty(before.logo());
        working = Widgets.named("pdf-working", new CheckBox(language.say("dialog.working")));
        whole = Widgets.named("pdf-whole", new CheckBox(language.say("dialog.whole_study")));
        Widgets.show(whole, offer.several());
        whole.setSelected(offer.several());
        detail = new SimpleObjectProperty<>(before.detail());
        Label reason = Widgets.named("logo-reason", Widgets.paragraph("", "hint", "danger"));
        Label meaning = Widgets.paragraph("", "hint");
        Node boxes = boxes(offer.sections());
        Widgets.follow(detail, level -> {
            meaning.setText(language.say(Text.named("detail.help", level)));
            boxes.setVisible(level == PageSetup.Detail.FULL);
        });
        var choices = new VBox(
                10,
                new Form(language)
                        .row("dialog.title", title)
                        .row("dialog.author", author)
                        .row("dialog.paper", paper)
                        .row("dialog.logo", logoRow(choosers, reason)),
                whole,
                working,
                levels(),
                meaning,
                boxes);
        var preview = new ReportPreview(language, offer.previews(), this::choice);
        getChildren().addAll(Widgets.grown(choices), preview);
        Stream.concat(
                        Stream.of(title.textProperty(), author.textProperty(), paper.valueProperty(), logo, detail),
                        Stream.concat(Stream.of(whole, working), sections.values().stream())
                                .map(CheckBox::selectedProperty))
                .forEach(value -> value.addListener((observable, was, now) -> preview.refresh()));
        preview.refresh();
    }

    private Node levels() {
        var group = new ToggleGroup();
        HBox row = Widgets.row(18);
        for (PageSetup.Detail level : PageSetup.Detail.values()) {
            RadioButton button = Widgets.named(
                    "pdf-" + Option.id(level), new RadioButton(language.say(Text.named("detail", level))));
            button.setToggleGroup(group);
            button.setSelected(level == detail.get());
            button.selectedProperty().addListener((observable, was, on) -> detail.set(on ? level : detail.get()));
            row.getChildren().add(button);
        }
        return row;
    }

    Dialogs.PdfChoice choice() {
        Set<String> omitted = new HashSet<>(before.omitted());
        sections.keySet().forEach(heading -> omitted.remove(heading.id()));
        sections.entrySet().stream()
                .filter(entry -> !entry.getValue().isSelected())
                .forEach(entry -> omitted.add(entry.getKey().id()));
        return new Dialogs.PdfChoice(
                new PageSetup(title.getText(), author.getText(), paper.getValue(), logo.get(), detail.get(), omitted),
                whole.isSelected(),
                working.isSelected(),
                logoFile);
    }

    private Node logoRow(Dialogs.Choosers choosers, Label reason) {
        var preview = new ImageView();
        preview.setPreserveRatio(true);
        preview.setFitHeight(30);
        preview.setFitWidth(120);
        Button choose = Widgets.named(
                "pdf-logo",
                Widgets.button(
                        language.say("import.choose"),
                        () -> choosers.picture().ifPresent(file -> {
                            try {
                                logo.set(Logo.read(file));
                                logoFile = Optional.of(file);
                                reason.setText("");
                            } catch (InputException e) {
                                reason.setText(language.say(e.text()));
                            }
                            getScene().getWindow().sizeToScene();
                        }),
                        Styles.SMALL));
        Button remove = Widgets.button(language.say("dialog.remove"), () -> logo.set(""), Styles.SMALL, Styles.FLAT);
        Widgets.follow(logo, kept -> {
            Widgets.show(remove, !kept.isEmpty());
            Widgets.show(preview, !kept.isEmpty());
            preview.setImage(
                    kept.isEmpty()
                            ? null
                            : new Image(Base64.getMimeDecoder()
                                    .wrap(new ByteArrayInputStream(kept.getBytes(StandardCharsets.US_ASCII)))));
        });
        Widgets.follow(reason.textProperty(), text -> Widgets.show(reason, !text.isEmpty()));
        return new VBox(4, Widgets.row(10, preview, choose, remove), reason);
    }

    private Node boxes(List<Section.Heading> headings) {
        var grid = new GridPane(18, 7);
        int rows = (headings.size() + 1) / 2;
        for (Section.Heading heading : headings) {
            var box = Widgets.named("pdf-section-" + heading.id(), new CheckBox(language.say(heading.title())));
            box.setMnemonicParsing(false);
            box.setMinWidth(USE_PREF_SIZE);
            box.setSelected(!before.omitted().contains(heading.id()));
            grid.add(box, sections.size() / rows, sections.size() % rows);
            sections.put(heading, box);
        }
        return grid;
    }
}
