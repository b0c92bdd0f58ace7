package org.fiable.analysis.plot;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks the points worth drawing from a long ordered series: all of each tail, and an even spread between. */
public final class Thinning {
    private static final int EVEN = 500;
    private static final int ALL_UP_TO = 1200;
    private static final double TAIL_GROWTH = 1.04;

    private Thinning() {}

    /** Increasing indices, the first and last among them. */
    public static int[] of(int size) {
        if (size <= ALL_UP_TO) {
            return IntStream.range(0, size).toArray();
        }
        IntStream even = IntStream.range(0, EVEN).map(i -> (int) ((long) i * size / EVEN));
        IntStream tails = IntStream.iterate(0, i -> i < size / 20, i -> Math.max(i + 1, (int) (i * TAIL_GROWTH)))
                .flatMap(i -> IntStream.of(i, size - 1 - i));
        return IntStream.concat(even, tails).distinct().sorted().toArray();
    }

    public static double[] pick(int size, IntToDoubleFunction value) {
        return Arrays.stream(of(size)).mapToDouble(value).toArray();
    }
}
