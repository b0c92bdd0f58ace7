package org.fiable.stats.fit.populations;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/** Shorter or plainer samples that stand for a given one while its peaks are sought. */
public final class Condensed {
    private Condensed() {}

    /**
     * A sample with at most about so many rows of each kind, and nearly the same likelihood. Neighbours are taken together
     * at their mean, in runs that are shorter towards both ends. It is the sample itself if that is short enough.
     */
    public static LifeSample of(LifeSample sample, int most) {
        return sample.rows() <= 2 * most
                ? sample
                : new LifeSample(
                        runs(sample.failures(), most),
                        runs(sample.suspensions(), most),
                        spans(sample.spans(), 2 * most),
                        runs(sample.entries(), most));
    }

    private static Tally runs(Tally tally, int most) {
        if (tally.size() <= most) {
            return tally;
        }
        var gathered = new Tally.Builder();
        int from = 0;
        for (int run = 1; run <= most; run++) {
            int to = (int) Math.round(tally.size() * Math.pow(Math.sin(Math.PI * run / (2 * most)), 2));
            double count = 0;
            double sum = 0;
            for (; from < to; from++) {
                count += tally.count(from);
                sum += tally.count(from) * tally.time(from);
            }
            gathered.add(sum / count, count);
        }
        return gathered.build();
    }

    /** Spans whose ends fall in the same cells of a grid are taken together. */
    private static List<LifeSample.Span> spans(List<LifeSample.Span> spans, int most) {
        if (spans.size() <= most) {
            return spans;
        }
        double[] ends = spans.stream()
                .flatMapToDouble(span -> DoubleStream.of(span.lower(), span.upper()))
                .filter(end -> end > 0)
                .sorted()
                .toArray();
        int cells = (int) (3 * Math.sqrt(most));
        double[] grid = IntStream.range(0, cells)
                .mapToDouble(i -> ends[(int) ((ends.length - 1) * Math.pow(Math.sin(Math.PI * i / (2 * cells)), 2))])
                .distinct()
                .toArray();
        Map<Integer, double[]> sums = new TreeMap<>();
        for (LifeSample.Span span : spans) {
            int cell = Tally.floor(grid, span.lower()) * cells + Tally.floor(grid, span.upper());
            double[] sum = sums.computeIfAbsent(cell, unused -> new double[3]);
            sum[0] += span.count() * span.lower();
            sum[1] += span.count() * span.upper();
            sum[2] += span.count();
        }
        return sums.values().stream()
                .map(sum -> new LifeSample.Span(sum[0] / sum[2], sum[1] / sum[2], sum[2]))
                .toList();
    }

    /** The sample with the failures of each span set at exact times across it. */
    static LifeSample withExactTimes(LifeSample sample) {
        if (!sample.hasSpans()) {
            return sample;
        }
        var failures = new Tally.Builder().addAll(sample.failures());
        for (LifeSample.Span span : sample.spans()) {
            int points = (int) Math.max(1, Math.min(3, span.count()));
            double each = Math.min(span.count(), Math.max(1, Math.floor(span.count() / points)));
            for (int i = 0; i < points; i++) {
                failures.add(
                        span.lower() + (span.upper() - span.lower()) * (i + 0.5) / points,
                        i == points / 2 ? span.count() - each * (points - 1) : each);
            }
        }
        return new LifeSample(failures.build(), sample.suspensions(), List.of(), sample.entries());
    }
}
