package org.fiable.stats.empirical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/**
 * The maximum-likelihood distribution for inspection data, which puts mass only on the innermost intervals.
 *
 * <p>Sources: Turnbull 1976, JRSS B 38; Frydman 1994, JRSS B 56; for the acceleration, Varadhan and Roland 2008,
 * Scandinavian Journal of Statistics 35.
 */
public final class Turnbull {
    private static final double TOLERANCE = 1e-11;
    private static final double WORK_LIMIT = 1e8;

    /** Less than this share of one unit is nothing left: the iteration only creeps towards 0. */
    private static final double NONE_LEFT = 0.01;

    /** Failures lie in (from, to], or exactly at that time when the ends are equal. */
    public record Step(double from, double to, double mass, double reliabilityAfter) {}

    /** An end of an observation. At one time the order is: exact failures open, intervals close, intervals open. */
    private record End(double time, int order) {
        static final Comparator<End> IN_ORDER =
                Comparator.comparingDouble(End::time).thenComparingInt(End::order);

        boolean closes() {
            return order == 1;
        }
    }

    /** So many units, each somewhere in the innermost intervals from {@code first} up to but without {@code end}. */
    private record Range(int first, int end, double count) {}

    private final List<End> opens = new ArrayList<>();
    private final List<End> closes = new ArrayList<>();
    private final List<Range> observed = new ArrayList<>();
    private final List<Range> entered = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final double lastTime;
    private final double identifiableTo;
    private boolean converged;

    public Turnbull(LifeSample sample) {
        lastTime = sample.lastTime();
        List<LifeSample.Span> all = new ArrayList<>(sample.spans());
        addAll(all, sample.failures(), false);
        addAll(all, sample.suspensions(), true);
        findInnermost(all, sample.entries());
        for (LifeSample.Span span : all) {
            observed.add(
                    new Range(before(opens, opening(span)), before(closes, new End(span.upper(), 2)), span.count()));
        }
        for (int i = 0; i < sample.entries().size(); i++) {
            entered.add(new Range(
                    before(opens, new End(sample.entries().time(i), 2)),
                    opens.size(),
                    sample.entries().count(i)));
        }
        double[] mass = solve();
        double left = 1;
        double emptied = Double.POSITIVE_INFINITY;
        for (int j = 0; j < mass.length; j++) {
            left -= mass[j];
            if (left < Math.max(1e-6, NONE_LEFT / sample.units())
                    && sample.hasLateEntry()
                    && sample.entries().last() >= closes.get(j).time) {
                emptied = opens.get(j).time;
                break;
            }
            if (mass[j] > 1e-7 && Double.isFinite(closes.get(j).time)) {
                steps.add(new Step(opens.get(j).time, closes.get(j).time, mass[j], left < 1e-6 ? 0 : left));
            }
        }
        identifiableTo = emptied;
    }

    /**
     * The age past which the data do not identify the estimate, or infinity. That happens where it would fall to 0 while
     * units have yet to enter: whatever befalls those, the likelihood is the same.
     */
    public double identifiableTo() {
        return identifiableTo;
    }

    /** The intervals that carry mass, in order. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public boolean converged() {
        return converged;
    }

    /** NaN inside an interval that carries mass, where the data do not say, and past what they identify. */
    public double at(double time) {
        if (time > identifiableTo) {
            return Double.NaN;
        }
        double reliability = 1;
        for (Step step : steps) {
            if (time < step.to) {
                return time > step.from ? Double.NaN : reliability;
            }
            reliability = step.reliabilityAfter;
        }
        return time > lastTime && reliability > 0 ? Double.NaN : reliability;
    }

    private static void addAll(List<LifeSample.Span> spans, Tally tally, boolean open) {
        for (int i = 0; i < tally.size(); i++) {
            spans.add(new LifeSample.Span(
                    tally.time(i), open ? Double.POSITIVE_INFINITY : tally.time(i), tally.count(i)));
        }
    }

    private static End opening(LifeSample.Span span) {
        return new End(span.lower(), span.lower() == span.upper() ? 0 : 2);
    }

    /** With late entry, an entry age also serves as the right end of an innermost interval (Frydman). */
    private void findInnermost(List<LifeSample.Span> spans, Tally entries) {
        var ends = new TreeSet<>(End.IN_ORDER);
        for (LifeSample.Span span : spans) {
            ends.add(opening(span));
            ends.add(new End(span.upper(), 1));
        }
        Arrays.stream(entries.times()).forEach(time -> ends.add(new End(time, 1)));
        End previous = new End(0, 1);
        for (End end : ends) {
            if (end.closes() && !previous.closes()) {
                opens.add(previous);
                closes.add(end);
            }
            previous = end;
        }
    }

    private static int before(List<End> sorted, End end) {
        int found = Collections.binarySearch(sorted, end, End.IN_ORDER);
        return found >= 0 ? found : -found - 1;
    }

    /** Self-consistency steps, sped up by squared extrapolation wherever that raises the likelihood. */
    private double[] solve() {
        double[] mass = new double[opens.size()];
        Arrays.fill(mass, 1.0 / mass.length);
        for (int round = 0; round < WORK_LIMIT / (10.0 * (observed.size() + 100)) && !converged; round++) {
            double[] once = step(mass);
            double[] twice = step(once);
            double moved = 0;
            double bent = 0;
            for (int j = 0; j < mass.length; j++) {
                moved += Math.pow(once[j] - mass[j], 2);
                bent += Math.pow(twice[j] - 2 * once[j] + mass[j], 2);
            }
            converged = Math.sqrt(moved) < TOLERANCE;
            double stride = Math.max(1, Math.min(1e4, Math.sqrt(moved / bent)));
            double[] leap = new double[mass.length];
            for (int j = 0; j < mass.length; j++) {
                double guess = mass[j]
                        + 2 * stride * (once[j] - mass[j])
                        + stride * stride * (twice[j] - 2 * once[j] + mass[j]);
                leap[j] = Math.max(guess, twice[j] / 10);
            }
            leap = step(leap);
            mass = logLikelihood(leap) >= logLikelihood(twice) ? leap : twice;
        }
        return mass;
    }

    /** One EM step: shares each observation among its intervals, and adds the expected units lost to truncation. */
    private double[] step(double[] mass) {
        double[] sums = cumulative(mass);
        double[] change = new double[mass.length + 1];
        for (Range range : observed) {
            double share = range.count / (sums[range.end] - sums[range.first]);
            change[range.first] += share;
            change[range.end] -= share;
        }
        for (Range range : entered) {
            double unseen = range.count / (sums[range.end] - sums[range.first]);
            change[0] += unseen;
            change[range.first] -= unseen;
        }
        double[] factor = cumulative(change);
        double[] next = new double[mass.length];
        Arrays.setAll(next, j -> mass[j] * Math.max(0, factor[j + 1]));
        double total = Arrays.stream(next).sum();
        Arrays.setAll(next, j -> next[j] / total);
        return next;
    }

    private double logLikelihood(double[] mass) {
        double[] sums = cumulative(mass);
        ToDoubleFunction<Range> term = range -> range.count * Math.log(sums[range.end] - sums[range.first]);
        return observed.stream().mapToDouble(term).sum()
                - entered.stream().mapToDouble(term).sum();
    }

    private static double[] cumulative(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int j = 0; j < values.length; j++) {
            sums[j + 1] = sums[j] + values[j];
        }
        return sums;
    }
}
