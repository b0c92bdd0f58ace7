package org.fiable.render.pdf;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.text.AttributedString;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.fiable.render.chart.Direction;
import org.fiable.render.chart.Typefaces;

/** A line that PDFBox cannot set, since it neither joins letters, nor reorders them, nor changes font. Java 2D does. */
final class ShapedLine {
    /** It is laid out large, since font metrics come in whole units. */
    private static final float LAYOUT_SIZE = 100;

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    private final String text;
    private final TextLayout layout;
    private final float scale;

    ShapedLine(String line, Pages.Lettering type) {
        text = Direction.marked(line);
        scale = type.size() / LAYOUT_SIZE;
        Font own = type.face().deriveFont(LAYOUT_SIZE);
        Font other = Typefaces.fontFor(own, text);
        var styled = new AttributedString(text);
        styled.addAttribute(TextAttribute.FONT, own);
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (!own.canDisplay(text.codePointAt(i))) {
                styled.addAttribute(TextAttribute.FONT, other, i, text.offsetByCodePoints(i, 1));
            }
        }
        layout = new TextLayout(styled.getIterator(), CONTEXT);
    }

    float width() {
        return scale * layout.getAdvance();
    }

    /** Its characters from left to right, which is the order that PDF readers expect. */
    String characters() {
        return Direction.visual(text);
    }

    /** Fills the outlines of its glyphs in the current colour. */
    void draw(PDPageContentStream content, float left, float baseline) throws IOException {
        PathIterator path =
                layout.getOutline(null).getPathIterator(new AffineTransform(scale, 0, 0, -scale, left, baseline));
        if (path.isDone()) {
            return;
        }
        float[] to = new float[6];
        float x = 0;
        float y = 0;
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(to);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> content.moveTo(to[0], to[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(to[0], to[1]);
                // PDF has only cubic curves; this one is the same as the quadratic.
                case PathIterator.SEG_QUADTO ->
                    content.curveTo(
                            (x + 2 * to[0]) / 3,
                            (y + 2 * to[1]) / 3,
                            (to[2] + 2 * to[0]) / 3,
                            (to[3] + 2 * to[1]) / 3,
                            to[2],
                            to[3]);
                case PathIterator.SEG_CUBICTO -> content.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
                default -> content.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = to[end];
            y = to[end + 1];
        }
        content.fill();
    }
}
