package org.fiable.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** One write of several files. Each is made beside its place, and then all take their places or none does. */
final class Transaction implements Closeable {
    private final Scratch scratch = new Scratch();
    private final List<Path> folders = new ArrayList<>();
    private final List<Staged> staged = new ArrayList<>();
    private boolean streamed;

    private record Staged(Destination destination, Replacement replacement) {}

    void makeFolder(Destination folder) {
        attempt(folder, () -> {
            Path real = RealPaths.of(folder.path());
            scratch.makeFolder(real);
            folders.add(real);
        });
    }

    void stage(Destination file, SafeFile.Content content) {
        attempt(file, () -> staged.add(new Staged(file, new Replacement(RealPaths.of(file.path()), content, scratch))));
    }

    /** What goes into a pipe or a device cannot be taken back. */
    void stream(Destination pipe, SafeFile.Content content) {
        attempt(pipe, () -> {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(pipe.path(), StandardOpenOption.WRITE))) {
                streamed = true;
                content.writeTo(out);
            }
        });
    }

    void commit() {
        if (staged.isEmpty()) {
            folders.forEach(scratch::keep);
            return;
        }
        attempt(
                staged.get(0).destination,
                () -> Scratch.uninterrupted(() -> {
                    for (int i = 0; i < staged.size(); i++) {
                        commit(i);
                    }
                    folders.forEach(scratch::keep);
                }));
    }

    private void commit(int index) {
        Staged next = staged.get(index);
        // Where the disk ignores case, two names that were both free may turn out to be one.
        if (next.replacement.isForestalled()) {
            for (Staged earlier : staged.subList(0, index)) {
                if (RealPaths.same(earlier.replacement.file(), next.replacement.file())) {
                    throw abandon(next.destination, Destinations.sameAs(earlier.destination));
                }
            }
        }
        attempt(next.destination, () -> next.replacement.commit(index == staged.size() - 1));
    }

    private void attempt(Destination destination, Scratch.Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw abandon(destination, FileTrouble.of(e));
        } catch (UncheckedIOException e) {
            throw abandon(destination, FileTrouble.of(Objects.requireNonNull(e.getCause())));
        }
    }

    /** Goes back, and says how far that worked. */
    private InputException abandon(Destination destination, Text cause) {
        List<Text> words = new ArrayList<>(List.of(destination.unwritten(cause)));
        for (Staged one : staged) {
            try {
                one.replacement.undo();
            } catch (IOException e) {
                String name = one.destination.path().toString();
                words.add(one.replacement
                        .rescue()
                        .map(copy -> Text.of("trouble.not_restored", name, copy.toString()))
                        .orElse(Text.of("trouble.not_removed", name)));
            }
        }
        return words.size() == 1 && !streamed ? destination.refusal(cause) : destination.fault(Text.join(" ", words));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
