package org.fiable.io;

import java.nio.file.Path;
import java.util.Objects;

/** Names that come from files. */
public final class FileNames {
    private FileNames() {}

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return Objects.toString(file.getFileName(), "").replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
