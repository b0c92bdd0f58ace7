package org.fiable.report;

import java.util.Map;
import java.util.Optional;
import org.fiable.text.Text;

/**
 * Something that the reader must know beside the numbers.
 *
 * @param code a fixed name for programs, such as {@code no_estimate}
 */
public record Note(Level level, String code, Text text, Optional<Remedy> remedy) {

    /** The code of the notes that say how a file was read. */
    public static final String READING = "reading";

    /** The code of the warnings that the reading may be wrong. */
    public static final String DOUBT = "reading_doubt";

    /** The code of the notes that list the spellings read as one label. */
    public static final String MERGED = "labels_merged";

    /** The code of the note that says which rows a filter keeps. */
    public static final String FILTERED = "filtered";

    /** How much the note matters, gravest first. */
    public enum Level {
        WARNING,
        INFO
    }

    /**
     * A change that acts on the note: an analysis to run, and options to set on it.
     *
     * @param beside the name of a new analysis to make the change in, so that the present one stays
     */
    public record Remedy(Text label, String analysis, Map<String, String> settings, Optional<Text> beside) {
        public Remedy(Text label, String analysis, Map<String, String> settings) {
            this(label, analysis, settings, Optional.empty());
        }
    }

    public static Note warning(String code, Text text) {
        return new Note(Level.WARNING, code, text, Optional.empty());
    }

    public static Note info(String code, Text text) {
        return new Note(Level.INFO, code, text, Optional.empty());
    }

    public Note offering(Remedy offer) {
        return new Note(level, code, text, Optional.of(offer));
    }
}
