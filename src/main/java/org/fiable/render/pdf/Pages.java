package org.fiable.render.pdf;

import java.awt.Color;
import java.awt.Font;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.fiable.render.Wrapping;
import org.fiable.render.chart.Direction;
import org.fiable.render.chart.Glyphs;
import org.fiable.render.chart.Typefaces;
import org.fiable.report.PageSetup;

/** A document that is filled from the top down, and turns its own pages. Distances are in points. */
final class Pages implements Closeable {
    static final float MARGIN = 50;
    static final Color INK = new Color(0x24292f);
    static final Color MUTED = new Color(0x59636e);
    static final Color ACCENT = new Color(0x0b62b0);
    static final Color RULE = new Color(0xc9cfd6);

    /** About three lines. */
    private static final float STRAY = 45;

    /** How text is set. */
    record Lettering(boolean bold, float size, Color colour) {
        static final Lettering BODY = new Lettering(false, 9.5f, INK);
        static final Lettering LABEL = new Lettering(false, 9.5f, MUTED);
        static final Lettering WARNING = new Lettering(true, 9, new Color(0xb35900));
        static final Lettering SMALL = new Lettering(false, 7.8f, MUTED);

        float leading() {
            return size * 1.38f;
        }

        Font face() {
            return Typefaces.font(bold ? Typefaces.PRINT_BOLD : Typefaces.PRINT);
        }
    }

    private final PDDocument document = new PDDocument();
    private final PDRectangle size;
    private final PDType0Font regular;
    private final PDType0Font bold;
    private final Map<Integer, Boolean> known = new HashMap<>();
    private final Glyphs glyphs;
    private PDPageContentStream content;
    private boolean substituted;
    private float y;
    private int shortened;

    Pages(PageSetup.Paper paper, Glyphs glyphs) throws IOException {
        this.glyphs = glyphs;
        size = paper == PageSetup.Paper.A4 ? PDRectangle.A4 : PDRectangle.LETTER;
        regular = load(Typefaces.PRINT);
        bold = load(Typefaces.PRINT_BOLD);
        content = addPage();
    }

    private PDType0Font load(String resource) throws IOException {
        try (InputStream in = Typefaces.open(resource)) {
            var font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would come out of a copy or a search as single characters.
            font.setEnableGsub(false);
            return PDType0Font.load(document, font, true);
        }
    }

    private PDPageContentStream addPage() throws IOException {
        var page = new PDPage(size);
        document.addPage(page);
        y = size.getHeight() - MARGIN;
        return new PDPageContentStream(document, page);
    }

    PDDocument document() {
        return document;
    }

    PDPageContentStream content() {
        return content;
    }

    PDFont font(boolean heavy) {
        return heavy ? bold : regular;
    }

    float width() {
        return size.getWidth() - 2 * MARGIN;
    }

    /** The top of what is still free. */
    float y() {
        return y;
    }

    void down(float distance) {
        y -= distance;
    }

    float room() {
        return y - MARGIN - (document.getNumberOfPages() == shortened ? 2 * STRAY : 0);
    }

    boolean fits(float height) {
        return height <= room();
    }

    /** Turns the page unless this much room is left. */
    void need(float height) throws IOException {
        if (!fits(height) && y < size.getHeight() - MARGIN) {
            content.close();
            content = addPage();
        }
    }

    /** Whether the page has so little on it that it would look like a slip if it ended here. */
    boolean isStray() {
        return document.getNumberOfPages() > 1 && size.getHeight() - MARGIN - y < STRAY;
    }

    /** Starts a page, unless that would leave a stray one behind. */
    void turn() throws IOException {
        if (isStray()) {
            down(14);
        } else {
            need(Float.MAX_VALUE);
        }
    }

    /** Ends this page early, counted from 1, so that more of it goes on to the next. */
    void shorten(int page) {
        shortened = page;
    }

    /** Whether some character had to be replaced. */
    boolean hasSubstituted() {
        return substituted;
    }

    /** The text, with the characters that no font has replaced. */
    String printable(String text) {
        String shown = glyphs.printable(text, Lettering.BODY.face());
        substituted |= !shown.equals(Glyphs.plain(text));
        return shown;
    }

    /** Whether the embedded fonts can show it, one character after another from the left. */
    boolean isSimple(String text) {
        return text.codePoints().allMatch(this::isEmbedded) && !Direction.isMixedOrReversed(text);
    }

