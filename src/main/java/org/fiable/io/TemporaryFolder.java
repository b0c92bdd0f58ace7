package org.fiable.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.fiable.text.Text;

/** The folder where Java unpacks fonts and native libraries. Its own errors do not say when that is what failed. */
public final class TemporaryFolder {
    /** About the size of a font. */
    private static final int TRIAL_BYTES = 1 << 20;

    private TemporaryFolder() {}

    /** Why it cannot be used, found by trying; empty if it can. */
    public static Optional<Text> trouble() {
        String folder = System.getProperty("java.io.tmpdir");
        try {
            Path trial = Files.createTempFile(Path.of(folder), "fiable", null);
            try {
                Files.write(trial, new byte[TRIAL_BYTES]);
            } finally {
                Files.delete(trial);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(Text.of("trouble.temporary", folder, FileTrouble.of(e)));
        }
    }
}
