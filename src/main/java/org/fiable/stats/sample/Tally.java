package org.fiable.stats.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Distinct times in increasing order, each with a count. */
public final class Tally {
    public static final Tally EMPTY = new Tally(new double[0], new double[0]);

    /** From this many times on, a pass over them is worth sharing among cores. */
    static final int LONG = 50_000;

    private final double[] times;
    private final double[] counts;
    private final double total;
    private volatile double @Nullable [] logTimes;

    private Tally(double[] times, double[] counts) {
        this.times = times;
        this.counts = counts;
        double sum = 0;
        for (double count : counts) {
            sum += count;
        }
        this.total = sum;
    }

    public static Tally of(double... times) {
        var builder = new Builder();
        Arrays.stream(times).forEach(time -> builder.add(time, 1));
        return builder.build();
    }

    public int size() {
        return times.length;
    }

    public boolean isEmpty() {
        return times.length == 0;
    }

    public double time(int index) {
        return times[index];
    }

    public double count(int index) {
        return counts[index];
    }

    /** The sum of the counts. */
    public double total() {
        return total;
    }

    /** The earliest time; +∞ if there is none. */
    public double first() {
        return isEmpty() ? Double.POSITIVE_INFINITY : times[0];
    }

    /** The latest time; −∞ if there is none. */
    public double last() {
        return isEmpty() ? Double.NEGATIVE_INFINITY : times[times.length - 1];
    }

    public double[] times() {
        return times.clone();
    }

    /** The logarithms of the times, kept because every fit wants them. Callers must not change the array. */
    public double[] logTimes() {
        double[] logs = logTimes;
        if (logs == null) {
            logs = new double[times.length];
            if (logs.length < LONG) {
                Arrays.setAll(logs, i -> Math.log(times[i]));
            } else {
                Arrays.parallelSetAll(logs, i -> Math.log(times[i]));
            }
            logTimes = logs;
        }
        return logs;
    }

    /** Σ count·f(time). */
    public double sum(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
            sum += counts[i] * function.applyAsDouble(times[i]);
        }
        return sum;
    }

    /** Runs of so many neighbours, each gathered at its middle time. */
    Tally coarse(int run) {
        var gathered = new Builder();
        for (int from = 0; from < times.length; from += run) {
            int to = Math.min(times.length, from + run);
            double count = 0;
            for (int i = from; i < to; i++) {
                count += counts[i];
            }
            gathered.add((times[(from + to - 1) / 2] + times[(from + to) / 2]) / 2, count);
        }
        return gathered.build();
    }

    /** Every time, repeated as often as its count says. */
    public double[] expanded() {
        double[] all = new double[(int) total];
        int next = 0;
        for (int i = 0; i < times.length; i++) {
            Arrays.fill(all, next, next + (int) counts[i], times[i]);
            next += (int) counts[i];
        }
        return all;
    }

    /** The index of the latest of these sorted times that is not after {@code time}; −1 if all are. */
    public static int floor(double[] sorted, double time) {
        int found = Arrays.binarySearch(sorted, time);
        return found >= 0 ? found : -found - 2;
    }

    /** Collects times in any order. */
    public static final class Builder {
        private static final double[] NONE = {};

        private double[] times = NONE;
        /** Left empty until some count is not 1. */
        private double[] counts = NONE;

        private int size;
        private boolean sorted = true;

        public Builder add(double time, double count) {
            if (count <= 0) {
                return this;
            }
            if (size == times.length) {
                times = Arrays.copyOf(times, Math.max(16, 2 * size));
            }
            if (counts.length < times.length && (count != 1 || counts.length > 0)) {
                int known = counts.length;
                counts = Arrays.copyOf(counts, times.length);
                Arrays.fill(counts, known, counts.length, 1);
            }
            sorted &= size == 0 || time >= times[size - 1];
            times[size] = time + 0.0;
            if (count != 1) {
                counts[size] = count;
            }
            size++;
            return this;
        }

        int size() {
            return size;
        }

        public Builder addAll(Tally other) {
            for (int i = 0; i < other.size(); i++) {
                add(other.time(i), other.count(i));
            }
            return this;
        }

        public Tally build() {
            if (size == 0) {
                return EMPTY;
            }
            double[] distinct = sorted ? Arrays.copyOf(times, size) : Sorting.sorted(times, size);
            double[] summed = new double[size];
            int kept = 0;
            for (double time : distinct) {
                if (kept == 0 || time != distinct[kept - 1]) {
                    distinct[kept++] = time;
                }
                summed[kept - 1]++;
            }
            for (int i = 0; i < counts.length && i < size; i++) {
                if (counts[i] != 1) {
                    summed[Arrays.binarySearch(distinct, 0, kept, times[i])] += counts[i] - 1;
                }
            }
            return kept == size
                    ? new Tally(distinct, summed)
                    : new Tally(Arrays.copyOf(distinct, kept), Arrays.copyOf(summed, kept));
        }
    }
}
