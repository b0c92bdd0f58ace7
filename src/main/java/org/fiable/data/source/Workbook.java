package org.fiable.data.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fiable.data.Dataset;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/** One sheet of a workbook. Formulas give their saved results, and date cells their dates. */
final class Workbook implements RowSource {
    private final Spreadsheet book;
    private final List<String> sheets;
    private final int visible;
    private final int sheet;
    private final boolean chosen;

    /** A hidden sheet is read only if it is asked for. */
    Workbook(Spreadsheet book, Optional<String> wanted) {
        this.book = book;
        List<Spreadsheet.Tab> tabs = book.tabs();
        sheets = tabs.stream().map(Spreadsheet.Tab::name).toList();
        List<Integer> shown = IntStream.range(0, tabs.size())
                .filter(i -> !tabs.get(i).hidden())
                .boxed()
                .toList();
        visible = shown.size();
        chosen = wanted.isPresent();
        if (sheets.isEmpty()) {
            throw InputException.of("file.empty");
        }
        sheet = wanted.map(name -> Dataset.find(sheets, name)).orElseGet(() -> firstWithData(shown));
        if (sheet < 0) {
            throw InputException.of("file.no_such_sheet", wanted.orElse(""), String.join(", ", sheets))
                    .forOption("sheet");
        }
    }

    /** A cover sheet may hold a date or a number, so a sheet with several rows of them comes first. */
    private int firstWithData(List<Integer> shown) {
        if (shown.size() < 2) {
            return shown.isEmpty() ? 0 : shown.get(0);
        }
        return shown.stream()
                .filter(index -> rowsWithValues(index) > 2)
                .findFirst()
                .or(() -> shown.stream()
                        .filter(index -> rowsWithValues(index) > 0)
                        .findFirst())
                .orElse(shown.get(0));
    }

    private long rowsWithValues(int index) {
        List<RawRow> rows = new ArrayList<>();
        book.read(index, row -> row.isEmpty() || (rows.add(row) && rows.size() < HeaderFinder.DEEPEST));
        return rows.stream().filter(RawRow::hasValue).count();
    }

    @Override
    public void read(Predicate<RawRow> reader) {
        book.read(sheet, row -> {
            if (row.cells().size() > Limits.COLUMNS) {
                throw Limits.tooManyColumns(row.line());
            }
            if (row.cells().stream().anyMatch(cell -> cell.length() > Limits.CELL_LENGTH)) {
                throw Limits.cellTooLong(row.line());
            }
            return row.isEmpty() || reader.test(row);
        });
    }

    @Override
    public Map<String, String> settings() {
        return Map.of("sheet", sheets.get(sheet));
    }

    @Override
    public List<Text> remarks() {
        if (chosen || sheets.size() == 1) {
            return List.of();
        }
        Text first = Text.of("remark.sheet", sheets.get(sheet), visible);
        Text hidden = Text.of("remark.hidden_sheets", sheets.size() - visible);
        return visible == sheets.size() ? List.of(first) : visible < 2 ? List.of(hidden) : List.of(first, hidden);
    }

    @Override
    public List<String> sheets() {
        return sheets;
    }
}
