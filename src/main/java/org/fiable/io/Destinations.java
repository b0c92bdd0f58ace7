package org.fiable.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** Checks outputs against the inputs, each other and the disk, and touches nothing. */
public final class Destinations {
    private final Collection<Path> inputs;
    private final Set<Path> folders = new HashSet<>();
    private final Map<Object, Destination> files = new HashMap<>();

    private Destinations(Collection<Path> inputs) {
        this.inputs = inputs;
    }

    /**
     * Passes if all can be written without the loss of an input or of one another.
     *
     * @throws InputException for the first that cannot
     */
    public static void check(List<Destination> all, Collection<Path> inputs) {
        var check = new Destinations(inputs);
        // Folders come first, since a file may go in one that is still to be made.
        Stream.concat(all.stream().filter(Destination::folder), all.stream().filter(one -> !one.folder()))
                .forEach(check::add);
    }

    private void add(Destination destination) {
        if (destination.path().toString().isBlank()) {
            throw destination.fault(Text.of("trouble.no_name"));
        }
        try {
            if (destination.folder()) {
                addFolder(RealPaths.of(destination.path()));
            } else if (!RealPaths.isStream(destination.path())) {
                addFile(destination, RealPaths.of(destination.path()));
            }
        } catch (IOException e) {
            throw destination.refusal(e);
        }
    }

    private void addFolder(Path real) throws IOException {
        Path place = real;
        while (place != null && !Files.exists(place)) {
            folders.add(place);
            place = place.getParent();
        }
        requireFolder(Objects.requireNonNullElse(place, real));
    }

    private void addFile(Destination destination, Path real) throws IOException {
        String name = destination.path().toString();
        if (Files.isDirectory(real)) {
            throw destination.refusal(Text.of("file.is_folder"));
        }
        for (Path input : inputs) {
            if (RealPaths.same(real, input)) {
                throw destination.refusal(Text.of("trouble.is_input", input.toString()));
            }
        }
        if (folders.contains(real)) {
            throw destination.refusal(Text.of("trouble.is_output_folder"));
        }
        Destination other = files.put(RealPaths.identity(real), destination);
        if (other != null) {
            throw destination.refusal(sameAs(other));
        }
        if (Files.exists(real) && !Files.isWritable(real)) {
            throw new AccessDeniedException(name);
        }
        Path parent = Objects.requireNonNull(real.getParent());
        if (!folders.contains(parent)) {
            requireFolder(parent);
        }
    }

    static Text sameAs(Destination other) {
        return other.option().isEmpty()
                ? Text.of("trouble.is_output", other.path().toString())
                : Text.of("trouble.is_output_of", other.path().toString(), other.option());
    }

    private static void requireFolder(Path folder) throws IOException {
        if (Files.notExists(folder)) {
            throw new NoSuchFileException(folder.toString());
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new NotDirectoryException(folder.toString());
        }
    }
}
