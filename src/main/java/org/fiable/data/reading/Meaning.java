package org.fiable.data.reading;

import java.util.Arrays;
import java.util.Optional;
import org.fiable.text.Text;

/** What a label of the status or cause column says of its row. */
public enum Meaning {
    /** The unit failed, and the label is the failure mode. */
    FAILED("F"),
    /** It is still in service. In a log, its observation ends here. */
    WORKING("S"),
    /** It was taken out unfailed: a suspension that needs no spare. */
    REMOVED(""),
    /** It began new here. */
    INSTALLED(""),
    /** The row is no event. */
    IGNORED(""),
    /** It failed before the row's time. */
    LEFT("L"),
    /** It failed between the row's two limits. */
    INTERVAL("I");

    private final String letter;

    Meaning(String letter) {
        this.letter = letter;
    }

    /** The label that needs no explaining; empty if there is none. */
    public String letter() {
        return letter;
    }

    public static Optional<Meaning> ofLetter(String label) {
        return Arrays.stream(values())
                .filter(meaning -> !label.isEmpty() && meaning.letter.equals(label))
                .findFirst();
    }

    public boolean isFailure() {
        return this == FAILED || this == LEFT || this == INTERVAL;
    }

    public Text label() {
        return Text.named("meaning", this);
    }
}
