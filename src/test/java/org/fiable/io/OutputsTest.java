package org.fiable.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputsTest {
    @TempDir
    Path folder;

    static SafeFile.Content text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private Path old(String name) throws IOException {
        return Files.writeString(folder.resolve(name), "the old content");
    }

    @Test
    void aFailureWhileMakingOneFileLeavesEveryFileAndMakesNoFolder() throws IOException {
        Path first = old("first");
        Outputs all = Outputs.file(first, text("new"))
                .and(Outputs.folder(folder.resolve("a/b")))
                .and(Outputs.file(folder.resolve("a/b/second"), text("new")))
                .and(Outputs.file(folder.resolve("third"), out -> {
                    throw new IOException("No space left on device");
                }));
        assertThatThrownBy(() -> all.write(List.of()))
                .hasMessageContainingAll("third", "disk is full", "Nothing was changed");
        assertThat(first).hasContent("the old content");
        assertThat(folder.toFile().list()).containsExactly("first");
    }

    /** A name that is too long is only found out when the file is given it, after the others have taken their places. */
    @Test
    void aFailureAtTheLastMomentPutsBackWhatWasReplaced() throws IOException {
        Path plain = old("plain");
        Path linked = old("linked");
        Path link = Files.createLink(folder.resolve("link"), linked);
        Outputs all = Outputs.file(plain, text("new"))
                .and(Outputs.file(linked, text("new")))
                .and(Outputs.file(folder.resolve("added"), text("new")))
                .and(Outputs.file(folder.resolve("x".repeat(300)), text("new")));
        assertThatThrownBy(() -> all.write(List.of())).hasMessageContaining("Nothing was changed");
        assertThat(List.of(plain, linked, link))
                .allSatisfy(file -> assertThat(file).hasContent("the old content"));
        assertThat(Files.isSameFile(link, linked)).isTrue();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plain", "linked", "link");
    }

    @Test
    void whatWentIntoADeviceIsNotCalledUnchanged() {
        Outputs all = Outputs.file(Path.of("/dev/null"), text("new"))
                .and(Outputs.file(folder.resolve("x".repeat(300)), text("new")));
        assertThatThrownBy(() -> all.write(List.of()))
                .hasMessageContaining("could not be written")
                .hasMessageNotContaining("Nothing was changed");
    }

    @Test
    void permissionsAndLinksOfBothKindsAreKept() throws IOException {
        Path file = Files.setPosixFilePermissions(old("file"), PosixFilePermissions.fromString("rw-rw----"));
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), Path.of("file"));
        SafeFile.write(soft, text("a second and longer content"));
        assertThat(file).hasContent("a second and longer content");

        Path hard = Files.createLink(folder.resolve("hard"), file);
        SafeFile.write(soft, text("third"));
        assertThat(soft).isSymbolicLink();
        assertThat(hard).hasContent("third");
        assertThat(Files.isSameFile(hard, file)).isTrue();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "soft", "hard");
    }

    @Test
    void aLinkToAMissingFileIsFollowedAndACircleIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        SafeFile.write(link, text("new"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("new");

        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        assertThatThrownBy(() -> SafeFile.write(circle, text("new"))).hasMessageContaining("in a circle");
    }

    @Test
    void onlyWhatADeadProcessLeftLongAgoIsSweptAway() throws IOException {
        Path abandoned = old(".fiable-99999999-" + UUID.randomUUID() + ".tmp");
        Path recent = old(".fiable-99999999-" + UUID.randomUUID() + ".tmp");
        Path inUse = old(".fiable-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
        Path rescue = old(".fiable-99999999-" + UUID.randomUUID() + ".old");
        Path users = old(".fiable-notes.tmp");
        for (Path file : List.of(abandoned, inUse, rescue, users)) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
        SafeFile.write(folder.resolve("file"), text("new"));
        assertThat(abandoned).doesNotExist();
        assertThat(List.of(recent, inUse, rescue, users)).allMatch(Files::exists);
    }

    @Test
    void aChangeIsNoticedByContentEvenDuringTheWrite() throws IOException {
        Path file = old("file");
        FileVersion first = FileVersion.of(file);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        FileVersion second = first.replaceWith(text("mine"), List.of()).orElseThrow();
        assertThat(second).isEqualTo(FileVersion.of(file));

        FileTime date = Files.getLastModifiedTime(file);
        assertThat(second.replaceWith(
                        out -> Files.setLastModifiedTime(Files.writeString(file, "ours"), date), List.of()))
                .isEmpty();
        assertThat(file).hasContent("ours");
        assertThat(folder.toFile().list()).containsExactly("file");

        Files.delete(file);
        assertThat(second.replaceWith(text("again"), List.of())).isPresent();
    }
}
