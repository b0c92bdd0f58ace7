package org.fiable.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Under an ASCII locale Java blanks out the accents of its arguments. Linux still has the bytes that were typed. */
final class Arguments {
    private static final char LOST = 0xfffd;

    private Arguments() {}

    static String[] restored(String[] given) {
        if (Arrays.stream(given).allMatch(argument -> argument.indexOf(LOST) < 0)) {
            return given;
        }
        String[] typed;
        try {
            typed = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
        } catch (IOException notLinux) {
            return given;
        }
        String[] restored = given.clone();
        // Java's own options come first, and the last argument is followed by a separator too.
        int first = typed.length - 1 - given.length;
        for (int i = 0; first >= 0 && i < given.length; i++) {
            if (given[i].indexOf(LOST) >= 0 && ascii(given[i]).equals(ascii(typed[first + i]))) {
                restored[i] = typed[first + i];
            }
        }
        return restored;
    }

    private static String ascii(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
