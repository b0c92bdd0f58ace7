package org.fiable.stats.repairable;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.interval.RateSlice;
import org.fiable.stats.interval.Surface;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;

/**
 * Models in which the gap after i failures has cumulative hazard e^level·weight(i)·x^power/power. An open last gap
 * counts as a suspension, and in a fleet every system starts from i = 0.
 *
 * <p>Sources: Jelinski and Moranda 1972, in Statistical Computer Performance Evaluation; Moranda 1975, Annual
 * Reliability and Maintainability Symposium; Schick and Wolverton 1978, IEEE Transactions on Software Engineering 4.
 */
final class GapFits {
    private final int power;
    private final double events;
    private final double logGaps;
    private final double[] closed;
    private final double[] logExposure;

    GapFits(Fleet fleet, int power) {
        this.power = power;
        events = fleet.count();
        int most = fleet.systems().stream().mapToInt(History::count).max().orElseThrow();
        closed = new double[most + 1];
        double[] exposure = new double[most + 1];
        double logs = 0;
        for (History system : fleet.systems()) {
            double[] gaps = system.gaps();
            for (int i = 0; i < gaps.length; i++) {
                closed[i]++;
                exposure[i] += Math.pow(gaps[i], power) / power;
                logs += power == 1 ? 0 : (power - 1) * Math.log(gaps[i]);
            }
            exposure[gaps.length] += Math.pow(system.openGap(), power) / power;
        }
        logGaps = logs;
        logExposure = Arrays.stream(exposure).map(Math::log).toArray();
    }

    /** Rate λ·c^i. The form is arsinh of ln c times the most failures of one system. */
    Fit<FailureProcess> moranda() {
        DoubleUnaryOperator logRatio = form -> Math.sinh(form) / (closed.length - 1);
        return ProcessSurface.fit(
                form -> {
                    double step = logRatio.applyAsDouble(form);
                    return slice(i -> i * step);
                },
                (form, level) -> geometric(logRatio.applyAsDouble(form), level),
                6,
                Obstacle.NO_TREND_ESTIMATE);
    }

    static GapProcess geometric(double logRatio, double logRate) {
        return new GapProcess(
                List.of(Math.exp(logRatio), Math.exp(logRate)), i -> Family.WEIBULL.law(-logRate - i * logRatio, 1));
    }

    /** Hazard φ(N − i), times x for Schick–Wolverton. The form is the log of N's excess over its least value. */
    Fit<FailureProcess> faultCount() {
        DoubleUnaryOperator faults = form -> closed.length - 2 + Math.exp(form) * Math.sqrt(closed.length);
        return ProcessSurface.fit(
                form -> {
                    double total = faults.applyAsDouble(form);
                    return slice(i -> Math.log(Math.max(0, total - i)));
                },
                (form, level) -> {
                    double total = faults.applyAsDouble(form);
                    return new GapProcess(
                            List.of(total, Math.exp(level)),
                            i -> Family.WEIBULL.law(
                                    -(level + Math.log(Math.max(0, total - i) / power)) / power, 1.0 / power));
                },
                12,
                Obstacle.NO_GROWTH);
    }

    /** Every gap follows one Weibull law. */
    static Fit<FailureProcess> renewal(Fleet fleet) {
        Fit<Law> fit = LifeModel.WEIBULL.fit(fleet.gapSample());
        if (fit instanceof Fit.Missing<Law> missing) {
            return Fit.missing(missing.obstacle());
        }
        Surface<Law> gaps = fit.ifFound().flatMap(Fit.Found::surface).orElseThrow();
        return Fit.at(ProcessSurface.ofWeibull(
                gaps, law -> new GapProcess(List.of(law.shape(), law.scale()), i -> law)));
    }

    private RateSlice slice(IntToDoubleFunction logWeight) {
        double constant = logGaps;
        double[] terms = new double[closed.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < closed.length; i++) {
            double weight = logWeight.applyAsDouble(i);
            constant += closed[i] > 0 ? closed[i] * weight : 0;
            terms[i] = weight + logExposure[i];
            largest = Math.max(largest, terms[i]);
        }
        double sum = 0;
        for (double term : terms) {
            sum += Math.exp(term - largest);
        }
        return new RateSlice(events, largest + Math.log(sum), constant);
    }
}
