package org.fiable.render;

import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fiable.report.Table;
import org.fiable.text.InputException;
import org.fiable.text.Language;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** Tables for spreadsheets, with numbers at full precision. Text never becomes a formula. */
public final class TableOutput {
    private static final int MOST_SHEET_ROWS = 1_048_575;
    private static final Pattern FORMULA = Pattern.compile("(?s)'*[=+\\-@\\t\\r].*");

    /** A number that marks a suspension, such as 12.5+, which is text to a spreadsheet. */
    private static final Pattern SUSPENDED = Pattern.compile("[0-9]+\\.[0-9]+\\+");

    /** Such as 1,250, which a reader could take for a thousand and more. */
    private static final Pattern DOUBTFUL = Pattern.compile("^-?[1-9][0-9]{0,2},[0-9]{3}(?=\\+?$)");

    private TableOutput() {}

    /** UTF-8 with a byte-order mark, without which spreadsheets garble accents. Where the comma is decimal, semicolons part the cells. */
    public static void csv(Table table, Language language, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write('\ufeff');
        var settings = new CsvWriterSettings();
        settings.setSkipEmptyLines(false);
        settings.setQuoteEscapingEnabled(true);
        boolean commas = language.numbers().hasDecimalComma();
        settings.getFormat().setDelimiter(commas ? ';' : ',');
        // In a lone column no semicolon shows that the comma is no separator.
        settings.setQuotationTriggers(commas && table.header().size() == 1 ? ',' : ';', '\t', '\r', '\n');
        settings.setMaxColumns(table.header().size() + 1);
        settings.setMaxCharsPerColumn(-1);
        settings.getFormat().setLineSeparator("\n");
        var csv = new CsvWriter(settings);
        for (List<Text> row : withHeader(table)) {
            writer.write(csv.writeRowToString(row.stream()
                            .map(cell -> commas && isNumeric(cell)
                                    ? DOUBTFUL.matcher(typed(cell, language))
                                            .replaceFirst(number -> number.group() + "0")
                                    : guarded(cell, language))
                            .toArray(String[]::new))
                    + "\n");
        }
        writer.flush();
    }

    /** Cells between tabs, for the clipboard. */
    public static String tabbed(List<List<Text>> rows, Language language) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> isNumeric(cell) ? typed(cell, language) : guarded(cell, language))
                        .map(cell ->
                                cell.matches("(?s)\".*|.*[\t\r\n].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    public static List<List<Text>> withHeader(Table table) {
        return Table.lazyRows(
                table.rows().size() + 1,
                i -> i == 0 ? table.header() : table.rows().get(i - 1));
    }

    /** One sheet for each table. */
    public static void xlsx(List<Table> tables, Language language, OutputStream out) throws IOException {
        var book = new Workbook(out, "Fiable", "1.0");
        for (Table table : tables) {
            if (table.rows().size() > MOST_SHEET_ROWS) {
                throw InputException.of("export.too_long", table.title(), MOST_SHEET_ROWS);
            }
            Worksheet sheet = book.newWorksheet(language.say(table.title()).replaceAll("^'|'$|\\p{Cc}", " ")
                    + (language.say(table.title()).isBlank() ? table.id() : ""));
            List<List<Text>> rows = withHeader(table);
            for (int row = 0; row < rows.size(); row++) {
                List<Text> cells = rows.get(row);
                for (int column = 0; column < cells.size(); column++) {
                    put(sheet, row, column, cells.get(column), language);
                }
            }
            sheet.range(0, 0, 0, table.header().size() - 1).style().bold().set();
            sheet.finish();
        }
        book.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Text cell, Language language) {
        if (Double.isFinite(cell.number())) {
            sheet.value(row, column, cell.number());
        } else if (!plain(cell, language).isEmpty()) {
            sheet.value(row, column, plain(cell, language));
        }
    }

    private static boolean isNumeric(Text cell) {
        return cell.isNumber()
                || (cell instanceof Text.Literal text
                        && SUSPENDED.matcher(text.value()).matches());
    }

    private static String typed(Text cell, Language language) {
        return language.numbers().typed(plain(cell, language));
    }

    private static String plain(Text cell, Language language) {
        return cell.isNumber() ? Numbers.plain(cell.number()) : language.say(cell);
    }

    private static String guarded(Text cell, Language language) {
        String text = plain(cell, language);
        return !cell.isNumber() && FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
