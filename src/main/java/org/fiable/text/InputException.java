package org.fiable.text;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** A fault in what the user gave, with the place to mend it: a row of the table, an option, both or neither. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Text text;
    private final transient Optional<Text> withFlags;
    private final int row;
    private final String option;

    public InputException(Text text) {
        this(text, Optional.empty(), -1, "");
    }

    private InputException(Text text, Optional<Text> withFlags, int row, String option) {
        this.withFlags = withFlags;
        this.text = text;
        this.row = row;
        this.option = option;
    }

    public static InputException of(String key, Object... arguments) {
        return new InputException(Text.of(key, arguments));
    }

    public InputException atRow(int index) {
        return new InputException(text, withFlags, index, option);
    }

    public InputException forOption(String name) {
        return new InputException(text, withFlags, row, name);
    }

    /** The same fault, with more words around its own. */
    public InputException within(UnaryOperator<Text> wording) {
        return new InputException(wording.apply(text), withFlags.map(wording), row, option);
    }

    /** Marks it as the open questions of a table's reading, which the command line words with the flags that settle them. */
    public InputException answeredBy(Text questionsWithFlags) {
        return new InputException(text, Optional.of(questionsWithFlags), row, option);
    }

    /** The open questions with their flags; empty for any other fault. */
    public Optional<Text> questions() {
        return withFlags;
    }

    public Text text() {
        return text;
    }

    public OptionalInt row() {
        return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
    }

    public Optional<String> option() {
        return option.isEmpty() ? Optional.empty() : Optional.of(option);
    }

    @Override
    public String getMessage() {
        return Language.ENGLISH.say(text);
    }
}
