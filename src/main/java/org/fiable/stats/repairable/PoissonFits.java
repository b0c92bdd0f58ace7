package org.fiable.stats.repairable;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.history.ObservedAges;
import org.fiable.stats.interval.RateSlice;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeSample;

/**
 * Poisson processes. Each has Λ(t) = e^level·g(t/τ), with τ the greatest age, for failure times or counts.
 *
 * <p>Sources: Crow 1974; Goel and Okumoto 1979, IEEE Transactions on Reliability 28; Yamada, Ohba and Osaki 1983, IEEE
 * Transactions on Reliability 32; for the log-linear model, Cox and Lewis 1966.
 */
final class PoissonFits {
    /**
     * A shape g, whose derivative is exp(constant + power·ln u + slope·u), so that times enter by two sums.
     *
     * @param logIncrease ln(g(to) − g(from)), which keeps its digits where g is nearly flat
     */
    private record Shape(
            DoubleUnaryOperator g, DoubleBinaryOperator logIncrease, double constant, double power, double slope) {}

    private final Fleet fleet;
    private final double end;
    private final double sum;
    private final double sumOfLogs;
    private final List<LifeSample.Span> periods;
    private final List<ObservedAges.Window> windows;

    private PoissonFits(Fleet fleet) {
        this.fleet = fleet;
        end = fleet.end();
        windows = fleet.hasLateEntry() ? fleet.windows() : List.of();
        sum = fleet.failures().sum(time -> time / fleet.end());
        sumOfLogs = fleet.failures().sum(time -> Math.log(time / fleet.end()));
        periods = fleet.systems().stream()
                .flatMap(system -> system.periods().stream())
                .filter(period -> period.count() > 0)
                .toList();
    }

    static Fit<FailureProcess> constant(Fleet fleet) {
        double height = fleet.count() == 0
                ? 0
                : new PoissonFits(fleet)
                        .slice(new Shape(u -> u, (from, to) -> Math.log(to - from), 0, 0, 0))
                        .height();
        return Fit.found(PoissonProcess.constant(fleet.count() / fleet.totalTime()), height);
    }

    /** Λ = a·t^β; the form is ln β. */
    static Fit<FailureProcess> crow(Fleet fleet) {
        return new PoissonFits(fleet)
                .fit(
                        form -> {
                            double shape = Math.exp(form);
                            return new Shape(
                                    u -> Math.pow(u, shape),
                                    (from, to) -> logDifference(shape * Math.log(to), shape * Math.log(from)),
                                    form,
                                    shape - 1,
                                    0);
                        },
                        (form, level) ->
                                List.of(Math.exp(form), Math.exp(level - Math.exp(form) * Math.log(fleet.end()))),
                        form -> false,
                        9,
                        Obstacle.NO_TREND_ESTIMATE);
    }

    /** Λ = ω·GammaCdf(bt; order): Goel–Okumoto for order 1 and the delayed S-shape for 2. The form is ln bτ. */
    static Fit<FailureProcess> saturating(Fleet fleet, int order) {
        return new PoissonFits(fleet)
                .fit(
                        form -> {
                            double k = Math.exp(form);
                            DoubleUnaryOperator logTail = u -> (order - 1) * Math.log1p(k * u) - k * u;
                            return new Shape(
                                    u -> Special.gammaCdf(order, k * u),
                                    (from, to) -> logDifference(logTail.applyAsDouble(from), logTail.applyAsDouble(to)),
                                    order * form,
                                    order - 1,
                                    -k);
                        },
                        (form, level) -> List.of(Math.exp(level), Math.exp(form) / fleet.end()),
                        form -> true,
                        10,
                        Obstacle.NO_GROWTH);
    }

    /** Intensity e^(a + bt); the form is arsinh bτ. */
    static Fit<FailureProcess> logLinear(Fleet fleet) {
        return new PoissonFits(fleet)
                .fit(
                        form -> {
                            double k = Math.sinh(form);
                            return new Shape(
                                    u -> k == 0 ? u : Math.expm1(k * u) / k,
                                    (from, to) -> k == 0
                                            ? Math.log(to - from)
                                            : logDifference(Math.max(k * from, k * to), Math.min(k * from, k * to))
                                                    - Math.log(Math.abs(k)),
                                    0,
                                    0,
                                    k);
                        },
                        (form, level) -> List.of(level - Math.log(fleet.end()), Math.sinh(form) / fleet.end()),
                        form -> form < 0,
                        7,
                        Obstacle.NO_TREND_ESTIMATE);
    }

    private Fit<FailureProcess> fit(
            DoubleFunction<Shape> shapes,
            BiFunction<Double, Double, List<Double>> parameters,
            DoublePredicate bounded,
            double reach,
            Obstacle otherwise) {
        return ProcessSurface.fit(
                form -> slice(shapes.apply(form)),
                (form, level) -> {
                    Shape shape = shapes.apply(form);
                    return new PoissonProcess(
                            parameters.apply(form, level),
                            time -> Math.exp(level) * shape.g.applyAsDouble(time / end),
                            time -> Math.exp(level + shape.constant + shape.slope * time / end)
                                    * Math.pow(time / end, shape.power)
                                    / end,
                            bounded.test(form));
                },
                reach,
                otherwise);
    }

    private RateSlice slice(Shape shape) {

        double constant = periods.isEmpty()
                ? fleet.count() * (shape.constant - Math.log(end))
                        + (shape.power == 0 ? 0 : shape.power * sumOfLogs)
                        + shape.slope * sum
                : periods.stream()
                        .mapToDouble(period -> period.count()
                                * shape.logIncrease.applyAsDouble(period.lower() / end, period.upper() / end))
                        .sum();
        return new RateSlice(fleet.count(), logExposure(shape), constant);
    }

    private double logExposure(Shape shape) {
        if (!fleet.hasLateEntry()) {
            return Math.log(fleet.exposure(time -> shape.g.applyAsDouble(time / end)));
        }
        double[] logs = windows.stream()
                .filter(window -> window.to() > window.from())
                .mapToDouble(window -> shape.logIncrease.applyAsDouble(window.from() / end, window.to() / end))
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + Math.log(
                        Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum());
    }

    /** ln(e^larger − e^smaller). */
    private static double logDifference(double larger, double smaller) {
        return larger + Special.logOneMinusExp(smaller - larger);
    }
}
