package org.fiable.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Optional;
import org.fiable.text.InputException;

/**
 * What a file held at some moment. It goes by the content, since dates are coarse and copying tools keep them.
 *
 * @param digest empty if there was no file
 */
public record FileVersion(Path file, String digest) {
    /**
     * What the file holds now.
     *
     * @throws InputException if there is a file, and it cannot be read
     */
    public static FileVersion of(Path file) {
        if (!Files.isRegularFile(file)) {
            return new FileVersion(file, "");
        }
        MessageDigest sum = sha256();
        try (var out = new DigestOutputStream(OutputStream.nullOutputStream(), sum)) {
            Files.copy(file, out);
        } catch (IOException e) {
            throw new InputException(FileTrouble.of(e));
        }
        return new FileVersion(file, HexFormat.of().formatHex(sum.digest()));
    }

    /**
     * Writes the next version, unless the file now holds something other than this one.
     *
     * @param inputs the files that must not be replaced
     * @return empty if the file has changed, and was left alone
     */
    public Optional<FileVersion> replaceWith(SafeFile.Content content, Collection<Path> inputs) {
        MessageDigest sum = sha256();
        boolean written = Outputs.file(file, out -> content.writeTo(new DigestOutputStream(out, sum)))
                .writeIf(inputs, () -> !Files.isRegularFile(file) || equals(of(file)));
        return written ? Optional.of(new FileVersion(file, HexFormat.of().formatHex(sum.digest()))) : Optional.empty();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
