package org.fiable.render.pdf;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.fiable.render.Titled;
import org.fiable.render.chart.Glyphs;
import org.fiable.report.PageSetup;
import org.fiable.text.Language;

/**
 * What a report would look like.
 *
 * @param pages how many it has
 */
public record PdfPreview(BufferedImage firstPage, int pages) {
    private static final float DOTS_PER_INCH = 72;

    public static PdfPreview of(List<Titled> reports, Language language, PageSetup setup) {
        var bytes = new ByteArrayOutputStream();
        try {
            PdfReport.write(reports, language, setup, new Glyphs(), bytes);
            try (PDDocument document = Loader.loadPDF(bytes.toByteArray())) {
                return new PdfPreview(
                        new PDFRenderer(document).renderImageWithDPI(0, DOTS_PER_INCH), document.getNumberOfPages());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
