package org.fiable.data.cell;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.text.Numbers;
import tech.tablesaw.api.DoubleColumn;

/** Cells of numbers. Text that is no number is kept as it was written, so that it can be shown and mended. */
public final class NumberCells implements Cells {
    private final DoubleColumn values;
    private final Map<Integer, String> unread;

    private NumberCells(DoubleColumn values, Map<Integer, String> unread) {
        this.values = values;
        this.unread = unread;
    }

    /** Reads typed or pasted text. A doubtful point is decimal; a doubtful comma waits for the other cells to explain it. */
    public static NumberCells of(List<String> texts) {
        var builder = new Builder();
        texts.forEach(builder::add);
        boolean point = builder.has(Numeral.Mark.POINT);
        return builder.build(
                point == builder.has(Numeral.Mark.COMMA)
                        ? Optional.empty()
                        : Optional.of(point ? Decimal.POINT : Decimal.COMMA));
    }

    /** NaN is a blank. */
    public static NumberCells of(double[] values, Map<Integer, String> unread) {
        return new NumberCells(DoubleColumn.create("", values), Map.copyOf(unread));
    }

    /** NaN for a blank, and for text that is no number. */
    public double value(int row) {
        return values.getDouble(row);
    }

    public boolean isUnread(int row) {
        return Double.isNaN(value(row)) && unread.containsKey(row);
    }

    /** The cells that are no numbers, by row. */
    public Map<Integer, String> unread() {
        return Collections.unmodifiableMap(unread);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public String text(int row) {
        return Double.isNaN(value(row)) ? unread.getOrDefault(row, "") : Numbers.plain(value(row));
    }

    @Override
    public boolean isBlank(int row) {
        return Double.isNaN(value(row)) && !unread.containsKey(row);
    }

    @Override
    public NumberCells select(int[] rows) {
        double[] chosen = new double[rows.length];
        Map<Integer, String> kept = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = rows[i] < 0 ? Double.NaN : value(rows[i]);
            if (rows[i] >= 0 && isUnread(rows[i])) {
                kept.put(i, text(rows[i]));
            }
        }
        return of(chosen, kept);
    }

    @Override
    public NumberCells with(int[] rows, List<String> texts) {
        NumberCells typed = of(texts);
        double[] all = values.asDoubleArray();
        Map<Integer, String> kept = new HashMap<>(unread);
        for (int i = 0; i < rows.length; i++) {
            all[rows[i]] = typed.value(i);
            kept.remove(rows[i]);
            if (typed.isUnread(i)) {
                kept.put(rows[i], typed.text(i));
            }
        }
        return of(all, kept);
    }

    /** Collects cells from the top down, and settles numbers such as 1,250 once all have been seen. */
    public static final class Builder {
        private final DoubleColumn values = DoubleColumn.create("");
        private final Map<Integer, String> unread = new HashMap<>();
        private final BitSet[] marked =
                Stream.generate(BitSet::new).limit(Numeral.Mark.values().length).toArray(BitSet[]::new);

        @SuppressWarnings("EnumOrdinal")
        private BitSet rows(Numeral.Mark mark) {
            return marked[mark.ordinal()];
        }

        public void add(String text) {
            Numeral numeral = Numeral.of(text);
            if (numeral.isNumber()) {
                rows(numeral.mark()).set(values.size());
            } else if (!text.isEmpty()) {
                unread.put(values.size(), text);
            }
            values.append(numeral.value());
        }

        public boolean has(Numeral.Mark mark) {
            return !rows(mark).isEmpty();
        }

        /** The first row with this mark, or −1. */
        public int first(Numeral.Mark mark) {
            return rows(mark).nextSetBit(0);
        }

        /** A doubtful number as it was written. */
        public String written(int row) {
            String text = String.format(Locale.ROOT, "%.3f", values.getDouble(row));
            return rows(Numeral.Mark.COMMA_OR_THOUSANDS).get(row) ? text.replace('.', ',') : text;
        }

        /** Whether the cells could be whole numbers, some of them under 1,000 and some with a mark for thousands. */
        public boolean couldBeWhole() {
            return has(Numeral.Mark.NONE)
                    && rows(Numeral.Mark.NONE).stream().allMatch(row -> values.getDouble(row) < 1000);
        }

        /**
         * The cells, with doubtful numbers read by this decimal sign.
         *
         * @param sign empty if it is not known: doubtful points are then decimal, and doubtful commas stay unread
         */
        public NumberCells build(Optional<Decimal> sign) {
            Numeral.Mark thousands = sign.equals(Optional.of(Decimal.COMMA))
                    ? Numeral.Mark.POINT_OR_THOUSANDS
                    : Numeral.Mark.COMMA_OR_THOUSANDS;
            rows(thousands).stream().forEach(row -> {
                if (sign.isEmpty()) {
                    unread.put(row, written(row));
                }
                values.set(row, sign.isEmpty() ? Double.NaN : Math.rint(values.getDouble(row) * 1000));
            });
            return new NumberCells(values, unread);
        }
    }
}
