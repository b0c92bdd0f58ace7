package org.fiable.stats.trend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.history.ObservedAges;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;

/**
 * Tests of a constant rate (Ascher and Feingold 1984). For a fleet the sums run over the systems, each in its own
 * window (Kvaløy and Lindqvist 1998): t and τ are time under observation, which starts at entry and skips holes.
 */
public final class TrendTests {
    /** A statistic with the p-values for "failures are getting rarer" and "more frequent". */
    public record Trend(double statistic, double pImproving, double pWorsening) {
        public double p() {
            return Math.min(1, 2 * Math.min(pImproving, pWorsening));
        }

        static Optional<Trend> normal(double z) {
            return Double.isFinite(z)
                    ? Optional.of(new Trend(z, Special.normalCdf(z), Special.normalCdf(-z)))
                    : Optional.empty();
        }
    }

    private TrendTests() {}

    /** U = Σ(t − τ/2)/√(Σmτ²/12). Counts stand at the middles of their periods, with the variance that this leaves. */
    public static Optional<Trend> laplace(Fleet fleet) {
        double sum = 0;
        double variance = 0;
        for (History system : fleet.systems()) {
            double end = system.observed().length();
            if (system.periods().isEmpty()) {
                double[] times = system.freeExposures();
                sum += Arrays.stream(times).map(time -> time - end / 2).sum();
                variance += times.length * end * end / 12;
            }
            for (LifeSample.Span period : system.periods()) {
                double offset = (period.lower() + period.upper() - end) / 2
                        - system.observed().entry();
                sum += period.count() * offset;
                variance += system.count() * offset * offset * (period.upper() - period.lower()) / end;
            }
        }
        return Trend.normal(sum / Math.sqrt(variance));
    }

    /** V = 2Σ ln(τ/t), χ² with 2m degrees of freedom. Empty for counts, and with a failure at time 0. */
    public static Optional<Trend> militaryHandbook(Fleet fleet) {
        double[] logs = fleet.isCounted() ? new double[0] : logRatios(fleet);
        double half = Arrays.stream(logs).sum();
        return logs.length == 0 || !Double.isFinite(half)
                ? Optional.empty()
                : Optional.of(
                        new Trend(2 * half, Special.gammaTail(logs.length, half), Special.gammaCdf(logs.length, half)));
    }

    /** ln(τ/t) for every free failure time. */
    public static double[] logRatios(Fleet fleet) {
        return fleet.systems().stream()
                .flatMapToDouble(system -> Arrays.stream(system.freeExposures())
                        .map(time -> Math.log(system.observed().length() / time)))
                .toArray();
    }

    /** Laplace's U over the coefficient of variation of the gaps seen whole, which suits any renewal process. */
    public static Optional<Trend> lewisRobinson(Fleet fleet) {
        Tally gaps = fleet.isCounted() ? Tally.EMPTY : fleet.gapSample().failures();
        if (gaps.total() < 3 || hasShortWindows(fleet)) {
            return Optional.empty();
        }
        double mean = gaps.sum(gap -> gap) / gaps.total();
        double variation = Math.sqrt(gaps.sum(gap -> (gap - mean) * (gap - mean)) / (gaps.total() - 1)) / mean;
        return variation > 1e-9
                ? laplace(fleet).flatMap(test -> Trend.normal(test.statistic / variation))
                : Optional.empty();
    }

    /**
     * Lewis and Robinson's statistic with each system's unfinished gap counted too. Its variance is that of Σt over all
     * the orders of a system's m gaps, Σ(x − x̄)²·m(m + 1)/12.
     */
    public static Optional<Trend> lewisRobinsonToEnd(Fleet fleet) {
        double sum = 0;
        double variance = 0;
        for (History system : fleet.isCounted() ? List.<History>of() : fleet.systems()) {
            double[] times = system.freeExposures();
            double end = system.observed().length();
            double m = times.length + 1.0;
            for (int i = 0; i < m; i++) {
                double gap = (i < times.length ? times[i] : end) - (i == 0 ? 0 : times[i - 1]);
                variance += Math.pow(gap - end / m, 2) * m * (m + 1) / 12;
                sum += i < times.length ? times[i] - end / 2 : 0;
            }
        }
        return Trend.normal(sum / Math.sqrt(variance));
    }

    /**
     * Whether over a quarter of the failures end a gap whose start was not seen. The gaps that fit whole in such short
     * windows are too alike, and the Lewis–Robinson test would find a trend twice as often as it should.
     */
    public static boolean hasShortWindows(Fleet fleet) {
        return fleet.hasLateEntry() && !fleet.isCounted() && fleet.gapSample().failureCount() < 0.75 * fleet.count();
    }

    /** The failures in a window, and those expected from the time observed in it. */
    public record Window(double count, double expected) {}

    /** Pearson's test of the counts in equal windows. */
    public static ChiSquared homogeneity(Fleet fleet, int windows) {
        List<Window> all = windows(fleet, windows);
        return new ChiSquared(
                all.stream()
                        .mapToDouble(window -> Math.pow(window.count - window.expected, 2) / window.expected)
                        .sum(),
                all.size() - 1);
    }

    /** Equal windows from the first entry to the greatest age, less any in which no system was observed. */
    public static List<Window> windows(Fleet fleet, int windows) {
        ObservedAges observed = fleet.observed();
        double[] edges = Grid.linear(observed.entry(), fleet.end(), windows + 1);
        double[] counts = new double[windows];
        for (History system : fleet.systems()) {
            for (double time : system.freeTimes()) {
                counts[Math.max(0, Tally.floor(edges, Math.nextDown(time)))]++;
            }
        }
        double rate = Arrays.stream(counts).sum() / fleet.totalTime();
        RiskTable risk = fleet.risk();
        return IntStream.range(0, windows)
                .filter(k -> observed.lengthTo(edges[k + 1]) > observed.lengthTo(edges[k]))
                .mapToObj(k ->
                        new Window(counts[k], rate * (risk.exposureTo(edges[k + 1]) - risk.exposureTo(edges[k]))))
                .toList();
    }

    /** Pearson's test of counts per period against a mean function with so many fitted parameters. */
    public static ChiSquared periodFit(Fleet fleet, DoubleUnaryOperator mean, int parameters) {
        List<LifeSample.Span> periods = fleet.systems().stream()
                .flatMap(system -> system.periods().stream())
                .toList();
        return new ChiSquared(
                periods.stream()
                        .mapToDouble(period -> {
                            double expected = mean.applyAsDouble(period.upper()) - mean.applyAsDouble(period.lower());
                            return (period.count() - expected) * (period.count() - expected) / expected;
                        })
                        .sum(),
                periods.size() - parameters);
    }

    /** Laplace's U as it would have stood had observation ended at this age. */
    public static double laplaceAt(Fleet fleet, double age) {
        double sum = 0;
        double variance = 0;
        for (History system : fleet.systems()) {
            double end = Math.min(age, system.end());
            boolean keepLast = system.timeStopped() && age >= system.end();
            DoubleUnaryOperator inside = time -> time < end || (keepLast && time == end) ? 1 : 0;
            ObservedAges observed = system.observed();
            double length = observed.lengthTo(end);
            sum += system.failures().sum(time -> inside.applyAsDouble(time) * (observed.lengthTo(time) - length / 2));
            variance += system.failures().sum(inside) * length * length / 12;
        }
        return sum / Math.sqrt(variance);
    }
}
