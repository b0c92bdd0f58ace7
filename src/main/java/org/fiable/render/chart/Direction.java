package org.fiable.render.chart;

import java.text.Bidi;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The order of text that runs, wholly or partly, from right to left. See Unicode Standard Annex 9. */
public final class Direction {
    private static final String LEFT_TO_RIGHT_MARK = Character.toString(0x200e);
    private static final String RIGHT_TO_LEFT_EMBEDDING = Character.toString(0x202b);
    private static final String END_OF_EMBEDDING = Character.toString(0x202c);
    private static final Pattern END_OF_A_NAME = Pattern.compile("[:,;·] | [(·–]");
    private static final String OPENING = "([{<«";
    private static final String CLOSING = ")]}>»";

    private Direction() {}

    public static boolean isMixedOrReversed(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /**
     * A sentence of a report runs from left to right even if it starts with an Arabic name, and the numbers that follow
     * the name are no part of it. Invisible marks say so. Text that is mostly in such a script runs its way.
     */
    public static String marked(String text) {
        if (!isMixedOrReversed(text)) {
            return text;
        }
        long reversed = text.codePoints().filter(Direction::isReversed).count();
        long letters = text.codePoints().filter(Character::isLetter).count();
        return LEFT_TO_RIGHT_MARK
                + (2 * reversed > letters
                        ? RIGHT_TO_LEFT_EMBEDDING + text + END_OF_EMBEDDING
                        : END_OF_A_NAME.matcher(text).replaceAll(LEFT_TO_RIGHT_MARK + "$0"));
    }

    /** The characters as they stand on the page, from the left, without the invisible marks. */
    public static String visual(String text) {
        var bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        byte[] levels = new byte[bidi.getRunCount()];
        String[] runs = new String[levels.length];
        IntStream.range(0, runs.length).forEach(i -> {
            levels[i] = (byte) bidi.getRunLevel(i);
            String run = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            runs[i] = levels[i] % 2 == 0 ? run : mirrored(run);
        });
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs).replaceAll("\\p{Cf}", "");
    }

    private static String mirrored(String run) {
        var turned = new StringBuilder(run).reverse();
        for (int i = 0; i < turned.length(); i++) {
            int bracket = (OPENING + CLOSING).indexOf(turned.charAt(i));
            if (bracket >= 0) {
                turned.setCharAt(i, (CLOSING + OPENING).charAt(bracket));
            }
        }
        return turned.toString();
    }

    private static boolean isReversed(int point) {
        byte direction = Character.getDirectionality(point);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
