package org.fiable.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.fiable.text.InputException;

/** Writes one file, so that a crash or a full disk leaves the old one whole. {@link Outputs} writes several. */
public final class SafeFile {
    private SafeFile() {}

    /** What to write. It may close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Replaces the file whole, or leaves it as it was.
     *
     * @throws InputException naming the file and the cause, if it cannot be written
     */
    public static void write(Path file, Content content) {
        Outputs.file(file, content).write(List.of());
    }

    public static void makeFolder(Path folder) {
        Outputs.folder(folder).write(List.of());
    }
}
