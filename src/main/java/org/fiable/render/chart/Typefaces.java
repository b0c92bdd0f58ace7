package org.fiable.render.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.fiable.io.TemporaryFolder;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** The bundled fonts, so that plots look the same on every machine. */
public final class Typefaces {
    public static final String SCREEN = "/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf";
    public static final String SCREEN_BOLD = "/com/formdev/flatlaf/fonts/inter/Inter-Bold.otf";
    public static final String PRINT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed.ttf";
    public static final String PRINT_BOLD = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed-Bold.ttf";

    private static final Map<String, Font> LOADED = new ConcurrentHashMap<>();

    private Typefaces() {}

    public static InputStream open(String resource) {
        return Objects.requireNonNull(Typefaces.class.getResourceAsStream(resource), resource);
    }

    public static Font font(String resource) {
        return LOADED.computeIfAbsent(resource, unused -> {
            try (InputStream in = open(resource)) {
                return Font.createFont(Font.TRUETYPE_FONT, in);
            } catch (IOException | FontFormatException | LinkageError | InternalError e) {
                throw new InputException(TemporaryFolder.trouble().orElse(Text.of("export.no_fonts")));
            }
        });
    }
}
