package org.fiable.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Locale;
import java.util.Objects;
import org.fiable.text.Text;

/** Says in plain words why a file could not be read or written. */
public final class FileTrouble {
    private FileTrouble() {}

    public static Text of(IOException trouble) {
        if (trouble instanceof NoSuchFileException) {
            return Text.of("trouble.missing");
        }
        if (trouble instanceof AccessDeniedException) {
            return Text.of("trouble.denied");
        }
        if (trouble instanceof FileAlreadyExistsException || trouble instanceof NotDirectoryException) {
            return Text.of("trouble.not_a_folder");
        }
        if (trouble instanceof FileSystemLoopException) {
            return Text.of("trouble.loop");
        }
        if (trouble instanceof InterruptedIOException) {
            return Text.of("trouble.stopped");
        }
        String reason = Objects.toString(
                trouble instanceof FileSystemException known ? known.getReason() : trouble.getMessage(),
                trouble.toString());
        String lower = reason.toLowerCase(Locale.ROOT);
        if (lower.contains("no space") || lower.contains("not enough space") || lower.contains("quota")) {
            return Text.of("trouble.full");
        }
        return lower.contains("read-only") ? Text.of("trouble.denied") : Text.of("trouble.other", reason);
    }
}
