package org.fiable.stats.repairable;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.History;
import org.fiable.stats.law.ParetoLaw;
import org.fiable.stats.numeric.Maxima;

/**
 * Gap i is Pareto with shape α and scale β₀ + β₁·i. As α grows the gaps turn exponential, and no estimate is finite.
 *
 * <p>Source: Littlewood and Verrall 1973, Applied Statistics 22.
 */
final class LittlewoodVerrall {
    private final List<History> systems;
    private final List<double[]> gaps;
    private final double events;
    private final int most;

    private LittlewoodVerrall(Fleet fleet) {
        systems = fleet.systems();
        gaps = systems.stream().map(History::gaps).toList();
        events = fleet.count();
        most = systems.stream().mapToInt(History::count).max().orElseThrow();
    }

    static Fit<FailureProcess> fit(Fleet fleet) {
        var model = new LittlewoodVerrall(fleet);
        double centre = Math.log(fleet.totalTime() / fleet.count());
        DoubleUnaryOperator profile = size -> model.logLikelihood(size, model.bestTilt(size));
        double size = Maxima.interior(profile, centre - 6, centre + 10, 33).orElse(Double.NaN);
        if (Double.isNaN(size) || profile.applyAsDouble(size) < profile.applyAsDouble(centre + 10) + 1e-6) {
            return Fit.missing(Obstacle.NO_MAXIMUM);
        }
        double tilt = model.bestTilt(size);
        if (Math.abs(tilt) > 12) {
            return Fit.missing(Obstacle.NO_MAXIMUM);
        }
        IntToDoubleFunction scale = model.scales(size, tilt);
        double shape = model.events / model.exposure(scale);
        double slope = scale.applyAsDouble(1) - scale.applyAsDouble(0);
        return Fit.found(
                new GapProcess(
                        List.of(shape, scale.applyAsDouble(0) - slope, slope),
                        i -> new ParetoLaw(shape, Math.max(Double.MIN_NORMAL, scale.applyAsDouble(i)))),
                model.logLikelihood(size, tilt));
    }

    private double bestTilt(double size) {
        return Maxima.climb(tilt -> logLikelihood(size, tilt), 0, 0.5, 14);
    }

    /** Scales that run straight from the first gap to the next to come, with this log mean and log ratio. */
    private IntToDoubleFunction scales(double size, double tilt) {
        double first = 2 * Math.exp(size) / (1 + Math.exp(tilt));
        double step = first * Math.expm1(tilt) / most;
        return i -> first + step * i;
    }

    private double exposure(IntToDoubleFunction scale) {
        double sum = 0;
        for (int k = 0; k < gaps.size(); k++) {
            double[] own = gaps.get(k);
            for (int i = 0; i <= own.length; i++) {
                sum += Math.log1p((i < own.length ? own[i] : systems.get(k).openGap()) / scale.applyAsDouble(i));
            }
        }
        return sum;
    }

    /** With α at its best value, the number of failures over the exposure. */
    private double logLikelihood(double size, double tilt) {
        IntToDoubleFunction scale = scales(size, tilt);
        double sum = events * (Math.log(events / exposure(scale)) - 1);
        for (double[] own : gaps) {
            for (int i = 0; i < own.length; i++) {
                sum -= Math.log(scale.applyAsDouble(i) + own[i]);
            }
        }
        return sum;
    }
}
