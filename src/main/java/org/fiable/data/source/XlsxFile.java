package org.fiable.data.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javafx.scene.control.Tab;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fiable.data.notation.Words;
import org.fiable.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An Office Open XML workbook. The library reads neither the Strict variant nor cells that hold ISO dates, so a file
 * that has either is first rewritten in memory without them.
 */
final class XlsxFile implements Spreadsheet {
    private static final String STRICT_RELATIONS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern ISO_DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=)[\"']d[\"']");
    private static final int CHUNK = 1 << 20;

    private final Path file;
    private final Optional<byte[]> rewritten;
    private final boolean styled;

    XlsxFile(Path file, ZipFile zip) throws IOException {
        this.file = file;
        rewritten = needsRewriting(zip) ? Optional.of(rewrite(zip)) : Optional.empty();
        styled = parts(zip).stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
    }

    private static boolean needsRewriting(ZipFile zip) throws IOException {
        var found = new AtomicBoolean();
        for (ZipEntry entry : parts(zip)) {
            eachChunk(
                    zip, entry, text -> found.compareAndSet(false, !usual(text).equals(text)));
        }
        return found.get();
    }

    private static byte[] rewrite(ZipFile zip) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : parts(zip)) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                eachChunk(zip, entry, text -> out.write(usual(text).getBytes(StandardCharsets.ISO_8859_1)));
            }
        }
        return bytes.toByteArray();
    }

    private static List<? extends ZipEntry> parts(ZipFile zip) {
        return zip.stream()
                .filter(entry -> entry.getName().matches("(?i).*\\.(xml|rels)"))
                .toList();
    }

    private static String usual(String xml) {
        String related = xml.replace(STRICT_RELATIONS, USUAL_RELATIONS);
        return related.contains("t=\"d\"") || related.contains("t='d'")
                ? ISO_DATE_CELL.matcher(related).replaceAll("$1\"str\"")
                : related;
    }

    @FunctionalInterface
    private interface Chunks {
        void take(String xml) throws IOException;
    }

    /** Gives an entry's bytes as characters, cut only between tags. */
    private static void eachChunk(ZipFile zip, ZipEntry entry, Chunks chunks) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            String rest = "";
            for (byte[] read = in.readNBytes(CHUNK); read.length > 0; read = in.readNBytes(CHUNK)) {
                String text = rest + new String(read, StandardCharsets.ISO_8859_1);
                int lastTag = text.lastIndexOf('<');
                int cut = lastTag > 0 ? lastTag : text.length();
                chunks.take(text.substring(0, cut));
                rest = text.substring(cut);
            }
            chunks.take(rest);
        }
    }

    @Override
    public List<Tab> tabs() {
        return using(book -> book.getSheets()
                .map(sheet -> new Tab(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE))
                .toList());
    }

    @Override
    public void read(int sheet, Predicate<RawRow> reader) {
        using(book -> {
            try (Stream<Row> rows = book.getSheet(sheet).orElseThrow().openStream()) {
                // The library counts from 0 the rows that do not state their number.
                var line = new AtomicInteger();
                return rows.allMatch(row -> reader.test(SheetCells.row(
                        line.updateAndGet(last -> Math.max(last + 1, row.getRowNum())),
                        row.getCellCount(),
                        i -> row.getOptionalCell(i).map(XlsxFile::value).orElse(null))));
            }
        });
    }

    private static @Nullable Object value(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return SheetCells.formatted(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    cell::asDate);
        }
        if (cell.getValue() == null && cell.getFormula() != null) {
            return cell.getRawValue() == null ? "=" + cell.getFormula() : cell.getRawValue();
        }
        return cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue();
    }

    @FunctionalInterface
    private interface Use<T> {
        T of(ReadableWorkbook book) throws IOException;
    }

    private <T> T using(Use<T> use) {
        var options = new ReadingOptions(styled, true);
        try (ReadableWorkbook book = rewritten.isPresent()
                ? new ReadableWorkbook(new ByteArrayInputStream(rewritten.get()), options)
                : new ReadableWorkbook(file.toFile(), options)) {
            return use.of(book);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw InputException.of("file.unread_workbook", Words.excerpt(String.valueOf(e.getMessage())));
        }
    }
}
