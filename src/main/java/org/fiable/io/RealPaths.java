package org.fiable.io;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Finds what a path leads to, however it is spelt and whether or not the file exists yet. */
public final class RealPaths {
    private static final int MOST_LINKS = 40;

    private RealPaths() {}

    /** Whether both lead to one file or folder that exists. */
    public static boolean same(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    /** A pipe or a device, which takes what is written to it and has nothing to replace. */
    static boolean isStream(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    /** The absolute path with no symbolic link in it. A link to a missing file gives that file. */
    static Path of(Path path) throws IOException {
        return follow(path.toAbsolutePath(), MOST_LINKS);
    }

    /** A value that is equal for all the names of a file, its hard links included. */
    static Object identity(Path real) throws IOException {
        if (Files.exists(real)) {
            Object key = Files.readAttributes(real, BasicFileAttributes.class).fileKey();
            return key == null ? real : key;
        }
        return real;
    }

    private static Path follow(Path path, int linksLeft) throws IOException {
        Path parent = path.getParent();
        if (parent == null) {
            return path;
        }
        Path place = follow(parent, linksLeft).resolve(path.getFileName()).normalize();
        if (Files.exists(place)) {
            return place.toRealPath();
        }
        if (!Files.isSymbolicLink(place)) {
            return place;
        }
        if (linksLeft == 0) {
            throw new FileSystemLoopException(path.toString());
        }
        return follow(place.resolveSibling(Files.readSymbolicLink(place)), linksLeft - 1);
    }
}
