package org.fiable.render.pdf;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fiable.render.Titled;
import org.fiable.render.pdf.Pages.Lettering;
import org.fiable.report.PageSetup;
import org.fiable.report.Report;
import org.fiable.report.Section;
import org.fiable.report.Table;
import org.fiable.text.Language;
import org.fiable.text.Text;

/**
 * The pages that go to students: one for each, with the statement, that student's data and the questions. The section's
 * first table holds the questions, with the statement as its footnote; each other table is one student's.
 */
record PdfHandouts(Pages pages, Language language) {
    private static final String SECTION = "handouts";
    private static final String KEY = "answer_key";

    private static final Lettering TITLE = new Lettering(true, 15, Pages.INK);
    private static final Lettering HEADING = new Lettering(true, 11, Pages.ACCENT);
    private static final int ROWS_IN_A_COLUMN = 12;
    private static final int MOST_COLUMNS = 3;
    private static final int ROWS_IN_A_TABLE = 300;

    /** Whether handouts are all that is asked for, in which case nothing may give their answers away. */
    static boolean areAlone(List<Titled> reports, PageSetup setup) {
        List<String> kept = reports.stream()
                .flatMap(titled -> PageSetup.sectionsOf(titled.report()).stream())
                .filter(heading -> setup.keeps(heading) && !heading.equals(PageSetup.METHODS))
                .map(heading -> heading.id())
                .distinct()
                .toList();
        return kept.equals(List.of(SECTION));
    }

    /** Whether a section is written here: the handouts, or the key that goes with them. */
    static boolean takes(Section section) {
        return List.of(SECTION, KEY).contains(section.heading().id());
    }

    /** Writes one of these sections from the top of a page. The key is never cut short, however large the class. */
    void write(Report report, Section section, String title) throws IOException {
        if (section.heading().id().equals(SECTION)) {
            write(report, title);
            return;
        }
        for (Table key : section.blocks(Table.class)) {
            for (int from = 0; from < key.rows().size(); from += ROWS_IN_A_TABLE) {
                List<List<Text>> rows =
                        key.rows().subList(from, Math.min(key.rows().size(), from + ROWS_IN_A_TABLE));
                new PdfTable(pages, language, new Table(key.id(), key.title(), key.header(), rows, key.footnotes()))
                        .draw();
            }
        }
    }

    /** Writes a report's handouts, each from the top of a page. */
    void write(Report report, String title) throws IOException {
        for (Section section : report.sections()) {
            if (section.heading().id().equals(SECTION)) {
                List<Table> tables = section.blocks(Table.class);
                for (Table data : tables.subList(1, tables.size())) {
                    page(title, tables.get(0), data);
                }
            }
        }
    }

    private void page(String title, Table questions, Table data) throws IOException {
        pages.need(Float.MAX_VALUE);
        pages.paragraph(
                language.say("fault.in", title.isBlank() ? Text.of("handout.title") : title, data.title()), TITLE, 0);
        pages.down(6);
        pages.paragraph(language.say("handout.name"), Lettering.LABEL, 0);
        pages.fill(Pages.MARGIN, pages.y(), pages.width(), 0.5f, Pages.RULE);
        pages.down(12);
        for (Text statement : questions.footnotes()) {
            pages.paragraph(language.say(statement), Lettering.BODY, 0);
        }
        pages.down(8);
        int most = ROWS_IN_A_TABLE * MOST_COLUMNS;
        for (int from = 0; from < data.rows().size(); from += most) {
            List<List<Text>> rows =
                    data.rows().subList(from, Math.min(data.rows().size(), from + most));
            new PdfTable(pages, language, inColumns(data, rows)).draw();
        }
        pages.need(4 * HEADING.leading());
        pages.paragraph(language.say(questions.title()), HEADING, 0);
        pages.down(3);
        for (List<Text> question : questions.rows()) {
            pages.labelled(language.say(question.get(0)) + ".", Lettering.BODY, language.say(question.get(1)), 16);
            pages.down(3);
        }
    }

    /** The rows side by side, to be read down each column, so that a long table stays on its page. */
    private static Table inColumns(Table data, List<List<Text>> rows) {
        int columns = Math.min(MOST_COLUMNS, 1 + (rows.size() - 1) / ROWS_IN_A_COLUMN);
        int height = 1 + (rows.size() - 1) / columns;
        List<Text> blank = Collections.nCopies(data.header().size(), Text.empty());
        return new Table(
                data.id(),
                Text.of("fact.data"),
                Collections.nCopies(columns, data.header()).stream()
                        .flatMap(List::stream)
                        .toList(),
                Table.lazyRows(
                        height,
                        i -> IntStream.range(0, columns)
                                .mapToObj(column ->
                                        i + column * height < rows.size() ? rows.get(i + column * height) : blank)
                                .flatMap(List::stream)
                                .toList()),
                List.of());
    }
}
