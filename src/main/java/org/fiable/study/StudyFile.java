package org.fiable.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.fiable.data.source.Limits;
import org.fiable.io.FileTrouble;
import org.fiable.io.SafeFile;
import org.fiable.text.InputException;
import org.fiable.text.Language;

/** The .fiable file: a zip archive, whose checksum shows any damage, holding one JSON document. */
public final class StudyFile {
    public static final String ENDING = ".fiable";
    private static final String ENTRY = "study.json";

    private StudyFile() {}

    public static boolean isStudy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** Replaces the file whole, or not at all. */
    public static void save(Study study, Path file, Language language) {
        SafeFile.write(file, content(study, language));
    }

    /** What the file holds, for a save that goes with other outputs. */
    public static SafeFile.Content content(Study study, Language language) {
        return out -> {
            var zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(ENTRY));
            StudyWriter.write(study, language, zip);
            zip.close();
        };
    }

    /**
     * Reads a study.
     *
     * @throws InputException if the file cannot be read, is damaged, or comes from a later version
     */
    public static Study open(Path file) {
        if (Files.isDirectory(file)) {
            throw InputException.of("file.is_folder");
        }
        try {
            verify(file);
            try (var zip =
                    new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8)) {
                zip.getNextEntry();
                return StudyReader.read(zip);
            }
        } catch (ZipException | EOFException | JsonProcessingException | IllegalArgumentException e) {
            throw InputException.of("study.damaged");
        } catch (IOException e) {
            throw new InputException(FileTrouble.of(e));
        }
    }

    /** Goes through the entry once, which checks its sum and its size before anything is held in memory. */
    private static void verify(Path file) throws IOException {
        try (var zip =
                new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8)) {
            ZipEntry entry = zip.getNextEntry();
            if (entry == null || !entry.getName().equals(ENTRY)) {
                throw InputException.of("study.not_a_study");
            }
            if (zip.skip(Limits.FILE_BYTES) == Limits.FILE_BYTES) {
                throw InputException.of("file.too_large", Limits.FILE_BYTES >> 20);
            }
        }
    }
}
