package org.fiable.data.source;

import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.Sheet;
import com.github.miachm.sods.SpreadSheet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import javafx.scene.control.Tab;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fiable.data.notation.Words;
import org.fiable.text.InputException;
import org.jspecify.annotations.Nullable;

/** An OpenDocument spreadsheet, which the library holds whole in memory. */
final class OdsFile implements Spreadsheet {
    static final String CONTENT = "content.xml";

    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";

    /** The library passes over, with no word, whatever is repeated more often than this. */
    private static final int MOST_REPEATS = 10_000;

    private final SpreadSheet book;
    private final int widest;

    OdsFile(Path file, ZipFile zip) throws IOException {
        try (InputStream content = zip.getInputStream(zip.getEntry(CONTENT))) {
            widest = measure(content);
            book = new SpreadSheet(file.toFile());
        } catch (InputException e) {
            throw e;
        } catch (XMLStreamException | RuntimeException e) {
            throw InputException.of("file.unread_workbook", Words.excerpt(String.valueOf(e.getMessage())));
        }
    }

    /**
     * The last column in use, on any sheet. Rows and cells are repeated by a count, so a tiny file may stand for any
     * number of them, and too many are refused here.
     */
    private static int measure(InputStream content) throws IOException, XMLStreamException {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(content);
        boolean spreadsheet = false;
        double rows = 0;
        double allRows = 0;
        double cells = 0;
        double column = 0;
        double widest = 0;
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
            spreadsheet |= element.equals("spreadsheet");
            if (element.equals("table-row")) {
                rows = repeats(xml, "number-rows-repeated");
                column = 0;
                allRows += rows > MOST_REPEATS ? 0 : rows;
            } else if (element.endsWith("table-cell")) {
                double columns = repeats(xml, "number-columns-repeated");
                column += columns;
                if (xml.getAttributeValue(OFFICE, "value-type") != null) {
                    widest = Math.max(widest, column);
                    cells += Math.max(rows, column) > MOST_REPEATS ? Double.POSITIVE_INFINITY : rows * columns;
                }
            }
            if (Math.max(cells, allRows) > Limits.ODS_CELLS) {
                throw InputException.of("file.too_many_cells", Limits.ODS_CELLS, MOST_REPEATS);
            }
        }
        if (!spreadsheet) {
            throw InputException.of("file.not_a_table");
        }
        return (int) widest;
    }

    private static double repeats(XMLStreamReader xml, String attribute) {
        return Double.parseDouble(Objects.requireNonNullElse(xml.getAttributeValue(TABLE, attribute), "1"));
    }

    @Override
    public List<Tab> tabs() {
        return book.getSheets().stream()
                .map(sheet -> new Tab(sheet.getName(), sheet.isHidden()))
                .toList();
    }

    @Override
    public void read(int index, Predicate<RawRow> reader) {
        Sheet sheet = book.getSheet(index);
        int width = Math.min(widest, sheet.getMaxColumns());
        int height = width == 0 ? 0 : sheet.getMaxRows();
        for (int row = 0; row < height; row++) {
            Object[] values = sheet.getRange(row, 0, 1, width).getValues()[0];
            if (!reader.test(SheetCells.row(row + 1, width, i -> plain(values[i])))) {
                return;
            }
        }
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof OfficeCurrency amount) {
            return amount.getValue();
        }
        return value instanceof OfficePercentage share ? share.getValue() : value;
    }
}
