package org.fiable.data.notation;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Compares what people type, whatever its case, accents and punctuation. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern INNER_CAPITAL = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Words() {}

    /** The first of some names that differs from this one in case and accents at most. */
    public static Optional<String> among(String name, Collection<String> names) {
        return names.stream().filter(other -> fold(other).equals(fold(name))).findFirst();
    }

    /** Lower case, without accents, with single spaces between words. */
    public static String fold(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return foldAny(text);
            }
        }
        return foldAscii(text);
    }

    /** Every header and label is folded many times, which patterns would make the slowest part of a short command. */
    private static String foldAscii(String text) {
        var folded = new StringBuilder(text.length());
        boolean parted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c)) {
                parted = true;
                continue;
            }
            parted |= i >= 2
                    && i + 1 < text.length()
                    && Character.isUpperCase(c)
                    && Character.isLowerCase(text.charAt(i - 2))
                    && Character.isLowerCase(text.charAt(i - 1))
                    && Character.isLowerCase(text.charAt(i + 1));
            folded.append(parted && !folded.isEmpty() ? " " : "").append(Character.toLowerCase(c));
            parted = false;
        }
        return folded.toString();
    }

    static String foldAny(String text) {
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        String parted = INNER_CAPITAL.matcher(bare).replaceAll(" ").toLowerCase(Locale.ROOT);
        return BETWEEN_WORDS.matcher(parted).replaceAll(" ").strip();
    }

    /** Without spaces at either end, those that cannot be seen included. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** A set of phrases, given folded and between commas. */
    public static Set<String> set(String phrases) {
        return Set.of(phrases.split(", "));
    }

    /** A cell as a message quotes it: on one line, and short. */
    public static String excerpt(String text) {
        String line = text.replaceAll("\\p{Cc}", " ");
        return line.codePointCount(0, line.length()) <= 60
                ? line
                : line.substring(0, line.offsetByCodePoints(0, 57)) + "…";
    }

    /** Some labels in quotes, and a sign of any more. */
    public static Text some(List<String> labels, int most) {
        return Text.some(
                labels.stream()
                        .limit(most + 1L)
                        .map(label -> label.isEmpty() ? Text.of("label.blank") : Text.of("quoted", excerpt(label)))
                        .toList(),
                most);
    }

    /** As it would be typed after a flag, in quotes if a shell needs them. */
    public static String argument(String text) {
        return text.matches("[\\p{L}\\p{N}_=./:-]+") ? text : text.contains("'") ? '"' + text + '"' : "'" + text + "'";
    }

    /** The name of a constant on the command line and in a study file. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String ids(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Words::id).collect(Collectors.joining(", "));
    }

    /** The constant with this name, in any letter case. */
    public static <E extends Enum<E>> Optional<E> constant(E[] all, String id) {
        return Arrays.stream(all)
                .filter(one -> id(one).equalsIgnoreCase(id.strip().replace('_', '-')))
                .findFirst();
    }

    /** The constant that a flag's value names, or else an {@link InputException} that lists the choices. */
    public static <E extends Enum<E>> E choice(String flag, E[] all, String text) {
        return constant(all, text).orElseThrow(() -> InputException.of("choice.one_of", flag, text, ids(all)));
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff));
    }
}
