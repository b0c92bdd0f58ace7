package org.fiable.stats.repairable;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.FleetVariance;
import org.fiable.stats.history.History;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.interval.Surface;

/**
 * Widens the limits of a two-parameter Poisson process that was fitted to systems which differ. Each system's score is
 * taken along two directions in which the model's own covariance is the identity, so that the sum of their squares is
 * the robust covariance.
 *
 * <p>Source: Lawless and Nadeau 1995, Technometrics 37.
 */
final class SandwichVariance {
    /** The step of the numerical derivatives, in standard errors. */
    private static final double STEP = 1e-3;

    private final int systems;
    private final FailureProcess best;
    private final List<FailureProcess> ahead;
    private final List<FailureProcess> behind;
    private final double[][] covariance = new double[2][2];

    SandwichVariance(Surface<FailureProcess> surface, Fleet fleet) {
        systems = fleet.systems().size();
        double form = surface.bestForm();
        Surface.Slice centre = surface.slice(form);
        double level = centre.peak();
        double h = 0.05 * surface.formWidth();
        double fall = 2 * centre.height()
                - surface.slice(form - h).height()
                - surface.slice(form + h).height();
        double formStep = STEP * (fall > 0 ? h / Math.sqrt(fall) : surface.formWidth());
        DoubleFunction<FailureProcess> onRidge =
                at -> surface.model(at, surface.slice(at).peak());
        best = surface.model(form, level);
        ahead = List.of(surface.model(form, level + STEP * centre.width()), onRidge.apply(form + formStep));
        behind = List.of(surface.model(form, level - STEP * centre.width()), onRidge.apply(form - formStep));
        for (History system : fleet.systems()) {
            double[] score = gradient(process -> logLikelihood((PoissonProcess) process, system));
            for (int i = 0; i < 2; i++) {
                covariance[i][0] += score[i] * score[0];
                covariance[i][1] += score[i] * score[1];
            }
        }
    }

    /**
     * Stretches the model's limits away from the estimate, by as much as {@link FleetVariance} would.
     *
     * @param positive whether to stretch them on the log scale
     */
    Interval widen(
            Interval limits, ToDoubleFunction<FailureProcess> quantity, boolean positive, Confidence confidence) {
        double[] g = gradient(quantity);
        double model = g[0] * g[0] + g[1] * g[1];
        var variance = new FleetVariance(
                model,
                g[0] * g[0] * covariance[0][0] + 2 * g[0] * g[1] * covariance[0][1] + g[1] * g[1] * covariance[1][1],
                systems);
        double stretch = variance.t(confidence) / confidence.z() * variance.standardError() / Math.sqrt(model);
        double estimate = quantity.applyAsDouble(best);
        if (!(stretch > 1 && Double.isFinite(stretch))) {
            return limits;
        }
        return limits.map(limit -> positive
                        ? estimate * Math.pow(limit / estimate, stretch)
                        : estimate + (limit - estimate) * stretch)
                .by(IntervalMethod.ROBUST);
    }

    private double[] gradient(ToDoubleFunction<FailureProcess> function) {
        return IntStream.range(0, 2)
                .mapToDouble(i ->
                        (function.applyAsDouble(ahead.get(i)) - function.applyAsDouble(behind.get(i))) / (2 * STEP))
                .toArray();
    }

    private static double logLikelihood(PoissonProcess process, History system) {
        DoubleUnaryOperator mean = process.mean();
        double seen = system.periods().isEmpty()
                ? system.failures().sum(process.rate().andThen(Math::log))
                : system.periods().stream()
                        .filter(period -> period.count() > 0)
                        .mapToDouble(period -> period.count()
                                * Math.log(mean.applyAsDouble(period.upper()) - mean.applyAsDouble(period.lower())))
                        .sum();
        return seen - system.observed().increase(mean, system.end());
    }
}
