package org.fiable.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.fiable.report.Chart;
import org.fiable.text.Language;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;

/** Charts as images. */
public final class Pictures {
    /** A picture is laid out as if it had about this size, and then scaled, so that type grows with it. */
    private static final double LAYOUT_WIDTH = 680;

    private static final double LAYOUT_HEIGHT = 440;

    private Pictures() {}

    public static BufferedImage image(Chart chart, Language language, PictureSize size) {
        double scale = Math.min(size.width() / LAYOUT_WIDTH, size.height() / LAYOUT_HEIGHT);
        return image(
                Charts.of(chart.plot(), chart.title(), ChartStyle.screen(language, false)),
                size.width(),
                size.height(),
                Math.max(scale, Math.min(1, scale * 1.6)),
                new ChartRenderingInfo(null));
    }

    /** @param info receives where the axes were drawn, before scaling */
    public static BufferedImage image(JFreeChart chart, int width, int height, double scale, ChartRenderingInfo info) {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width / scale, height / scale), info);
        graphics.dispose();
        return image;
    }

    public static void png(Chart chart, Language language, PictureSize size, OutputStream out) throws IOException {
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image(chart, language, size), "png", stream);
        }
    }
}
