package org.fiable.render.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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

    /** The first that draws most of the text: the wanted font, the bundled one with more scripts, or the system's. */
    public static Font fontFor(Font wanted, String text) {
        if (wanted.canDisplayUpTo(text) < 0) {
            return wanted;
        }
        boolean bold = isBold(wanted);
        Font system = new Font(Font.DIALOG, bold ? Font.BOLD : Font.PLAIN, 1);
        return Stream.of(wanted, font(bold ? PRINT_BOLD : PRINT), system)
                .min(Comparator.comparingLong(font ->
                        text.codePoints().filter(point -> !draws(font, point)).count()))
                .orElseThrow()
                .deriveFont(wanted.getSize2D());
    }

    public static boolean isBold(Font font) {
        return font.getFontName(Locale.ROOT).toLowerCase(Locale.ROOT).contains("bold");
    }

    /** A font of coloured emoji claims its characters, but has no outlines for Java to draw. */
    static boolean draws(Font font, int point) {
        return font.canDisplay(point)
                && (Character.getType(point) != Character.OTHER_SYMBOL
                        || !font.createGlyphVector(new FontRenderContext(null, true, true), Character.toChars(point))
                                .getOutline()
                                .getPathIterator(null)
                                .isDone());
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
