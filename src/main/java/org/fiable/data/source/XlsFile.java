package org.fiable.data.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.Tab;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.fiable.text.InputException;
import org.jspecify.annotations.Nullable;

/** An Excel 97–2003 workbook, which the library holds whole in memory. */
final class XlsFile implements Spreadsheet {
    private final HSSFWorkbook book;

    XlsFile(Path file) throws IOException {
        if (Files.size(file) > Limits.XLS_BYTES) {
            throw InputException.of("file.too_large", Limits.XLS_BYTES >> 20);
        }
        byte[] bytes = Files.readAllBytes(file);
        try (var container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            Set<String> entries = container.getRoot().getEntryNames();
            if (entries.contains("EncryptedPackage")) {
                throw InputException.of("file.locked_workbook");
            }
            if (entries.stream().noneMatch(name -> name.matches("(?i)(work)?book"))) {
                throw InputException.of("file.not_a_table");
            }
            book = new HSSFWorkbook(container, false);
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw InputException.of("file.locked_workbook");
        } catch (OldFileFormatException e) {
            throw InputException.of("file.old_workbook");
        } catch (IOException | RuntimeException e) {
            throw InputException.of("file.bad_workbook");
        }
    }

    @Override
    public List<Tab> tabs() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(i -> new Tab(book.getSheetName(i), book.getSheetVisibility(i) != SheetVisibility.VISIBLE))
                .toList();
    }

    @Override
    public void read(int sheet, Predicate<RawRow> reader) {
        for (Row row : book.getSheetAt(sheet)) {
            if (!reader.test(SheetCells.row(
                    row.getRowNum() + 1, Math.max(0, row.getLastCellNum()), i -> value(row.getCell(i))))) {
                return;
            }
        }
    }

    private static @Nullable Object value(@Nullable Cell cell) {
        if (cell == null) {
            return null;
        }
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                SheetCells.formatted(
                        cell.getNumericCellValue(),
                        style.getDataFormat(),
                        style.getDataFormatString(),
                        cell::getLocalDateTimeCellValue);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue();
            case ERROR -> ErrorEval.getText(cell.getErrorCellValue());
            default -> null;
        };
    }
}
