package org.fiable.data.cell;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fiable.data.notation.Conventions;
import org.fiable.data.notation.DateOrder;
import org.fiable.data.notation.Dates;
import org.fiable.data.notation.Durations;
import org.fiable.data.notation.OrderEvidence;
import org.fiable.data.notation.WrittenDate;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.columns.dates.PackedLocalDate;
import tech.tablesaw.columns.datetimes.DateTimeColumnType;
import tech.tablesaw.columns.datetimes.PackedLocalDateTime;
import tech.tablesaw.columns.times.PackedLocalTime;
import tech.tablesaw.selection.Selection;

/**
 * Cells of dates, to the second. Text that is no date is kept as it was written, and so is a date such as 03/02/2021
 * until the order of its parts is known.
 */
public final class DateCells implements Cells {
    /** What {@link #seconds} gives for a cell that holds no date. */
    public static final long NONE = Long.MIN_VALUE;

    private static final long MISSING = DateTimeColumnType.missingValueIndicator();

    private final DateTimeColumn values;
    private final Map<Integer, String> unread;

    private DateCells(long[] packed, Map<Integer, String> unread) {
        values = DateTimeColumn.createInternal("", packed);
        this.unread = unread;
    }

    /** Any cells as dates, in the order of the conventions or else in the one that they show. */
    public static DateCells of(Cells cells, Conventions conventions) {
        if (cells instanceof DateCells dates) {
            return dates;
        }
        var builder = new Builder();
        cells.texts().forEach(builder::add);
        return builder.build(conventions.dates().or(() -> builder.evidence().order()));
    }

    /** The seconds from 1970 to a moment, as {@link #seconds} counts them. */
    public static long secondsTo(LocalDateTime moment) {
        return moment.toEpochSecond(ZoneOffset.UTC);
    }

    public long seconds(int row) {
        long packed = values.getLongInternal(row);
        return packed == MISSING
                ? NONE
                : PackedLocalDate.toEpochDay(PackedLocalDateTime.date(packed)) * (long) Durations.DAY
                        + PackedLocalTime.getSecondOfDay(PackedLocalDateTime.time(packed));
    }

    public boolean isUnread(int row) {
        return values.isMissing(row) && unread.containsKey(row);
    }

    /** What the unread cells show of their order. */
    public OrderEvidence evidence() {
        var evidence = new OrderEvidence();
        new TreeMap<>(unread).forEach((row, text) -> evidence.add(text, row));
        return evidence;
    }

    /** These cells, with the doubtful ones read in the order of the conventions if they have one. */
    public DateCells settled(Conventions conventions) {
        if (conventions.dates().isEmpty() || unread.isEmpty()) {
            return this;
        }
        int[] rows = unread.keySet().stream().mapToInt(Integer::intValue).toArray();
        return with(rows, Arrays.stream(rows).mapToObj(this::text).toList(), conventions);
    }

    public Selection where(Comparison comparison, LocalDateTime value) {
        return comparison.select(values, value);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public String text(int row) {
        return values.isMissing(row) ? unread.getOrDefault(row, "") : Dates.write(values.get(row));
    }

    @Override
    public boolean isBlank(int row) {
        return values.isMissing(row) && !unread.containsKey(row);
    }

    @Override
    public DateCells select(int[] rows) {
        long[] chosen = new long[rows.length];
        Map<Integer, String> kept = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = rows[i] < 0 ? MISSING : values.getLongInternal(rows[i]);
            if (rows[i] >= 0 && isUnread(rows[i])) {
                kept.put(i, text(rows[i]));
            }
        }
        return new DateCells(chosen, kept);
    }

    @Override
    public DateCells with(int[] rows, List<String> texts) {
        return with(rows, texts, Conventions.UNKNOWN);
    }

    /** These cells, with new text in some rows, read in the order of the conventions or else in the one that it shows. */
    public DateCells with(int[] rows, List<String> texts, Conventions conventions) {
        DateCells typed = of(TextCells.of(texts), conventions);
        long[] all =
                IntStream.range(0, size()).mapToLong(values::getLongInternal).toArray();
        Map<Integer, String> kept = new HashMap<>(unread);
        for (int i = 0; i < rows.length; i++) {
            all[rows[i]] = typed.values.getLongInternal(i);
            kept.remove(rows[i]);
            if (typed.isUnread(i)) {
                kept.put(rows[i], texts.get(i));
            }
        }
        return new DateCells(all, kept);
    }

    /** Collects cells from the top down, and settles the order of day and month once all have been seen. */
    public static final class Builder {
        private static final long NO_DATE = -1;

        private final LongStream.Builder written = LongStream.builder();
        private final Map<Integer, String> unread = new HashMap<>();
        private final OrderEvidence evidence = new OrderEvidence();
        private int size;

        public void add(String text) {
            Optional<WrittenDate> date =
                    text.isEmpty() ? Optional.empty() : Dates.written(text).or(() -> Dates.fromNumber(text));
            if (date.isPresent()) {
                evidence.add(date.get(), size++);
                written.add(date.get().packed());
            } else {
                addUnread(text);
            }
        }

        /** Adds text as a date only if it is to be read, and else as it stands. */
        public void add(String text, boolean read) {
            if (read) {
                add(text);
            } else {
                addUnread(text);
            }
        }

        private void addUnread(String text) {
            if (!text.isEmpty()) {
                unread.put(size, text);
            }
            written.add(NO_DATE);
            size++;
        }

        public OrderEvidence evidence() {
            return evidence;
        }

        /** The cells. With no order, the dates that depend on it are left unread. */
        public DateCells build(Optional<DateOrder> order) {
            long[] all = written.build().toArray();
            for (int row = 0; row < all.length; row++) {
                if (all[row] == NO_DATE) {
                    all[row] = MISSING;
                    continue;
                }
                WrittenDate date = WrittenDate.unpacked(all[row]);
                Optional<LocalDateTime> moment = date.fixed() || evidence.isMoot()
                        ? date.in(order.orElse(DateOrder.DMY))
                        : order.flatMap(date::in);
                all[row] = moment.isPresent() ? PackedLocalDateTime.pack(moment.get()) : MISSING;
                if (moment.isEmpty()) {
                    unread.put(row, date.text());
                }
            }
            return new DateCells(all, unread);
        }
    }
}
