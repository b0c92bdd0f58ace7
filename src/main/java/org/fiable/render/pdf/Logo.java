package org.fiable.render.pdf;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fiable.io.FileTrouble;
import org.fiable.text.InputException;

/** Brings a user's picture into the form that a study keeps: a PNG in Base64, no larger than print needs. */
public final class Logo {
    private static final int MOST_MEGABYTES = 20;
    private static final int MOST_MEGAPIXELS = 30;
    private static final int LONGEST_SIDE = 900;

    private Logo() {}

    /**
     * Reads a PNG, JPEG, GIF or BMP file.
     *
     * @throws InputException if it is no picture, or a very large one
     */
    public static String read(Path file) {
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw tooLarge();
            }
            BufferedImage image = decode(Files.readAllBytes(file));
            var bytes = new ByteArrayOutputStream();
            try (var stream = new MemoryCacheImageOutputStream(bytes)) {
                ImageIO.write(reduced(image), "png", stream);
            }
            return Base64.getEncoder().encodeToString(bytes.toByteArray());
        } catch (IOException e) {
            throw InputException.of("fault.in", file.toString(), FileTrouble.of(e));
        } catch (InputException e) {
            throw InputException.of("fault.in", file.toString(), e.text());
        }
    }

    /** @throws InputException if the text holds no picture */
    static BufferedImage image(String kept) {
        try {
            return decode(Base64.getDecoder().decode(kept));
        } catch (IllegalArgumentException e) {
            throw InputException.of("logo.unreadable");
        }
    }

    private static BufferedImage decode(byte[] bytes) {
        try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw InputException.of("logo.unreadable");
            }
            ImageReader reader = readers.next();
            reader.setInput(stream);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_MEGAPIXELS * 1_000_000L) {
                throw tooLarge();
            }
            return reader.read(0);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw InputException.of("logo.unreadable");
        }
    }

    private static InputException tooLarge() {
        return InputException.of("logo.too_large", MOST_MEGABYTES, MOST_MEGAPIXELS);
    }

    private static BufferedImage reduced(BufferedImage image) {
        double scale = Math.min(1, (double) LONGEST_SIDE / Math.max(image.getWidth(), image.getHeight()));
        var small = new BufferedImage(
                (int) Math.max(1, Math.round(image.getWidth() * scale)),
                (int) Math.max(1, Math.round(image.getHeight() * scale)),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = small.createGraphics();
        graphics.drawImage(
                image.getScaledInstance(small.getWidth(), small.getHeight(), Image.SCALE_AREA_AVERAGING), 0, 0, null);
        graphics.dispose();
        return small;
    }
}
