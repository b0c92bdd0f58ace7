package org.fiable.stats.sample;

import java.util.Arrays;

/** Sorts long arrays of times several times faster than a comparison sort does. */
final class Sorting {
    private static final int SHORT = 2048;
    private static final int PER_BUCKET = 3;

    private Sorting() {}

    /**
     * A sorted copy of the first values. The bits of a positive double rise as its logarithm does, so they deal
     * lifetimes into nearly even buckets, each of which is then sorted on its own.
     */
    static double[] sorted(double[] values, int size) {
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int i = 0; i < size && size >= SHORT && least > 0; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            least = bits == 0 ? least : Math.min(least, bits);
            most = Math.max(most, bits);
        }
        if (least < 0 || least >= most) {
            double[] copy = Arrays.copyOf(values, size);
            sort(copy, 0, size);
            return copy;
        }
        int shift = Long.SIZE - Long.numberOfLeadingZeros((most - least) / (size / PER_BUCKET));
        int[] ends = new int[(int) ((most - least) >> shift) + 2];
        for (int i = 0; i < size; i++) {
            ends[bucket(values[i], least, shift) + 1]++;
        }
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        double[] dealt = new double[size];
        for (int i = 0; i < size; i++) {
            dealt[ends[bucket(values[i], least, shift)]++] = values[i];
        }
        for (int i = 0; i < ends.length - 1; i++) {
            sort(dealt, i == 0 ? 0 : ends[i - 1], ends[i]);
        }
        return dealt;
    }

    private static int bucket(double value, long least, int shift) {
        return (int) (Math.max(0, Double.doubleToRawLongBits(value) - least) >> shift);
    }

    private static void sort(double[] values, int from, int to) {
        if (to - from > 48) {
            Arrays.sort(values, from, to);
            return;
        }
        for (int i = from + 1; i < to; i++) {
            double value = values[i];
            int place = i;
            for (; place > from && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }
}
