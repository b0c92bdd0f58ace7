package org.fiable.data.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fiable.data.Dataset;
import org.fiable.data.cell.Words;
import org.fiable.data.reading.Role;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** What the start of a file shows: its headers and their roles. It is cheap, so that a preview can follow each choice. */
public final class Survey {
    /** The header of the column that marks excluded rows in an exported table. */
    public static final String EXCLUDED = "excluded";

    static final int SAMPLE_ROWS = 300;

    private final RowSource source;
    private final ImportChoices choices;
    private final HeaderFinder.Start start;
    private final List<RawRow> titles;
    private final List<RawRow> rows;
    private final List<String> headers;
    private final RoleFinder roles;

    private Survey(RowSource source, ImportChoices choices) {
        this.source = source;
        this.choices = choices;
        List<RawRow> sample = source.first(SAMPLE_ROWS);
        if (sample.isEmpty()) {
            throw InputException.of("file.empty");
        }
        start = HeaderFinder.find(sample, choices.headerLine());
        titles = sample.stream()
                .filter(row -> row.line() < start.header().map(RawRow::line).orElse(start.firstLine()))
                .toList();
        rows = sample.stream().filter(row -> row.line() >= start.firstLine()).toList();
        int width = Stream.concat(start.header().stream(), rows.stream())
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(1);
        headers = IntStream.range(0, width)
                .mapToObj(i -> start.header()
                        .map(row -> row.cell(i).replaceAll("\\s+", " "))
                        .orElse(""))
                .toList();
        roles = new RoleFinder(
                headers, rows.stream().filter(row -> !Asides.isAside(row)).toList(), choices);
    }

    /**
     * Looks at the start of a file.
     *
     * @throws InputException if the file cannot be read, or holds no table
     */
    public static Survey of(Path file, ImportChoices choices) {
        return new Survey(RowSource.of(file, choices), choices);
    }

    public static Survey of(String text, ImportChoices choices) {
        return new Survey(RowSource.of(text, choices), choices);
    }

    /** Whether copied text has headers or several columns, and so needs reading as a file does. */
    public static boolean isWholeTable(String copied) {
        return copied.strip()
                        .lines()
                        .findFirst()
                        .filter(line -> !RawRow.isNumber(Words.trim(line)))
                        .isPresent()
                && copied.strip().lines().skip(1).findAny().isPresent();
    }

    /** Splits text copied from a spreadsheet into its cells, keeping empty rows. */
    public static List<List<String>> cellsOf(String copied) {
        List<List<String>> block = new ArrayList<>();
        RowSource.of(copied, ImportChoices.of(Map.of("separator", "tab"), List.of()))
                .read(row -> {
                    while (block.size() < row.line() - 1 && !copied.contains("\"")) {
                        block.add(List.of(""));
                    }
                    return block.add(row.cells());
                });
        return block;
    }

    /** Empty text stands for a column without a header. */
    public List<String> headers() {
        return headers;
    }

    public List<Role> roles() {
        return roles.roles();
    }

    /** The first rows of data. */
    public List<RawRow> rows() {
        return rows;
    }

    public List<String> sheets() {
        return source.sheets();
    }

    /** The choices in force, given or found, by their names on the command line. */
    public Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(source.settings());
        settings.put(
                "header-line", String.valueOf(start.header().map(RawRow::line).orElse(0)));
        return settings;
    }

    /**
     * Reads the whole file. Bad cells are kept; {@link RowReader} finds them.
     *
     * @throws InputException naming an option, if the file can be read in more than one way
     */
    public Imported read(String name) {
        if (rows.isEmpty()) {
            throw InputException.of("file.no_rows");
        }
        roles.question().ifPresent(question -> {
            throw question;
        });
        List<Text> remarks = new ArrayList<>(source.remarks());
        if (!titles.isEmpty()) {
            remarks.add(Text.of("remark.titles", titles.size(), titles.get(0).excerpt()));
        }
        if (start.header().isEmpty()) {
            remarks.add(Text.of("remark.no_header"));
        }
        remarks.addAll(roles.remarks());
        var importer = new Importer(
                headers, roles(), choices, source.settings().getOrDefault("separator", ""), start.firstLine(), remarks);
        int named = start.header().map(row -> row.cells().size()).orElse(headers.size());
        source.read(row -> {
            if (row.line() >= start.firstLine()) {
                requireNoStrayNumber(row, named);
                importer.add(row);
            }
            return true;
        });
        return importer.finish(name);
    }

    /** A number beyond the headers usually means that a decimal comma or a space has split a cell in two. */
    private void requireNoStrayNumber(RawRow row, int named) {
        for (int i = named; i < row.cells().size(); i++) {
            int column = i;
            boolean splits = source.settings().getOrDefault("separator", "").matches("comma|space")
                    && RawRow.isNumber(row.cell(i));
            boolean claimed =
                    choices.columns().stream().anyMatch(given -> Dataset.find(headers, given.column()) == column);
            if (!row.cell(i).isEmpty() && (i >= headers.size() || (splits && !claimed))) {
                throw InputException.of("file.extra_cell", row.line(), Words.excerpt(row.cell(i)), named)
                        .forOption("separator");
            }
        }
    }
}
