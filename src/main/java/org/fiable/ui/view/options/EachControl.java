package org.fiable.ui.view.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.fiable.analysis.Option;
import org.fiable.data.notation.Words;
import org.fiable.text.Language;
import org.fiable.text.Text;
import org.fiable.ui.model.Workspace;
import org.fiable.ui.view.Widgets;

/** A field or a list of choices for each subject of an option, such as each stress. Several are shown under their names. */
final class EachControl extends VBox {
    private final Language language;
    private final Option.Each form;
    private final String id;
    private final String label;
    private final Consumer<String> write;
    private final List<Control> controls = new ArrayList<>();
    private final List<Supplier<String>> readers = new ArrayList<>();
    private final List<Consumer<String>> setters = new ArrayList<>();
    private List<Option.Subject> subjects = List.of();

    EachControl(Language language, Option.Each form, String id, Text label, Consumer<String> write) {
        super(4);
        this.language = language;
        this.form = form;
        this.id = id;
        this.label = language.say(label);
        this.write = write;
    }

    void show(Workspace.State state, String text) {
        List<Option.Subject> found = form.subjects().apply(state.data(), state.settings());
        List<Option.Subject> wanted = found.isEmpty() ? List.of(new Option.Subject(Text.empty(), "")) : found;
        if (!wanted.equals(subjects)) {
            subjects = wanted;
            build();
        }
        if (!joined().equals(text)) {
            List<String> parts = Option.Each.split(text, subjects.size());
            for (int i = 0; i < setters.size(); i++) {
                // The last control shows any values too many, so that they can be mended.
                int end = i == setters.size() - 1 ? parts.size() : i + 1;
                setters.get(i).accept(i < parts.size() ? String.join(";", parts.subList(i, end)) : "");
            }
        }
    }

    private void build() {
        controls.clear();
        readers.clear();
        setters.clear();
        getChildren().clear();
        for (Option.Subject subject : subjects) {
            Control control = form.choices().isEmpty() ? field() : list(subject);
            String name = language.say(subject.name());
            control.setId(id + "-" + readers.size());
            control.setAccessibleText(subjects.size() == 1 ? label : language.say("fault.in", label, name));
            control.setMaxWidth(Double.MAX_VALUE);
            control.setMinWidth(0);
            controls.add(control);
            getChildren().add(subjects.size() == 1 ? control : new VBox(1, Widgets.label(name, "hint"), control));
        }
    }

    /** The focus goes to the first value that is still wanted. */
    @Override
    public void requestFocus() {
        IntStream.range(0, controls.size())
                .filter(i -> readers.get(i).get().isEmpty()
                        && (form.choices().isEmpty()
                                || subjects.get(i).fallback().isEmpty()))
                .mapToObj(controls::get)
                .findFirst()
                .or(() -> controls.stream().findFirst())
                .ifPresent(Control::requestFocus);
    }

    private Control field() {
        var field = new TextField();
        field.setPrefColumnCount(6);
        field.textProperty().addListener((observable, before, text) -> write.accept(joined()));
        readers.add(() -> withoutThousands(field.getText().strip()));
        setters.add(field::setText);
        return field;
    }

    private String withoutThousands(String text) {
        return !language.numbers().hasDecimalComma() && text.matches("-?[1-9][0-9]{0,2}(,[0-9]{3})+(\\.[0-9]*)?")
                ? text.replace(",", "")
                : text;
    }

    /** With no choice made, it names what the subject gets by default, or asks for one. */
    private Control list(Option.Subject subject) {
        ComboBox<Option.Choice> box = Widgets.chooser(form.choices(), choice -> language.say(choice.label()));
        Optional<Option.Choice> fallback = choice(subject.fallback());
        var unchosen = new Option.Choice("", fallback.map(Option.Choice::label).orElse(Text.of("import.choose")));
        // Half of the pane is too narrow for the longest French name at full size.
        box.setStyle("-fx-font-size: 0.88em");
        box.setValue(unchosen);
        box.valueProperty().addListener((observable, before, choice) -> write.accept(joined()));
        readers.add(() -> box.getValue() == null ? "" : box.getValue().id());
        setters.add(text -> box.setValue(
                text.isEmpty() ? unchosen : choice(text).orElse(new Option.Choice(text, Text.literal(text)))));
        return box;
    }

    private Optional<Option.Choice> choice(String text) {
        return form.choices().stream()
                .filter(choice -> Words.fold(choice.id()).equals(Words.fold(text)))
                .findFirst();
    }

    private String joined() {
        List<String> parts = readers.stream().map(Supplier::get).toList();
        return parts.stream().allMatch(String::isEmpty) ? "" : String.join(";", parts);
    }
}
