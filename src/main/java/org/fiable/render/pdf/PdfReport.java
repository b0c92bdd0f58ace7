package org.fiable.render.pdf;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.fiable.render.Titled;
import org.fiable.render.chart.Glyphs;
import org.fiable.render.pdf.Pages.Lettering;
import org.fiable.report.Chart;
import org.fiable.report.Note;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;
import org.fiable.report.Section;
import org.fiable.report.Table;
import org.fiable.report.Working;
import org.fiable.text.Language;
import org.fiable.text.Product;
import org.fiable.text.Text;

/** Lays out reports: title, data and plan, conclusion, notes, plots and tables, then the methods used. */
public final class PdfReport {
    private static final Lettering TITLE = new Lettering(true, 18, Pages.INK);
    private static final Lettering HEADING = new Lettering(true, 12.5f, Pages.ACCENT);
    private static final Lettering LEAD = new Lettering(false, 11, Pages.INK);
    private static final Lettering LABEL = new Lettering(false, 9.5f, Pages.MUTED);
    private static final Color WARNING = new Color(0xb35900);
    private static final float LABEL_WIDTH = 118;
    private static final float LOGO_WIDTH = 140;
    private static final float LOGO_HEIGHT = 42;

    private final Pages pages;
    private final Language language;
    private final PageSetup setup;
    private final PdfCharts charts;
    private final PDDocumentOutline outline = new PDDocumentOutline();

    private PdfReport(Pages pages, Language language, PageSetup setup, Glyphs glyphs) {
        this.pages = pages;
        this.language = language;
        this.setup = setup;
        charts = new PdfCharts(pages, language, glyphs);
    }

    public static void write(List<Titled> reports, Language language, PageSetup setup, Glyphs glyphs, OutputStream out)
            throws IOException {
        try (var pages = new Pages(setup.paper(), glyphs)) {
            var pdf = new PdfReport(pages, language, setup, glyphs);
            String title = !setup.title().isBlank()
                    ? setup.title()
                    : reports.size() == 1 ? language.say(reports.get(0).report().title()) : language.say("pdf.study");
            pdf.opening(title);
            for (int i = 0; i < reports.size(); i++) {
                if (i > 0) {
                    pages.need(Float.MAX_VALUE);
                }
                pdf.report(reports.get(i), reports.size() > 1);
            }
            if (pages.hasSubstituted()) {
                pages.paragraph(language.say("plot.substituted"), Lettering.SMALL, 0);
            }
            PDDocumentInformation about = pages.document().getDocumentInformation();
            about.setTitle(title);
            about.setAuthor(setup.author().isBlank() ? null : setup.author());
            about.setCreator(Product.nameAndVersion());
            pages.document().getDocumentCatalog().setDocumentOutline(pdf.outline);
            pages.save(
                    Product.nameAndVersion() + " · " + title, (page, all) -> language.say("pdf.page", page, all), out);
        }
    }

    private void opening(String title) throws IOException {
        float top = pages.y();
        float beside = pages.width();
        float below = top;
        if (!setup.logo().isEmpty()) {
            BufferedImage logo = Logo.image(setup.logo());
            float scale = Math.min(LOGO_WIDTH / logo.getWidth(), LOGO_HEIGHT / logo.getHeight());
            beside -= scale * logo.getWidth();
            below -= scale * logo.getHeight();
            pages.content()
                    .drawImage(
                            LosslessFactory.createFromImage(pages.document(), logo),
                            Pages.MARGIN + beside,
                            below,
                            scale * logo.getWidth(),
                            scale * logo.getHeight());
            beside -= 14;
        }
        pages.paragraph(title, TITLE, 0, beside);
        if (!setup.author().isBlank()) {
            pages.paragraph(setup.author(), LABEL, 0, beside);
        }
        pages.down(Math.max(0, pages.y() - below));
        pages.down(3);
        pages.fill(Pages.MARGIN, pages.y(), pages.width(), 1.5f, Pages.ACCENT);
        pages.down(11);
    }

