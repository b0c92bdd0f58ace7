package org.fiable.render.chart;

import java.awt.Font;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fiable.text.Text;

/** Makes text fit to draw, and remembers the characters that no font has. */
public final class Glyphs {
    private static final int MOST_NAMED = 12;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final Set<Integer> missing = new LinkedHashSet<>();

    /** The text, with a character that no font has written as its code point, so that names stay distinct. */
    public String printable(String text, Font wanted) {
        String plain = plain(text);
        if (wanted.canDisplayUpTo(plain) < 0) {
            return plain;
        }
        Font best = Typefaces.fontFor(wanted, plain);
        var shown = new StringBuilder();
        plain.codePoints().forEach(point -> {
            if (Typefaces.draws(best, point)) {
                shown.appendCodePoint(point);
            } else {
                missing.add(point);
                shown.append('[').append(number(point)).append(']');
            }
        });
        return shown.toString();
    }

    /** Names the characters that were replaced, if any were. */
    public Optional<Text> note() {
        String named = missing.stream()
                .limit(MOST_NAMED)
                .map(point -> Character.toString(point) + " (" + number(point) + ")")
                .collect(Collectors.joining(", ", "", missing.size() > MOST_NAMED ? ", …" : ""));
        return missing.isEmpty() ? Optional.empty() : Optional.of(Text.of("export.missing_glyphs", named));
    }

    /** The text with its accents composed, and spaces for its control characters. */
    public static String plain(String text) {
        return CONTROL.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ");
    }

    private static String number(int point) {
        return String.format(Locale.ROOT, "U+%04X", point);
    }
}
