package org.fiable.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fiable.text.InputException;
import org.jspecify.annotations.Nullable;

/** Writes one file, so that a crash or a full disk leaves the old one whole. {@link Outputs} writes several. */
public final class SafeFile {
    private static final ThreadLocal<@Nullable List<Content>> COLLECTED = new ThreadLocal<>();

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
        List<Content> collected = COLLECTED.get();
        if (collected == null) {
            Outputs.file(file, content).write(List.of());
        } else {
            collected.add(content);
        }
    }

    /** What a save that calls {@link #write} once would write, so that it can go with other outputs. Nothing is written. */
    public static Content contentOf(Runnable save) {
        List<Content> collected = new ArrayList<>();
        COLLECTED.set(collected);
        try {
            save.run();
        } finally {
            COLLECTED.remove();
        }
        if (collected.size() != 1) {
            throw new IllegalStateException("One write was expected, not " + collected.size());
        }
        return collected.get(0);
    }

    public static void makeFolder(Path folder) {
        Outputs.folder(folder).write(List.of());
    }
}
