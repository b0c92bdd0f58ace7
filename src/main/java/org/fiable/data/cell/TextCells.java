package org.fiable.data.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import tech.tablesaw.api.StringColumn;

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

    /** How often each text occurs, in order of first appearance. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int row = 0; row < size(); row++) {
            counts.merge(text(row), 1, Integer::sum);
        }
        return counts;
    }

    /** Each text replaced; the function is asked once for each different one. */
    public TextCells map(UnaryOperator<String> change) {
        Map<String, String> changed = new HashMap<>();
        var builder = new Builder();
        for (int row = 0; row < size(); row++) {
            builder.add(changed.computeIfAbsent(text(row), change));
        }
        return builder.build();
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
