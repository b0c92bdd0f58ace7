package org.fiable.io;

import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/**
 * New content that lies whole beside its file, ready to take its place and to give it back.
 *
 * <p>It usually takes the file's name, in one step. Where that would lose an owner or a hard link, it is copied into
 * the old file, and holds the name only meanwhile, so that the name never leads to half a file.
 */
final class Replacement {
    private final Path file;
    private final Path fresh;
    private final Path aside;
    private final Scratch scratch;
    private final boolean existed;
    private Optional<Path> backup = Optional.empty();
    private boolean inPlace;
    private boolean touched;

    /** @param file a real path */
    Replacement(Path file, SafeFile.Content content, Scratch scratch) throws IOException {
        this.file = file;
        this.scratch = scratch;
        fresh = scratch.beside(file);
        aside = scratch.beside(file);
        existed = Files.exists(file);
        Scratch.uninterrupted(() -> {
            if (existed) {
                Ownership.imitate(file, fresh);
            } else {
                Files.createFile(fresh);
            }
        });
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(fresh, WRITE, TRUNCATE_EXISTING))) {
            content.writeTo(out);
        }
        force(fresh);
    }

    Path file() {
        return file;
    }

    /** Whether a file has come to have this name since the content was written. */
    boolean isForestalled() {
        return !existed && Files.exists(file);
    }

    /** @param last whether nothing can fail after this, so that there is no need of a way back */
    void commit(boolean last) throws IOException {
        inPlace = Files.exists(file) && !Ownership.canStandIn(file, fresh) && Files.isReadable(file);
        if (inPlace) {
            copyIn();
            return;
        }
        if (Files.exists(file) && !last) {
            backup = Optional.of(link(aside) ? aside : copy());
        }
        rename(fresh, file);
        touched = true;
    }

    private void copyIn() throws IOException {
        backup = Optional.of(copy());
        if (Ownership.canRenameOver(file, fresh) && link(aside)) {
            rename(fresh, file);
            touched = true;
            pour(file, aside);
            rename(aside, file);
        } else {
            touched = true;
            pour(fresh, file);
        }
    }

    /** Puts back what there was, after a commit that was whole, partial or never begun. */
    void undo() throws IOException {
        if (!touched) {
            return;
        }
        if (backup.isEmpty()) {
            Files.delete(file);
        } else if (!inPlace) {
            rename(backup.get(), file);
        } else if (Files.exists(aside)) {
            pour(backup.get(), aside);
            rename(aside, file);
        } else {
            pour(backup.get(), file);
        }
    }

    /** Where the old content is, once it could not be put back. It is left there. */
    Optional<Path> rescue() {
        backup.ifPresent(scratch::keep);
        return backup;
    }

    private Path copy() throws IOException {
        Path copy = scratch.rescueBeside(file);
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        force(copy);
        return copy;
    }

    private boolean link(Path name) {
        try {
            Files.createLink(name, file);
            return true;
        } catch (IOException | UnsupportedOperationException noLinksHere) {
            return false;
        }
    }

    /** The old blocks are written over and not given up first, so that a full disk cannot stop the way back. */
    private static void pour(Path from, Path into) throws IOException {
        try (var channel = FileChannel.open(into, WRITE)) {
            channel.truncate(Files.copy(from, Channels.newOutputStream(channel)));
            channel.force(true);
        }
    }

    private static void force(Path path) throws IOException {
        try (var channel = FileChannel.open(path, WRITE)) {
            channel.force(true);
        }
    }

    private static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
}
