package org.fiable.render.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fiable.report.Chart;
import org.fiable.text.Language;

/** Charts as images. */
public final class Pictures {
    /** A picture is laid out as if it had about this size, and then scaled, so that type grows with it. */
    private static final double LAYOUT_WIDTH = 680;

    private static final double LAYOUT_HEIGHT = 440;

    private static final double MARGIN = 6;

    private Pictures() {}

    public static BufferedImage image(Chart chart, Language language, PictureSize size) {
        return image(chart, language, size, new Glyphs());
    }

    private static BufferedImage image(Chart chart, Language language, PictureSize size, Glyphs glyphs) {
        double scale = Math.min(size.width() / LAYOUT_WIDTH, size.height() / LAYOUT_HEIGHT);
        double zoom = Math.max(scale, Math.min(1, scale * 1.6));
        var image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, size.width(), size.height());
        graphics.scale(zoom, zoom);
        Charts.of(chart.plot(), chart.title(), ChartStyle.picture(language, glyphs))
                .draw(
                        graphics,
                        new Rectangle2D.Double(
                                MARGIN, MARGIN, size.width() / zoom - 2 * MARGIN, size.height() / zoom - 2 * MARGIN));
        graphics.dispose();
        return image;
    }

    public static void png(Chart chart, Language language, PictureSize size, Glyphs glyphs, OutputStream out)
            throws IOException {
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image(chart, language, size, glyphs), "png", stream);
        }
    }
}
