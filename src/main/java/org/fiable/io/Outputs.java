package org.fiable.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fiable.text.InputException;

/** Files that are written together: all of them or none, and never over an input. Every write comes through here. */
public final class Outputs {
    public static final Outputs NONE = new Outputs(List.of(), List.of());

    private final List<Destination> folders;
    private final List<Output> files;

    private record Output(Destination destination, SafeFile.Content content) {
        boolean isStream() {
            return RealPaths.isStream(destination.path());
        }
    }

    private Outputs(List<Destination> folders, List<Output> files) {
        this.folders = folders;
        this.files = files;
    }

    public static Outputs file(Path file, SafeFile.Content content) {
        return new Outputs(List.of(), List.of(new Output(new Destination(file, false, ""), content)));
    }

    /** A folder that is made, with its parents, if it is missing. */
    public static Outputs folder(Path folder) {
        return new Outputs(List.of(new Destination(folder, true, "")), List.of());
    }

    public Outputs and(Outputs more) {
        return new Outputs(
                Stream.concat(folders.stream(), more.folders.stream()).toList(),
                Stream.concat(files.stream(), more.files.stream()).toList());
    }

    /** The same, with faults that carry the name of this option. */
    public Outputs askedBy(String option) {
        return new Outputs(
                folders.stream()
                        .map(folder -> new Destination(folder.path(), true, option))
                        .toList(),
                files.stream()
                        .map(file -> new Output(new Destination(file.destination.path(), false, option), file.content))
                        .toList());
    }

    public List<Path> files() {
        return files.stream().map(file -> file.destination.path()).toList();
    }

    /** The files that a write would replace. */
    public List<Path> existing() {
        return files().stream().filter(Files::isRegularFile).toList();
    }

    /**
     * Finds the faults that need no writing.
     *
     * @throws InputException if a write would be refused
     */
    public void check(Collection<Path> inputs) {
        Destinations.check(
                Stream.concat(folders.stream(), files.stream().map(Output::destination))
                        .toList(),
                inputs);
    }

    /**
     * Writes them all, or leaves the disk as it was.
     *
     * @param inputs the files that must not be replaced, under any name
     * @throws InputException naming the file and the cause
     */
    public void write(Collection<Path> inputs) {
        writeIf(inputs, () -> true);
    }

    /**
     * The same, with a last look at the disk once the new content is ready.
     *
     * @return false if the condition failed, and nothing was written
     */
    public boolean writeIf(Collection<Path> inputs, BooleanSupplier condition) {
        check(inputs);
        try (var transaction = new Transaction()) {
            folders.forEach(transaction::makeFolder);
            files.stream()
                    .filter(file -> !file.isStream())
                    .forEach(file -> transaction.stage(file.destination, file.content));
            if (!condition.getAsBoolean()) {
                return false;
            }
            files.stream().filter(Output::isStream).forEach(file -> transaction.stream(file.destination, file.content));
            transaction.commit();
            return true;
        }
    }
}