    private void report(Titled titled, boolean several) throws IOException {
        Report report = titled.report().withoutRepeats();
        if (several) {
            bookmark(titled.name());
            pages.paragraph(titled.name(), new Lettering(true, 15, Pages.INK), 0);
            pages.down(5);
        }
        for (Report.Fact fact : report.facts()) {
            labelled(language.say(fact.label()), LABEL, language.say(fact.value()), LABEL_WIDTH);
        }
        heading(Text.of("pdf.conclusion"), 40, several);
        pages.paragraph(language.say(Text.join(" ", report.conclusion())), LEAD, 0);
        pages.down(4);
        Map<Boolean, List<Note>> onReading = report.notes().stream()
                .collect(Collectors.partitioningBy(note -> note.code().equals(Note.READING)));
        for (Note note : onReading.getOrDefault(false, List.of())) {
            boolean warning = note.level() == Note.Level.WARNING;
            labelled(
                    language.say(Text.named("pdf", note.level())),
                    warning ? new Lettering(true, 9, WARNING) : new Lettering(false, 9, Pages.MUTED),
                    language.say(note.text()),
                    52);
        }
        if (!titled.remarks().isBlank()) {
            heading(Text.of("pdf.remarks"), 30, several);
            for (String line : titled.remarks().lines().toList()) {
                pages.paragraph(line, Lettering.BODY, 0);
            }
        }
        for (Section section : report.sections()) {
            if (!section.blocks().isEmpty() && setup.keeps(section.heading())) {
                section(section, several);
            }
        }
        if (setup.keeps(PageSetup.METHODS)) {
            heading(PageSetup.METHODS.title(), 40, several);
            for (Note note : onReading.getOrDefault(true, List.of())) {
                labelled("•", LABEL, language.say(note.text()), 10);
            }
            for (Text method : report.methods()) {
                labelled("•", LABEL, language.say(method), 10);
            }
            labelled("•", LABEL, language.say("pdf.computed", Product.nameAndVersion()), 10);
        }
    }

    private void section(Section section, boolean several) throws IOException {
        List<Chart> plots = section.blocks(Chart.class);
        List<PdfTable> tables = section.blocks(Table.class).stream()
                .map(table -> new PdfTable(pages, language, table))
                .toList();
        int across = section.heading().folded() ? 2 : 1;
        heading(
                section.heading().title(),
                !plots.isEmpty()
                        ? Math.min(across, plots.size()) == 1 ? PdfCharts.WIDE_HEIGHT : PdfCharts.HALF_HEIGHT
                        : section.blocks().get(0) instanceof Table
                                ? tables.get(0).opening()
                                : 90,
                several);
        for (Working working : section.blocks(Working.class)) {
            working(working);
        }
        int table = 0;
        for (int i = 0; i < plots.size(); i += across) {
            // A table fills the foot of a page that has no room for the next plot.
            while (i > 0
                    && !pages.fits(PdfCharts.WIDE_HEIGHT)
                    && table < tables.size()
                    && pages.fits(tables.get(table).opening())) {
                tables.get(table++).draw();
            }
            charts.row(plots.subList(i, Math.min(plots.size(), i + across)));
        }
        while (table < tables.size()) {
            tables.get(table++).draw();
        }
    }

    private void working(Working working) throws IOException {
        pages.need(70);
        pages.paragraph(language.say(working.title()), new Lettering(true, 9.5f, Pages.INK), 0);
        for (Working.Step step : working.steps()) {
            charts.equation(step);
        }
        pages.paragraph(language.say(working.assumes()), Lettering.SMALL, 12);
        pages.down(9);
    }

    private void heading(Text title, float following, boolean nested) throws IOException {
        pages.down(7);
        pages.need(following + HEADING.leading() + 6);
        if (!nested) {
            bookmark(language.say(title));
        }
        pages.paragraph(language.say(title), HEADING, 0);
        pages.down(4);
    }

    private void bookmark(String title) {
        var item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(pages.document().getPage(pages.document().getNumberOfPages() - 1));
        outline.addLast(item);
    }

    private void labelled(String label, Lettering type, String text, float least) throws IOException {
        pages.need(2 * Lettering.BODY.leading());
        pages.put(pages.printable(label), type, Pages.MARGIN, pages.y() - (Lettering.BODY.size() - type.size()));
        pages.paragraph(text, Lettering.BODY, Math.max(least, pages.measure(pages.printable(label), type) + 5));
        pages.down(2);
    }
}
