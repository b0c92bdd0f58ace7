package org.fiable.stats.fit.uncertainty;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fiable.stats.law.Law;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;

/** A test's units as independent rows, each with its own age at entry. */
public final class UnitRows {
    /** Longer tables are summarised. */
    private static final int MOST = 400;

    private static final int STRATA = 48;
    private static final int STRATA_OF_PAIRS = 16;
    private static final int CELLS = 5;

    private UnitRows() {}

    /** The units of a test that has lifetimes, or their summary if they are many. */
    public static List<LifeRow> of(LifeTest test) {
        LifeSample sample = test.lifetimes().orElseThrow();
        List<LifeRow> rows = sample.hasLateEntry() ? of(test.rows()) : LifeRow.of(sample);
        return areSummarised(sample) ? summary(rows) : rows;
    }

    public static boolean areSummarised(LifeSample sample) {
        return sample.rows() > MOST;
    }

    /** For rows that are lifetimes already. Like rows become one, so that no result depends on how they were listed. */
    public static List<LifeRow> of(Collection<Observation> observations) {
        Comparator<LifeRow> order = Comparator.comparingDouble(LifeRow::lower)
                .thenComparingDouble(LifeRow::upper)
                .thenComparingDouble(LifeRow::entry);
        List<LifeRow> rows = new ArrayList<>();
        observations.stream()
                .filter(row -> row.count() > 0 && !(row.isSuspension() && row.entry() >= row.lower()))
                .map(row -> new LifeRow(row.entry(), Math.max(row.lower(), row.entry()), row.upper(), row.count()))
                .sorted(order)
                .forEachOrdered(row -> {
                    int last = rows.size() - 1;
                    boolean same = last >= 0 && order.compare(rows.get(last), row) == 0;
                    double count = row.count() + (same ? rows.remove(last).count() : 0);
                    rows.add(new LifeRow(row.entry(), row.lower(), row.upper(), count));
                });
        return rows;
    }

    /** The first failures of n, and the suspensions at the last, each at the same Λ under another law. */
    public static List<LifeRow> moved(List<LifeRow> rows, Law fitted, Law other) {
        return rows.stream()
                .map(row -> {
                    double time = other.timeAtHazard(fitted.cumulativeHazard(row.lower()));
                    return new LifeRow(0, time, row.isSuspension() ? row.upper() : time, row.count());
                })
                .toList();
    }

    /**
     * A few hundred rows with nearly the same likelihood: neighbours of one kind are taken together at their mean, in
     * groups that are smaller towards both ends.
     */
    private static List<LifeRow> summary(List<LifeRow> rows) {
        Map<Integer, List<LifeRow>> kinds = rows.stream()
                .collect(Collectors.groupingBy(UnitRows::kind, TreeMap::new, Collectors.toCollection(ArrayList::new)));
        List<LifeRow> summary = new ArrayList<>();
        for (List<LifeRow> like : kinds.values()) {
            LifeRow one = like.get(0);
            boolean paired = one.entry() > 0 || (isSpan(one) && one.lower() > 0);
            like.sort(Comparator.comparingDouble(row -> row.isSuspension() ? row.lower() : row.upper()));
            for (List<LifeRow> stratum : split(like, paired ? STRATA_OF_PAIRS : STRATA)) {
                if (paired) {
                    stratum.sort(Comparator.comparingDouble(LifeRow::entry).thenComparingDouble(LifeRow::lower));
                }
                split(stratum, paired ? CELLS : 1).forEach(cell -> summary.add(mean(cell)));
            }
        }
        return summary;
    }

    private static boolean isSpan(LifeRow row) {
        return !row.isExact() && !row.isSuspension();
    }

    private static int kind(LifeRow row) {
        int seen = isSpan(row) ? (row.lower() > row.entry() ? 0 : 1) : (row.isExact() ? 2 : 3);
        return seen + (row.entry() > 0 ? 4 : 0);
    }

    private static List<List<LifeRow>> split(List<LifeRow> rows, int parts) {
        if (rows.size() <= parts) {
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> rows.subList(i, i + 1))
                    .toList();
        }
        int[] cuts = IntStream.rangeClosed(0, parts)
                .map(i -> (int) Math.round(rows.size() * (1 - Math.cos(Math.PI * i / parts)) / 2))
                .distinct()
                .toArray();
        return IntStream.range(1, cuts.length)
                .<List<LifeRow>>mapToObj(i -> new ArrayList<>(rows.subList(cuts[i - 1], cuts[i])))
                .toList();
    }

    private static LifeRow mean(List<LifeRow> cell) {
        double count = 0;
        double entry = 0;
        double lower = 0;
        double upper = 0;
        for (LifeRow row : cell) {
            count += row.count();
            entry += row.count() * row.entry();
            lower += row.count() * row.lower();
            upper += row.count() * row.upper();
        }
        return new LifeRow(entry / count, lower / count, upper / count, count);
    }
}
