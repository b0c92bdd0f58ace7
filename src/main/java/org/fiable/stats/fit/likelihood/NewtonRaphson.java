package org.fiable.stats.fit.likelihood;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.RealVector;

/**
 * Newton's method with step halving, over all the coordinates or along a constraint (Nocedal and Wright 2006, chapters 3
 * and 18). A likelihood that only levels off is never reported as a maximum, because its steps stay long.
 */
final class NewtonRaphson {
    private static final int MOST_STEPS = 200;
    private static final double SHORT_STEP = 1e-4;

    /**
     * The next move from a point.
     *
     * @param concave whether the log-likelihood falls in every free direction
     * @param restore brings a moved point back onto the constraint; empty if it cannot
     */
    record Step(RealVector move, boolean concave, Function<RealVector, Optional<RealVector>> restore) {}

    private NewtonRaphson() {}

    static Optional<LogLikelihood.Local> maximise(LogLikelihood<?> function, RealVector start) {
        return maximise(function, function.local(start), here -> {
            var information = new Information(here.derivatives().hessian().scalarMultiply(-1));
            return Optional.of(new Step(
                    information.solve(here.derivatives().gradient()), information.isPositiveDefinite(), Optional::of));
        });
    }

    static Optional<LogLikelihood.Local> maximise(
            LogLikelihood<?> function, LogLikelihood.Local start, Function<LogLikelihood.Local, Optional<Step>> steps) {
        LogLikelihood.Local here = start;
        for (int count = 0; count < MOST_STEPS && here.derivatives().isFinite(); count++) {
            Optional<Step> found = steps.apply(here);
            if (found.isEmpty()) {
                break;
            }
            Step step = found.get();
            double length = step.move.getLInfNorm() / (1 + here.point().getLInfNorm());
            boolean near = step.concave && length < SHORT_STEP;
            double gain = step.move.dotProduct(here.derivatives().gradient());
            RealVector differences = here.steps();
            if (near && gain < 1e-10 + 1e-13 * Math.abs(here.derivatives().value())) {
                return step.restore
                        .apply(here.point().add(step.move))
                        .map(top -> function.local(top, differences))
                        .filter(top -> top.derivatives().isFinite());
            }
            Optional<RealVector> next = climb(function, here, step, Math.min(1, 2 / length));
            if (next.isEmpty()) {
                // Rounding hides any further gain.
                return near ? Optional.of(here) : Optional.empty();
            }
            here = function.local(next.get(), differences);
        }
        return Optional.empty();
    }

    private static Optional<RealVector> climb(
            LogLikelihood<?> function, LogLikelihood.Local from, Step step, double longest) {
        for (double share = longest; share > 1e-10 * longest; share /= 2) {
            Optional<RealVector> next = step.restore.apply(from.point().add(step.move.mapMultiply(share)));
            double height = next.map(function::at).orElse(Double.NaN);
            if (height > from.derivatives().value() && Double.isFinite(height)) {
                return next;
            }
        }
        return Optional.empty();
    }
}
