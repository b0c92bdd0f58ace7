package org.fiable.data.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.selection.Selection;

/** Cells of text. */
public final class TextCells implements Cells {
    private final StringColumn values;

    private TextCells(StringColumn values) {
        this.values = values;
    }

    public static TextCells of(List<String> texts) {
        var builder = new Builder();
        texts.forEach(builder::add);
        return builder.build();
    }

    /** Any cells, as the text that they show. */
    public static TextCells of(Cells cells) {
        return cells instanceof TextCells texts ? texts : of(cells.texts());
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public String text(int row) {
        return values.get(row);
    }

    @Override
    public boolean isBlank(int row) {
        return text(row).isEmpty();
    }

    @Override
    public TextCells select(int[] rows) {
        return of(Arrays.stream(rows).mapToObj(row -> row < 0 ? "" : text(row)).toList());
    }

    @Override
    public TextCells with(int[] rows, List<String> texts) {
        List<String> all = new ArrayList<>(texts());
        for (int i = 0; i < rows.length; i++) {
            all.set(rows[i], texts.get(i));
        }
        return of(all);
    }

    /** The different texts, in no order. */
    public Set<String> distinct() {
        return values.asSet();
    }

    /** The rows that hold one of these texts. */
    public Selection where(Collection<String> texts) {
        return values.isIn(texts);
    }

    /** Collects cells from the top down. */
    public static final class Builder {
        private final StringColumn values = StringColumn.create("");

        public void add(String text) {
            values.append(text);
        }

        public TextCells build() {
            return new TextCells(values);
        }
    }
}
