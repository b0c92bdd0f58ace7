package org.fiable.stats.interval;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Normal limits from the observed information, by the delta method.
 *
 * <p>Source: Meeker and Escobar 1998, appendix B.
 */
public final class WaldLimits<M> {
    private static final double NUDGE = 1e-3;

    /** The least fall of the log-likelihood, as a share of itself, that rounding leaves accurate. */
    private static final double RESOLVED = 1e-11;

    private final M best;
    private final List<M> plus;
    private final List<M> minus;
    private final double[] reach;

    /**
     * Finds two independent directions, each one standard error long: along the level at the best form, and along
     * the ridge of the surface. A quantity's variance is the sum of its squared changes along them.
     */
    public WaldLimits(Surface<M> surface) {
        double form = surface.bestForm();
        Surface.Slice centre = surface.slice(form);
        // In standard errors. It matters only where counts in the millions make the log-likelihood huge.
        double leastStep = Math.sqrt(RESOLVED * Math.abs(centre.height()));
        double nudge = Math.max(NUDGE, leastStep);
        double h = Math.max(2e-2, leastStep) * Math.min(surface.formWidth(), 0.5);
        Surface.Slice before = surface.slice(form - h);
        Surface.Slice after = surface.slice(form + h);
        double level = centre.peak();
        double top = centre.at(level);
        double k = Math.max(5e-3, leastStep) * centre.width();
        double levelError = k / Math.sqrt(2 * top - centre.at(level + k) - centre.at(level - k));
        double near = 2 * top - before.height() - after.height();
        double far = 2 * top
                - surface.slice(form - 2 * h).height()
                - surface.slice(form + 2 * h).height();
        double formError = h / Math.sqrt((16 * near - far) / 12);
        double formStep = nudge * Math.min(formError, 1);
        best = surface.model(form, level);
        plus = List.of(surface.model(form, level + nudge * levelError), onRidge(surface, form + formStep));
        minus = List.of(surface.model(form, level - nudge * levelError), onRidge(surface, form - formStep));
        reach = new double[] {2 * nudge, 2 * formStep / formError};
    }

    private static <M> M onRidge(Surface<M> surface, double form) {
        return surface.model(form, surface.slice(form).peak());
    }

    public double standardError(ToDoubleFunction<M> quantity) {
        return Math.hypot(change(quantity, 0), change(quantity, 1));
    }

    /** Limits for a quantity that can take any real value. */
    public Interval limits(ToDoubleFunction<M> quantity, Confidence confidence) {
        return Interval.normal(quantity.applyAsDouble(best), standardError(quantity), confidence, IntervalMethod.WALD);
    }

    private double change(ToDoubleFunction<M> quantity, int direction) {
        return (quantity.applyAsDouble(plus.get(direction)) - quantity.applyAsDouble(minus.get(direction)))
                / reach[direction];
    }
}
