package org.fiable.ui.view.options;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import org.fiable.study.FitChoices;
import org.fiable.study.Study;
import org.fiable.text.Language;
import org.fiable.ui.view.Widgets;

/** Examples of laws and the study's fits, to choose from rather than type. */
public final class LawMenu extends MenuButton {
    /** The fits are looked for only when the menu opens. */
    public LawMenu(Language language, List<String> examples, Supplier<Study> study, Consumer<String> choose) {
        super(language.say("diagram.choose"));
        getStyleClass().add(Styles.SMALL);
        setMinWidth(USE_PREF_SIZE);
        Consumer<Stream<String>> fill = texts -> getItems()
                .setAll(texts.map(text -> Widgets.item(text, () -> choose.accept(text)))
                        .toList());
        fill.accept(examples.stream());
        setOnShowing(event -> fill.accept(Stream.concat(examples.stream(), FitChoices.of(study.get()).stream())));
    }
}