    private boolean isEmbedded(int point) {
        return known.computeIfAbsent(point, this::canDraw);
    }

    private boolean canDraw(int point) {
        try {
            return regular.encode(Character.toString(point)).length > 0
                    && bold.encode(Character.toString(point)).length > 0;
        } catch (IllegalArgumentException | IOException e) {
            return false;
        }
    }

    float measure(String text, Lettering type) {
        if (!isSimple(text)) {
            return new ShapedLine(text, type).width();
        }
        try {
            return font(type.bold).getStringWidth(text) / 1000 * type.size;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> lines(String text, Lettering type, float width) {
        return Wrapping.lines(printable(text), width, line -> measure(line, type));
    }

    /** Sets one printable line with its top at this height. */
    void put(String line, Lettering type, float x, float top) throws IOException {
        content.setNonStrokingColor(type.colour);
        if (isSimple(line)) {
            show(line, type, x, top);
        } else {
            var shaped = new ShapedLine(line, type);
            shaped.draw(content, x, top - type.size);
            underlay(shaped, type, x, top);
        }
    }

    private void show(String line, Lettering type, float x, float top) throws IOException {
        content.beginText();
        content.setFont(font(type.bold), type.size);
        content.newLineAtOffset(x, top - type.size);
        content.showText(line);
        content.endText();
    }

    /** Outlines cannot be searched or copied, so invisible text of the same width goes with them. */
    private void underlay(ShapedLine line, Lettering type, float x, float top) throws IOException {
        String characters = line.characters();
        String standIn = characters
                .codePoints()
                .mapToObj(point -> isEmbedded(point) ? Character.toString(point) : "?")
                .collect(Collectors.joining());
        float width = font(type.bold).getStringWidth(standIn) / 1000 * type.size;
        content.saveGraphicsState();
        beginSpan(standIn.equals(characters) ? "" : characters);
        content.setRenderingMode(RenderingMode.NEITHER);
        content.setHorizontalScaling(width > 0 ? 100 * line.width() / width : 100);
        show(standIn, type, x, top);
        content.endMarkedContent();
        content.restoreGraphicsState();
    }

    /** PDFBox would put the properties in the page's resources, where Poppler does not look for them. */
    @SuppressWarnings("deprecation")
    private void beginSpan(String actualText) throws IOException {
        String hex = HexFormat.of().formatHex(actualText.getBytes(StandardCharsets.UTF_16));
        content.appendRawCommands(hex.isEmpty() ? "/Span BMC\n" : "/Span <</ActualText <" + hex + ">>> BDC\n");
    }

    void paragraph(String text, Lettering type, float indent) throws IOException {
        paragraph(text, type, indent, width() - indent);
    }

    void paragraph(String text, Lettering type, float indent, float width) throws IOException {
        for (String line : lines(text, type, width)) {
            need(type.leading());
            put(line, type, MARGIN + indent, y);
            down(type.leading());
        }
    }

    /** A paragraph with a label in its margin, which is at least so wide. */
    void labelled(String label, Lettering type, String text, float least) throws IOException {
        need(2 * Lettering.BODY.leading());
        put(printable(label), type, MARGIN, y - (Lettering.BODY.size() - type.size()));
        paragraph(text, Lettering.BODY, Math.max(least, measure(printable(label), type) + 5));
        down(2);
    }

    /** Fills a rectangle that hangs from this height. */
    void fill(float x, float top, float width, float height, Color colour) throws IOException {
        content.setNonStrokingColor(colour);
        content.addRect(x, top - height, width, height);
        content.fill();
    }

    /** Adds the footer to every page, and writes the document. */
    void save(String footer, BinaryOperator<Object> pageNumber, OutputStream out) throws IOException {
        content.close();
        for (int i = 0; i < document.getNumberOfPages(); i++) {
            content = new PDPageContentStream(
                    document, document.getPage(i), PDPageContentStream.AppendMode.APPEND, true, true);
            String number = printable(
                    pageNumber.apply(i + 1, document.getNumberOfPages()).toString());
            put(
                    Wrapping.shortened(printable(footer), width() - 90, text -> measure(text, Lettering.SMALL)),
                    Lettering.SMALL,
                    MARGIN,
                    MARGIN - 16);
            put(number, Lettering.SMALL, MARGIN + width() - measure(number, Lettering.SMALL), MARGIN - 16);
            content.close();
        }
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
