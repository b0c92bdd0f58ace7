package org.fiable.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes by a process that is stopped halfway, or that belongs to another user. */
@EnabledOnOs(OS.LINUX)
class OtherProcessTest {
    private static final int OWNER = 61_001;
    private static final int COLLEAGUE = 61_002;
    private static final int TEAM = 61_003;
    private static final int LENGTH = 300_000;

    @TempDir
    Path folder;

    @TempDir
    Path classes;

    /** Writes the file once, or stalls in the middle of several outputs, or writes it without end. */
    public static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) {
            Path file = Path.of(arguments[1]);
            Outputs outputs = Outputs.file(file, out -> out.write('n'));
            if (arguments[0].equals("stall")) {
                outputs = outputs.and(Outputs.folder(file.resolveSibling("plots")))
                        .and(Outputs.file(file.resolveSibling("plots/plot"), out -> {
                            System.out.println();
                            while (!Thread.interrupted()) {
                                LockSupport.park();
                            }
                        }));
            }
            for (int i = 0; arguments[0].equals("repeat"); i++) {
                byte[] content = (i % 2 == 0 ? "a" : "b").repeat(LENGTH).getBytes(StandardCharsets.US_ASCII);
                SafeFile.write(file, out -> out.write(content));
                System.out.print(i == 0 ? "\n" : "");
            }
            outputs.write(List.of());
        }
    }

    private static Process start(List<String> prefix, String classPath, String mode, Path file) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                classPath,
                Writer.class.getName(),
                mode,
                file.toString()));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** A build that runs in the background passes on an ignored SIGINT, so the signals are reset. */
    private static int signalled(String signal, String mode, Path file) throws Exception {
        Process writer = start(List.of("env", "--default-signal"), System.getProperty("java.class.path"), mode, file);
        try {
            assertThat(writer.getInputStream().read()).isEqualTo('\n');
            new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + writer.pid())
                    .start()
                    .waitFor();
            return writer.waitFor();
        } finally {
            writer.destroyForcibly();
        }
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143", "HUP, 129"})
    void aSignalLeavesTheOldFileAndNothingElse(String signal, int status) throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "old");
        assertThat(signalled(signal, "stall", file)).isEqualTo(status);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void aFileWithHardLinksIsWholeWheneverTheWriterIsStopped(String signal) throws Exception {
        for (int round = 0; round < 5; round++) {
            Path place = Files.createDirectory(folder.resolve("round" + round));
            Path file = Files.writeString(place.resolve("file"), "old");
            Path link = Files.createLink(place.resolve("link"), file);
            signalled(signal, "repeat", file);
            assertThat(List.of("a".repeat(LENGTH), "b".repeat(LENGTH)).contains(Files.readString(file)))
                    .isTrue();
            if (signal.equals("TERM")) {
                assertThat(Files.isSameFile(file, link)).isTrue();
                assertThat(place.toFile().list()).containsExactlyInAnyOrder("file", "link");
            }
        }
    }

    private Path sharedFile() throws IOException {
        assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root can give a file away");
        Path file = Files.writeString(folder.resolve("shared"), "old");
        Files.setAttribute(file, "unix:uid", OWNER);
        Files.setAttribute(file, "unix:gid", TEAM);
        return Files.setAttribute(file, "unix:mode", Integer.parseInt("660", 8));
    }

    private void assertStillShared(Path file) throws IOException {
        assertThat(file).hasContent("n");
        assertThat(Files.getAttribute(file, "unix:uid")).isEqualTo(OWNER);
        assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(TEAM);
        assertThat(Integer.toOctalString((int) Files.getAttribute(file, "unix:mode")))
                .endsWith("0660");
        assertThat(folder.toFile().list()).containsExactly("shared");
    }

    @Test
    void rootLeavesAFileToItsOwner() throws IOException {
        Path file = sharedFile();
        SafeFile.write(file, OutputsTest.text("n"));
        assertStillShared(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"777", "1777"})
    void aColleagueLeavesAFileToItsOwner(String folderMode) throws Exception {
        Path file = sharedFile();
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/setpriv")), "setpriv runs the writer as another user");
        Files.setAttribute(folder, "unix:mode", Integer.parseInt(folderMode, 8));
        List<String> asColleague =
                List.of("setpriv", "--reuid=" + COLLEAGUE, "--regid=" + COLLEAGUE, "--groups=" + TEAM);
        assertThat(start(asColleague, readableClasses(), "once", file).waitFor())
                .isZero();
        assertStillShared(file);
    }

    /** The checkout may be closed to other users. */
    private String readableClasses() throws IOException {
        for (String part : List.of("classes/org/fiable/io", "classes/org/fiable/text", "test-classes/org/fiable/io")) {
            Path copy = Files.createDirectories(classes.resolve(part));
            try (Stream<Path> files = Files.list(Path.of("target", part))) {
                for (Path file : files.toList()) {
                    Files.copy(file, copy.resolve(file.getFileName()));
                }
            }
        }
        try (Stream<Path> all = Files.walk(classes)) {
            for (Path path : all.toList()) {
                Files.setAttribute(path, "unix:mode", Integer.parseInt("755", 8));
            }
        }
        return classes.resolve("classes") + File.pathSeparator + classes.resolve("test-classes");
    }
}
