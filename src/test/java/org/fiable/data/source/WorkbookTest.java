package org.fiable.data.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.miachm.sods.Sheet;
import com.github.miachm.sods.SpreadSheet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Worksheet;
import org.fiable.Fixtures;
import org.fiable.data.Dataset;
import org.fiable.data.intake.TablePreview;
import org.fiable.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    @TempDir
    Path folder;

    private Path workbook(Consumer<Worksheet> fill) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Pump trial");
            fill.accept(book.newWorksheet("Data"));
        }
        return file;
    }

    @Test
    void dateCellsGiveAgesFromTheFirstSheetWithData() throws IOException {
        Dataset data = TablePreview.of(
                        workbook(sheet -> {
                            sheet.value(2, 1, "Start");
                            sheet.value(2, 2, "End");
                            sheet.value(3, 1, LocalDate.of(2021, 2, 1));
                            sheet.value(3, 2, LocalDate.of(2021, 3, 1));
                            sheet.range(3, 1, 3, 2).style().format("dd/mm/yyyy").set();
                        }),
                        ImportChoices.NONE)
                .read("")
                .dataset();
        assertThat(Fixtures.events(data)).isEqualTo("28");
        assertThat(Language.ENGLISH.say(data.about().remarks().get(0))).contains("“Data”");
    }

    @Test
    void numbersAreNeverTakenForThousandsAndDurationsAreHours() throws IOException {
        Path file = workbook(sheet -> {
            sheet.value(0, 0, "hours");
            sheet.value(1, 0, 1.234);
            sheet.value(2, 0, 856);
            sheet.style(2, 0).format("0 \"hrs\"").set();
            sheet.value(3, 0, 1.5);
            sheet.style(3, 0).format("[h]:mm").set();
        });
        assertThat(Fixtures.events(
                        TablePreview.of(file, ImportChoices.NONE).read("").dataset()))
                .isEqualTo("1.234 856 36");
        assertThatThrownBy(() -> TablePreview.of(file, ImportChoices.of(Map.of("sheet", "Other"))))
                .hasMessageContaining("Cover, Data");
    }

    @Test
    void aFormulaGivesItsSavedResultAndAnErrorIsABadCell() throws IOException {
        Path file = workbook(sheet -> {
            sheet.value(0, 0, "time");
            IntStream.rangeClosed(1, 4).forEach(row -> sheet.value(row, 0, 10 * row));
        });
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet2.xml");
            Files.writeString(
                    sheet,
                    Files.readString(sheet)
                            .replace("<v>20</v>", "<f>A2*2</f><v>20</v>")
                            .replaceAll("t=\"n\"><v>30</v>", "t=\"e\"><f>1/0</f><v>#DIV/0!</v>"));
        }
        assertThat(Fixtures.lines(
                        TablePreview.of(file, ImportChoices.NONE).read("").dataset()))
                .containsExactly("10", "20", "#DIV/0!", "40");
    }

    private static Dataset read(Path file) {
        return TablePreview.of(file, ImportChoices.NONE).read("").dataset();
    }

    @ParameterizedTest
    @CsvSource({
        "duration_days,1.5 2.5 3.5 4.5",
        "duration_minutes,10 20 30 40",
        "hidden_sheet,100 200 300 400",
        "strict,1.5 2.5 3.5 4.5",
        "thousands_points,120 340.5+ 560 1250.25 1800+ 2100"
    })
    void unitsHiddenSheetsAndTextCellsAreReadAsTheirAuthorMeantThem(String name, String lives) {
        assertThat(Fixtures.events(read(Fixtures.data("records/" + name + ".xlsx"))))
                .startsWith(lives);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "ods"})
    void everyFormatGivesTheSameCells(String ending) {
        assertThat(Fixtures.lines(read(Fixtures.data("records/pump_register." + ending))))
                .isEqualTo(Fixtures.lines(read(Fixtures.data("records/pump_register.csv"))));
    }

    /** 36 hours under a header in minutes, on the sheet after a hidden one. */
    @Test
    void anXlsAndAnOdsFileFollowTheSameRulesAsXlsx() throws IOException {
        try (var book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("a.xls"))) {
            book.createSheet("Old").createRow(0).createCell(0).setCellValue(7);
            var sheet = book.createSheet("Data");
            book.setSheetHidden(0, true);
            sheet.createRow(0).createCell(0).setCellValue("Life (min)");
            var cell = sheet.createRow(1).createCell(0);
            cell.setCellValue(1.5);
            cell.setCellStyle(book.createCellStyle());
            cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat("[h]:mm"));
            sheet.createRow(2).createCell(0).setCellValue(1.125);
            book.write(out);
        }
        var old = new Sheet("Old", 1, 1);
        old.getDataRange().setValue(7);
        old.hideSheet();
        var sheet = new Sheet("Data", 3, 1);
        sheet.getDataRange().setValues("Life (min)", Duration.ofHours(36), 1.125);
        var book = new SpreadSheet();
        book.appendSheet(old);
        book.appendSheet(sheet);
        book.save(folder.resolve("a.ods").toFile());
        assertThat(Stream.of("a.xls", "a.ods").map(name -> Fixtures.events(read(folder.resolve(name)))))
                .containsOnly("2160 1.125");
    }

    @Test
    void aWorkbookWithNoStylesOrCellAddressesIsRead() throws IOException {
        Path file = workbook(sheet -> {
            sheet.value(0, 0, "time");
            IntStream.rangeClosed(1, 3).forEach(row -> sheet.value(row, 0, 10 * row));
        });
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path sheet = zip.getPath("xl/worksheets/sheet2.xml");
            Files.writeString(sheet, Files.readString(sheet).replaceAll(" r=\"[A-Z]*[0-9]+\"", ""));
            Files.delete(zip.getPath("xl/styles.xml"));
            Path types = zip.getPath("[Content_Types].xml");
            Files.writeString(
                    types, Files.readString(types).replaceAll("<Override PartName=\"/xl/styles.xml\"[^>]*>", ""));
        }
        assertThat(Fixtures.events(read(file))).isEqualTo("10 20 30");
    }

    private Path archive(String entry, String content) throws IOException {
        Path file = folder.resolve("book.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    @Test
    void aSoundFileOfAnotherKindIsNotCalledDamaged() throws IOException {
        assertThatThrownBy(() -> read(archive("xl/workbook.bin", ""))).hasMessageContaining("xlsb");
        assertThatThrownBy(() -> read(archive("word/document.xml", ""))).hasMessageContaining("not a table");
        assertThatThrownBy(() -> read(archive("content.xml", "<text/>"))).hasMessageContaining("not a table");
        assertThatThrownBy(() -> read(Files.writeString(folder.resolve("export.xls"), "<html><table><tr><td>1")))
                .hasMessageContaining("web page");
    }

    @Test
    void aCellRepeatedPastTheLimitIsRefusedBeforeItIsExpanded() throws IOException {
        Path file = archive("content.xml", """
                <o:spreadsheet xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0">
                <t:table-row t:number-rows-repeated="9000"><t:table-cell o:value-type="float" t:number-columns-repeated="9000"/></t:table-row>
                </o:spreadsheet>""");
        assertThatThrownBy(() -> read(file)).hasMessageContaining("10,000,000 cells");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] block = new byte[1 << 20];
            for (long written = 0; written <= Limits.UNPACKED_BYTES; written += block.length) {
                zip.write(block);
            }
        }
        assertThatThrownBy(() -> TablePreview.of(file, ImportChoices.NONE))
                .hasMessageContaining("unpacks to more than");
    }
}
