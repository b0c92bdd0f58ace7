package org.fiable.stats.repairable;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.trend.TrendTests;

/**
 * Exact limits and the unbiased shape of the Crow-AMSAA model.
 *
 * <p>Sources: Crow 1974; Crow 1982, Technometrics 24.
 */
public final class CrowInference {
    private CrowInference() {}

    /** Whether the failures are timed from age 0, in one system or in several stopped at one age, which add up to one. */
    public static boolean isExact(Fleet fleet) {
        return !fleet.isCounted()
                && !fleet.hasLateEntry()
                && (fleet.isSingle() || (fleet.isTimeStopped() && fleet.exits().size() == 1));
    }

    /** (m − 1)/Σ ln(τ/t) over the m free failure times; NaN for counts, with late entry, or when m is under 2. */
    public static double unbiasedShape(Fleet fleet) {
        double[] logs = fleet.isCounted() || fleet.hasLateEntry() ? new double[0] : TrendTests.logRatios(fleet);
        return logs.length < 2
                ? Double.NaN
                : (logs.length - 1) / Arrays.stream(logs).sum();
    }

    /** β·Σ ln(τ/t) is Gamma(m). */
    static Interval shapeLimits(Fleet fleet, Confidence confidence) {
        double[] logs = TrendTests.logRatios(fleet);
        double sum = Arrays.stream(logs).sum();
        return Interval.of(p -> Special.gammaQuantile(logs.length, p) / sum, confidence, IntervalMethod.EXACT);
    }

    /**
     * Crow's limits for the intensity over its estimate at the end of a time-stopped test. Given Σ ln(τ/t), the count
     * has probabilities proportional to x^k/(k!(k − 1)!), where x/n² is that ratio.
     *
     * @param midP whether the count observed weighs a half in each tail; counted in full, as in Crow's tables, it
     *     makes 95% limits hold about 97%
     */
    public static Interval intensityRatio(int n, Confidence confidence, boolean midP) {
        double step = 1 / Math.sqrt(n);
        DoubleUnaryOperator below = u -> countCdf(n - 1, n, u);
        DoubleUnaryOperator upTo = u -> countCdf(n, n, u);
        DoubleUnaryOperator middle = u -> (below.applyAsDouble(u) + upTo.applyAsDouble(u)) / 2;
        double low = n == 1
                ? Double.NEGATIVE_INFINITY
                : Roots.increasing(u -> 1 - (midP ? middle : below).applyAsDouble(u) - confidence.tail(), 0, step, 30);
        double high = Roots.increasing(u -> confidence.tail() - (midP ? middle : upTo).applyAsDouble(u), 0, step, 30);
        return new Interval(low, high, midP ? IntervalMethod.MID_P : IntervalMethod.EXACT).map(Math::exp);
    }

    private static double countCdf(int count, int n, double logRatio) {
        double mode = n * Math.exp(logRatio / 2);
        double logX = 2 * Math.log(mode);
        DoubleUnaryOperator logTerm = k -> k * logX - LogGamma.value(k + 1) - LogGamma.value(k);
        double top = logTerm.applyAsDouble(Math.ceil(mode));
        double below = 0;
        double all = 0;
        for (long k = (long) Math.max(1, mode - 8 * Math.sqrt(mode)); k < mode + 8 * Math.sqrt(mode) + 20; k++) {
            double term = Math.exp(logTerm.applyAsDouble((double) k) - top);
            all += term;
            below += k <= count ? term : 0;
        }
        return below / all;
    }
}
