package org.fiable.data.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fiable.data.reading.Meaning;

/** The entries of a log, by unit and in order of time. Each is packed in one number, so that a million sort quickly. */
final class Entries {
    private static final int ROW_BITS = 24;
    private static final int MEANING_BITS = 3;

    /** 1 January 1800 lies this far before 1970. */
    private static final long EARLIEST = -5_364_662_400L - 86_400;

    /** At one moment, what ends a life comes before what starts the next, and the end of observation comes last. */
    private static final List<Meaning> AT_ONE_MOMENT =
            List.of(Meaning.FAILED, Meaning.REMOVED, Meaning.INSTALLED, Meaning.IGNORED, Meaning.WORKING);

    private final LongStream.Builder packed = LongStream.builder();
    private final IntStream.Builder owners = IntStream.builder();
    private final int[] counts;

    Entries(int units) {
        counts = new int[units];
    }

    void add(int unit, int row, long moment, Meaning meaning) {
        packed.add(((moment - EARLIEST) << MEANING_BITS | AT_ONE_MOMENT.indexOf(meaning)) << ROW_BITS | row);
        owners.add(unit);
        counts[unit]++;
    }

    /** The entries of each unit that has any. */
    List<long[]> byUnit() {
        long[][] all = Arrays.stream(counts).mapToObj(long[]::new).toArray(long[][]::new);
        int[] filled = new int[counts.length];
        long[] entries = packed.build().toArray();
        int[] units = owners.build().toArray();
        for (int i = 0; i < units.length; i++) {
            all[units[i]][filled[units[i]]++] = entries[i];
        }
        Arrays.stream(all).forEach(Arrays::sort);
        return Arrays.stream(all).filter(own -> own.length > 0).toList();
    }

    static int row(long entry) {
        return (int) (entry & ((1 << ROW_BITS) - 1));
    }

    static Meaning meaning(long entry) {
        return AT_ONE_MOMENT.get((int) (entry >>> ROW_BITS) & ((1 << MEANING_BITS) - 1));
    }

    static long moment(long entry) {
        return (entry >>> (ROW_BITS + MEANING_BITS)) + EARLIEST;
    }
}
