package org.fiable.data.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.fiable.data.Dataset;
import org.fiable.text.InputException;
import org.fiable.text.Numbers;
import org.fiable.text.Text;

/** One sheet of an xlsx file. Formulas give their saved results, and date cells their dates. */
final class Workbook implements RowSource {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^\\]]*]|_.|(?i)general");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private final Path file;
    private final List<String> sheets;
    private final String sheet;
    private final boolean chosen;

    Workbook(Path file, Optional<String> wanted) throws IOException {
        this.file = file;
        requireSmallEnough(file);
        sheets = using(book -> book.getSheets().map(Sheet::getName).toList());
        chosen = wanted.isPresent();
        int index = wanted.map(name -> Dataset.find(sheets, name)).orElseGet(this::firstWithData);
        if (index < 0) {
            throw InputException.of("file.no_such_sheet", wanted.orElse(""), String.join(", ", sheets))
                    .forOption("sheet");
        }
        sheet = sheets.get(index);
    }

    /** The sizes that an archive states may be false, so its entries are really unpacked. */
    private static void requireSmallEnough(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            long left = Limits.UNPACKED_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= entry.getSize() > left ? entry.getSize() : in.skip(left + 1);
                }
                if (left < 0) {
                    throw InputException.of("file.unpacks_too_large", Limits.UNPACKED_BYTES >> 20);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw InputException.of("file.bad_workbook");
        }
    }

    /** A cover sheet may hold a date or a number, so a sheet with several rows of them comes first. */
    private int firstWithData() {
        IntPredicate hasSeveral = index -> rowsWithValues(index) > 2;
        return IntStream.range(0, sheets.size())
                .filter(hasSeveral)
                .findFirst()
                .orElseGet(() -> IntStream.range(0, sheets.size())
                        .filter(index -> rowsWithValues(index) > 0)
                        .findFirst()
                        .orElse(0));
    }

    private long rowsWithValues(int index) {
        List<RawRow> rows = new ArrayList<>();
        read(sheets.get(index), row -> rows.add(row) && rows.size() < HeaderFinder.DEEPEST);
        return rows.stream().filter(RawRow::hasValue).count();
    }

    @Override
    public void read(Predicate<RawRow> reader) {
        read(sheet, reader);
    }

    private void read(String name, Predicate<RawRow> reader) {
        using(book -> {
            try (Stream<Row> rows = book.findSheet(name).orElseThrow().openStream()) {
                return rows.map(Workbook::convert).filter(row -> !row.isEmpty()).allMatch(reader);
            }
        });
    }

    private static RawRow convert(Row row) {
        String[] cells = new String[row.getCellCount()];
        Arrays.setAll(cells, i -> row.getOptionalCell(i).map(Workbook::text).orElse(""));
        RawRow converted = RawRow.of(row.getRowNum(), cells);
        if (converted.cells().size() > Limits.COLUMNS) {
            throw Limits.tooManyColumns(converted.line());
        }
        if (converted.cells().stream().anyMatch(cell -> cell.length() > Limits.CELL_LENGTH)) {
            throw Limits.cellTooLong(converted.line());
        }
        return converted;
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            String format = LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                    .replaceAll("")
                    .toLowerCase(Locale.ROOT);
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            if (format.matches(".*[dy].*") || (id >= 14 && id <= 17) || id == 22) {
                return date(cell);
            }
            // A duration is kept in days but shown in hours, and the hours are what its author means.
            boolean duration = format.matches(".*[hs].*") || (id >= 18 && id <= 21) || (id >= 45 && id <= 47);
            return Numbers.plain(number.multiply(BigDecimal.valueOf(duration ? 24 : 1))
                    .round(SPREADSHEET_DIGITS)
                    .doubleValue());
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            return "=" + cell.getFormula();
        }
        return Objects.toString(cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue(), "");
    }

    private static String date(Cell cell) {
        LocalDateTime date = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? date.toLocalDate().toString()
                : date.toString().replace('T', ' ');
    }

    @FunctionalInterface
    private interface Use<T> {
        T of(ReadableWorkbook book) throws IOException;
    }

    private <T> T using(Use<T> use) {
        try (var book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            return use.of(book);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw InputException.of("file.bad_workbook");
        }
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("sheet", sheet);
    }

    @Override
    public List<Text> remarks() {
        return chosen || sheets.size() == 1 ? List.of() : List.of(Text.of("remark.sheet", sheet, sheets.size()));
    }

    @Override
    public List<String> sheets() {
        return sheets;
    }
}
