package org.fiable.stats.empirical;

import java.util.Optional;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.StandardLaw;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.sample.RiskTable;

/**
 * A band, on the log-log scale, that holds the whole reliability curve at once between two times. Its critical value
 * is computed for that range, in terms of K = nσ²/(1 + nσ²) with σ² Greenwood's sum.
 *
 * <p>Sources: Hall and Wellner 1980, Biometrika 67; Nair 1984, Technometrics 26.
 */
public final class SimultaneousBand {
    /**
     * Before this many failures the estimate is too far from normal for either band to hold its level, so the band
     * starts there.
     */
    public static final int FIRST_FAILURE = 3;

    /** The two shapes of band. */
    public enum Kind {
        EQUAL_PRECISION,
        HALL_WELLNER
    }

    private final KaplanMeier curve;
    private final Kind kind;
    private final int first;
    private final int last;
    private final double critical;

    private SimultaneousBand(KaplanMeier curve, Kind kind, int first, int last, double level) {
        this.curve = curve;
        this.kind = kind;
        this.first = first;
        this.last = last;
        // The band starts at a random time. Equal precision is sensitive to that, so its critical value allows for
        // a start as early as the expected first failure.
        critical = criticalValue(kind, share(kind == Kind.EQUAL_PRECISION ? 0 : first), share(last), level);
    }

    /** Empty when the failures are too few. */
    public static Optional<SimultaneousBand> of(KaplanMeier curve, Kind kind, double level) {
        RiskTable risk = curve.risk();
        int first = -1;
        for (double seen = 0; seen < FIRST_FAILURE && first < risk.size(); ) {
            first++;
            seen += first < risk.size() ? risk.events(first) : 0;
        }
        int last = risk.size() - 1;
        while (last >= 0 && curve.after(last) == 0) {
            last--;
        }
        return first < last ? Optional.of(new SimultaneousBand(curve, kind, first, last, level)) : Optional.empty();
    }

    public double from() {
        return curve.risk().time(first);
    }

    public double to() {
        return curve.risk().time(last);
    }

    /** The band at a time; empty outside its range. */
    public Optional<Interval> at(double time) {
        if (time < from() || time > to()) {
            return Optional.empty();
        }
        int index = curve.risk().indexAt(time);
        double variance = curve.greenwood(index);
        return Optional.of(
                kind == Kind.HALL_WELLNER
                        ? KaplanMeier.logLog(
                                curve.after(index),
                                critical * (1 + curve.units() * variance) / Math.sqrt(curve.units()),
                                IntervalMethod.HALL_WELLNER)
                        : KaplanMeier.logLog(
                                curve.after(index), critical * Math.sqrt(variance), IntervalMethod.EQUAL_PRECISION));
    }

    private double share(int index) {
        return 1 - 1 / (1 + curve.units() * curve.greenwood(index));
    }

    /** The level's quantile of sup|B| (Hall–Wellner) or sup|B|/√(K(1 − K)) over [a, b], for a Brownian bridge B. */
    public static double criticalValue(Kind kind, double a, double b, double level) {
        if (kind == Kind.HALL_WELLNER) {
            return Roots.between(
                    c -> bridgeWithin(c, a, Math.max(b, Math.min(a * 1.05, (a + 1) / 2))) - level, 1e-6, 4, 1e-7);
        }
        // Miller and Siegmund's approximation, which Nair's tables use.
        double span = Math.log(b * (1 - a) / (a * (1 - b)));
        return Roots.between(
                c -> Math.exp(StandardLaw.NORMAL.logDensity(c)) * (4 / c + (c - 1 / c) * span) - (1 - level),
                1,
                10,
                1e-9);
    }

    /** P(|B| ≤ c on [a, b]): given B(a) and B(b), by the method of images; then over those two. */
    private static double bridgeWithin(double c, double a, double b) {
        double reachA = Math.min(c, 7 * Math.sqrt(a));
        double reachB = Math.min(c, 7 * Math.sqrt(Math.min(b, 1 - b)));
        return Integrals.over(
                        x -> gauss(x, a)
                                * Integrals.over(
                                        y -> {
                                            double absorbed = 0;
                                            for (int k = -3; k <= 3; k++) {
                                                absorbed += gauss(y - x + 4 * k * c, b - a)
                                                        - gauss(y + x + (4 * k + 2) * c, b - a);
                                            }
                                            return absorbed * gauss(y, 1 - b);
                                        },
                                        -reachB,
                                        reachB,
                                        b < 2 * a ? 12 : 4),
                        0,
                        reachA,
                        3)
                * 2
                / gauss(0, 1);
    }

    private static double gauss(double x, double variance) {
        return Math.exp(-x * x / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
    }
}
