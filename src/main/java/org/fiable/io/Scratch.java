package org.fiable.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The temporary files and new folders of one write. They go when it ends, or when a signal stops the program. */
public final class Scratch implements Closeable {
    private static final System.Logger LOG = System.getLogger(Scratch.class.getName());
    private static final Pattern NAME = Pattern.compile("\\.fiable-([0-9]{1,18})-[0-9a-f-]{36}\\.tmp");

    /** A process on another machine looks dead from here, so its files are left alone while they are recent. */
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(10);

    private static final Object LOCK = new Object();
    private static final Set<Scratch> OPEN = new HashSet<>();
    private static final List<Runnable> LAST_WRITES = new CopyOnWriteArrayList<>();
    private static boolean stopping;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Scratch::stop, "fiable-cleanup"));
        } catch (IllegalStateException alreadyStopping) {
            stopping = true;
        }
    }

    private final Deque<Path> made = new ArrayDeque<>();
    private final Set<Path> swept = new HashSet<>();

    /** Work on the disk. */
    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    Scratch() {
        synchronized (LOCK) {
            OPEN.add(this);
        }
    }

    /** Runs this when the program stops, while files can still be written. */
    public static void beforeStopping(Runnable write) {
        LAST_WRITES.add(write);
    }

    /** A signal waits for the step to end; after a signal, it does not start. */
    static void uninterrupted(Step step) throws IOException {
        synchronized (LOCK) {
            if (stopping) {
                throw new InterruptedIOException();
            }
            step.run();
        }
    }

    /** An unused name beside the file. Whatever takes it must be created {@link #uninterrupted}. */
    Path beside(Path file) {
        Path folder = Objects.requireNonNull(file.getParent());
        if (swept.add(folder)) {
            sweep(folder);
        }
        return name(file, ".tmp");
    }

    /** The same for a copy that may be the only whole one after a crash, and so is never swept away. */
    Path rescueBeside(Path file) {
        return name(file, ".old");
    }

    private Path name(Path file, String ending) {
        Path name = file.resolveSibling(".fiable-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ending);
        synchronized (LOCK) {
            made.push(name);
        }
        return name;
    }

    void makeFolder(Path real) throws IOException {
        Path parent = real.getParent();
        if (parent != null && !Files.isDirectory(real)) {
            makeFolder(parent);
            uninterrupted(() -> made.push(Files.createDirectories(real)));
        }
    }

    /** Leaves a file or a folder in place when the rest goes. */
    void keep(Path path) {
        synchronized (LOCK) {
            made.removeIf(path::startsWith);
        }
    }

    @Override
    public void close() {
        synchronized (LOCK) {
            while (!made.isEmpty()) {
                Path path = made.pop();
                try {
                    Files.deleteIfExists(path);
                } catch (IOException e) {
                    LOG.log(System.Logger.Level.DEBUG, "Not removed: {0}", e.toString());
                }
            }
            OPEN.remove(this);
        }
    }

    private static void stop() {
        try {
            LAST_WRITES.forEach(Runnable::run);
        } finally {
            synchronized (LOCK) {
                stopping = true;
                List.copyOf(OPEN).forEach(Scratch::close);
            }
        }
    }

    /** Removes what a process left that was killed outright. */
    private static void sweep(Path folder) {
        Instant limit = Instant.now().minus(ABANDONED_AFTER);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".fiable-*.tmp")) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                        && Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS)
                                .toInstant()
                                .isBefore(limit)) {
                    Files.delete(file);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            LOG.log(System.Logger.Level.DEBUG, "Not swept: {0}", e.toString());
        }
    }
}
