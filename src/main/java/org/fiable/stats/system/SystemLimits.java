package org.fiable.stats.system;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fiable.stats.fit.uncertainty.JointLimits;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.system.DecisionDiagram.Chance;

/** Limits for a system some of whose components follow fitted laws. */
public final class SystemLimits {
    private static final double MEAN_STEP = 0.15;
    private static final int MEAN_NODES = 28;
    private static final int MOST_KEPT = 1000;

    private final JointLimits joint;
    private final Function<List<Law>, SystemLife> systems;
    private final SystemLife best;
    private final double logMiddle;
    private final double logSpread;
    private final DoubleFunction<Optional<Interval>> band;

    /**
     * Prepares the limits.
     *
     * @param systems the system with these laws in place of the fitted ones
     */
    public SystemLimits(JointLimits joint, Function<List<Law>, SystemLife> systems) {
        this.joint = joint;
        this.systems = systems;
        best = systems.apply(joint.laws());
        logMiddle = Math.log(best.timeToLose(0.5));
        double quartiles = Math.log(best.timeToLose(0.75) / best.timeToLose(0.25));
        logSpread = quartiles > 0 ? quartiles / 1.5 : 1;
        band = joint.along(at -> hazard(Math.exp(logMiddle + at * logSpread)));
    }

    private ToDoubleFunction<List<Law>> hazard(double time) {
        return laws -> systems.apply(laws).at(time).hazard();
    }

    public Optional<Interval> reliability(double time) {
        return joint.of(hazard(time)).map(found -> found.map(hazard -> Math.exp(-hazard)));
    }

    /** The same to within a pixel, and much faster over many times. */
    public Optional<Interval> reliabilityToDraw(double time) {
        return band.apply((Math.log(time) - logMiddle) / logSpread)
                .map(found -> found.map(hazard -> Math.exp(-hazard)));
    }

    public Optional<Interval> quantile(double fraction) {
        return joint.of(laws -> systems.apply(laws).quantile(fraction));
    }

    /**
     * Empty if the mean is infinite. A search needs thousands of means, so each is the fitted system's plus the area
     * between the two curves, by the trapezoid rule on fixed nodes that spread out towards both tails.
     */
    public Optional<Interval> mean() {
        double mean = best.mean();
        if (!Double.isFinite(mean)) {
            return Optional.empty();
        }
        double[] times = new double[2 * MEAN_NODES + 1];
        double[] weights = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            double place = (i - MEAN_NODES) * MEAN_STEP;
            times[i] = Math.exp(Math.min(600, logMiddle + logSpread * Math.sinh(place)));
            weights[i] = times[i] * logSpread * Math.cosh(place) * MEAN_STEP;
        }
        ToDoubleFunction<SystemLife> area = area(times, weights);
        double rest = mean - area.applyAsDouble(best);
        // A negative rest is the rule's own error, which is in proportion to the area.
        return joint.of(laws -> rest >= 0
                ? rest + area.applyAsDouble(systems.apply(laws))
                : area.applyAsDouble(systems.apply(laws)) * mean / (mean - rest));
    }

    /** The systems of a search differ in one or two components, so each component's chances are kept for a while. */
    private static ToDoubleFunction<SystemLife> area(double[] times, double[] weights) {
        Map<Component, Chance[]> kept = new ConcurrentHashMap<>();
        return system -> {
            if (kept.size() > MOST_KEPT) {
                kept.clear();
            }
            Chance[][] curves = system.components().stream()
                    .map(component -> kept.computeIfAbsent(
                            component,
                            own -> Arrays.stream(times).mapToObj(own::at).toArray(Chance[]::new)))
                    .toArray(Chance[][]::new);
            Chance[] now = new Chance[curves.length];
            double sum = 0;
            double left = 1;
            for (int i = 0; i < times.length && left > 0; i++) {
                for (int k = 0; k < now.length; k++) {
                    now[k] = curves[k][i];
                }
                left = system.diagram().chance(now).works();
                sum += weights[i] * left;
            }
            return sum;
        };
    }
}
