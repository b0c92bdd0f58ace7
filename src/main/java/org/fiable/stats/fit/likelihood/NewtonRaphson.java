package org.fiable.stats.fit.likelihood;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.RealVector;

/**
 * Newton's method with step halving, over all the coordinates or along a constraint (Nocedal and Wright 2006, chapters 3
 * and 18). At a maximum the steps become short. On a plateau, where a parameter runs off to the end of its range, they
 * stay long while the gains vanish.
 */
final class NewtonRaphson {
    private static final int MOST_STEPS = 200;
    private static final double SHORT_STEP = 1e-4;
    private static final double NEGLIGIBLE_GAIN = 1e-8;
    private static final int STEPS_ON_A_PLATEAU = 3;
    private static final int STEPS_BETWEEN_CHECKS = 10;

    /**
     * The next move from a point.
     *
     * @param information about the free directions; empty if there are none
     * @param restore brings a moved point back onto the constraint; empty if it cannot
     */
    record Step(
            RealVector move, Optional<Information> information, Function<RealVector, Optional<RealVector>> restore) {}

    /**
     * Where a climb ended.
     *
     * @param interior false on a plateau, whose height is found but whose point means little
     */
    record Result(LogLikelihood.Local local, boolean interior) {}

    private NewtonRaphson() {}

    /** The interior maximum reached from a start. A climb that lingers where the model admits no estimate is given up. */
    static Optional<LogLikelihood.Local> maximise(LogLikelihood<?> function, RealVector start) {
        var taken = new AtomicInteger();
        Predicate<LogLikelihood.Local> promising = here -> taken.incrementAndGet() % STEPS_BETWEEN_CHECKS != 0
                || function.likelihood().admits(function.values(here.point()));
        return maximise(
                        function,
                        function.local(start),
                        here -> promising.test(here) ? freeStep(here) : Optional.empty())
                .filter(Result::interior)
                .map(Result::local);
    }

    private static Optional<Step> freeStep(LogLikelihood.Local here) {
        var information = new Information(here.derivatives().hessian().scalarMultiply(-1));
        return Optional.of(
                new Step(information.solve(here.derivatives().gradient()), Optional.of(information), Optional::of));
    }

    static Optional<Result> maximise(
            LogLikelihood<?> function, LogLikelihood.Local start, Function<LogLikelihood.Local, Optional<Step>> steps) {
        LogLikelihood.Local here = start;
        int level = 0;
        for (int count = 0; count < MOST_STEPS && here.derivatives().isFinite(); count++) {
            Optional<Step> found = steps.apply(here);
            if (found.isEmpty()) {
                break;
            }
            Step step = found.get();
            double size = Math.abs(here.derivatives().value());
            double length =
                    step.move.ebeDivide(here.point().map(x -> 1 + Math.abs(x))).getLInfNorm();
            double gain = step.move.dotProduct(here.derivatives().gradient());
            boolean near = length < SHORT_STEP
                    && step.information.map(Information::isPositiveDefinite).orElse(true);
            RealVector differences = here.steps();
            if (near && gain < 1e-10 + 1e-13 * size) {
                return step.restore
                        .apply(here.point().add(step.move))
                        .map(top -> new Result(function.local(top, differences), true))
                        .filter(top -> top.local.derivatives().isFinite());
            }
            // A saddle gains little too, but curves upward by more than the rounding of its differences explains.
            boolean flat = gain < NEGLIGIBLE_GAIN + 1e-13 * size
                    && step.information
                            .filter(own -> own.curvesUpward(1e-6 * (1 + size)))
                            .isEmpty();
            level = flat ? level + 1 : 0;
            Optional<RealVector> next = climb(function, here, step, Math.min(1, 1 / length));
            if (next.isEmpty() || level == STEPS_ON_A_PLATEAU) {
                return near || flat ? Optional.of(new Result(here, near)) : Optional.empty();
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
