package org.fiable.render.pdf;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.fiable.render.TableOutput;
import org.fiable.render.pdf.Pages.Lettering;
import org.fiable.report.Table;
import org.fiable.text.Language;
import org.fiable.text.Text;

/** Sets a table. One that runs over a page repeats its header. */
final class PdfTable {
    private static final int MOST_ROWS = 300;
    private static final int MOST_LINES_IN_A_CELL = 12;
    private static final int KEPT_TOGETHER = 14;
    private static final float GAP = 14;
    private static final float PADDING = 2.2f;
    private static final Lettering TITLE = new Lettering(true, 9.5f, Pages.INK);
    private static final Lettering HEADER = new Lettering(false, 8.3f, Pages.MUTED);
    private static final Lettering CELL = new Lettering(false, 9, Pages.INK);
    private static final Color STRIPE = new Color(0xf4f6f8);

    private final Pages pages;
    private final Language language;
    private final Table table;
    private final float[] widths;

    PdfTable(Pages pages, Language language, Table whole) {
        this.pages = pages;
        this.language = language;
        table = whole.cutTo(MOST_ROWS);
        widths = new float[table.header().size()];
        for (List<Text> row : TableOutput.withHeader(table)) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], GAP + pages.measure(pages.printable(language.say(row.get(i))), CELL));
            }
        }
        fitToPage();
    }

    /** The widest columns give way first; spare room goes to the numbers, then to the first column. */
    private void fitToPage() {
        for (float cap = pages.width(); total() > pages.width(); cap *= 0.95f) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.min(widths[i], cap);
            }
        }
        float more = (pages.width() - total()) / widths.length;
        for (int i = 1; i < widths.length; i++) {
            widths[i] += table.isNumeric(0) ? more : Math.min(more, Math.max(0, 72 - widths[i]));
        }
        widths[0] += pages.width() - total();
    }

    private float total() {
        return (float)
                IntStream.range(0, widths.length).mapToDouble(i -> widths[i]).sum();
    }

    /** The room that its start needs. */
    float opening() {
        return (Math.min(table.rows().size(), KEPT_TOGETHER) + 2) * (CELL.leading() + 2 * PADDING)
                + table.footnotes().size() * Lettering.SMALL.leading();
    }

    /** The room that it needs to stand on one page. */
    float height() {
        double rows = table.rows().stream()
                .mapToDouble(row -> height(cells(row, CELL), CELL))
                .sum();
        long notes = table.footnotes().stream()
                .mapToLong(note -> pages.lines(language.say(note), Lettering.SMALL, pages.width() - 4)
                        .size())
                .sum();
        return Math.max(
                opening(),
                (float) rows
                        + height(cells(table.header(), HEADER), HEADER)
                        + 2 * TITLE.leading()
                        + notes * Lettering.SMALL.leading());
    }

    void draw() throws IOException {
        pages.need(opening());
        pages.paragraph(language.say(table.title()), TITLE, 0);
        header();
        for (int i = 0; i < table.rows().size(); i++) {
            List<List<String>> cells = cells(table.rows().get(i), CELL);
            if (!pages.fits(height(cells, CELL))) {
                pages.need(Float.MAX_VALUE);
                header();
            }
            if (i % 2 == 1) {
                pages.fill(Pages.MARGIN, pages.y(), pages.width(), height(cells, CELL), STRIPE);
            }
            row(cells, CELL);
        }
        pages.fill(Pages.MARGIN, pages.y(), pages.width(), 0.5f, Pages.RULE);
        pages.down(3);
        for (Text footnote : table.footnotes()) {
            pages.paragraph(language.say(footnote), Lettering.SMALL, 4);
        }
        pages.down(11);
    }

    private void header() throws IOException {
        row(cells(table.header(), HEADER), HEADER);
        pages.fill(Pages.MARGIN, pages.y(), pages.width(), 0.5f, Pages.RULE);
    }

    private List<List<String>> cells(List<Text> row, Lettering type) {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> pages.lines(language.say(row.get(i)), type, widths[i] - GAP + 2).stream()
                        .limit(MOST_LINES_IN_A_CELL)
                        .toList())
                .toList();
    }

    private static float height(List<List<String>> cells, Lettering type) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * type.leading() + PADDING * 1.4f;
    }

    private void row(List<List<String>> cells, Lettering type) throws IOException {
        float x = Pages.MARGIN;
        for (int i = 0; i < widths.length; i++) {
            float top = pages.y() - PADDING;
            for (String line : cells.get(i)) {
                pages.put(line, type, table.isNumeric(i) ? x + widths[i] - 4 - pages.measure(line, type) : x + 4, top);
                top -= type.leading();
            }
            x += widths[i];
        }
        pages.down(height(cells, type));
    }
}
