package org.fiable.stats.fit.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fiable.stats.fit.modified.ModifiedRoot;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Once;
import org.fiable.stats.numeric.Simulation;

/**
 * Limits for a positive function of independent fits, such as a system's life.
 *
 * <p>They come from r* on the joint likelihood. Percentiles over laws drawn for each fit would pile up the fits' skews,
 * so draws serve only the fits that have no smooth likelihood. The two parts are then added in quadrature (Zou and Donner
 * 2008, Statistics in Medicine 27).
 */
public final class JointLimits {
    private final List<Uncertainty> fits;
    private final List<Law> best;
    private final int[] smooth;
    private final ModifiedRoot<Law> root;
    private final Supplier<List<List<Law>>> irregularDraws;
    private final Supplier<List<List<Law>>> allDraws;
    private final Confidence confidence;

    /**
     * Prepares limits at one level.
     *
     * @param simulation pairs the fits' draws, where those are needed
     */
    public JointLimits(List<Uncertainty> fits, Confidence confidence, Simulation simulation) {
        this.fits = List.copyOf(fits);
        this.confidence = confidence;
        best = fits.stream().map(Uncertainty::law).toList();
        IntPredicate isSmooth = k -> fits.get(k).likelihood().get().isPresent();
        smooth = IntStream.range(0, fits.size()).filter(isSmooth).toArray();
        root = new ModifiedRoot<>(
                fits.stream().flatMap(fit -> fit.likelihood().get().stream()).toList());
        irregularDraws = new Once<>(() -> draw(isSmooth.negate(), simulation));
        allDraws = new Once<>(() -> draw(k -> true, simulation));
    }

    /** The fitted laws, in their order. */
    public List<Law> laws() {
        return best;
    }

    private List<List<Law>> draw(IntPredicate drawn, Simulation simulation) {
        List<List<Law>> sources = IntStream.range(0, fits.size())
                .mapToObj(k -> drawn.test(k) ? fits.get(k).draws().get() : List.of(best.get(k)))
                .toList();
        if (sources.stream().filter(laws -> laws.size() > 1).count() <= 1) {
            return IntStream.range(
                            0, sources.stream().mapToInt(List::size).max().orElse(0))
                    .mapToObj(i -> sources.stream()
                            .map(laws -> laws.get(i % laws.size()))
                            .toList())
                    .toList();
        }
        return simulation.repeat(random -> Optional.of(sources.stream()
                .map(laws -> laws.get(random.nextInt(laws.size())))
                .toList()));
    }

    /** The limits always hold the estimate. Empty if the quantity is undefined. */
    public Optional<Interval> of(ToDoubleFunction<List<Law>> quantity) {
        return combined(quantity, distances(quantity));
    }

    /**
     * Limits good enough to draw, for a quantity that changes smoothly with a position.
     *
     * @param curve the quantity at a position, which is on a scale like ln Λ and is 0 in the midst of the curve
     */
    public DoubleFunction<Optional<Interval>> along(DoubleFunction<ToDoubleFunction<List<Law>>> curve) {
        var band = new CurveLimits(
                at -> root.limits(logOfSmooth(curve.apply(at)), confidence).distances(error(curve.apply(at))), 0);
        return at -> {
            ToDoubleFunction<List<Law>> quantity = curve.apply(at);
            return combined(quantity, smooth.length == 0 ? distances(quantity) : band.at(at, error(quantity)));
        };
    }

    private double error(ToDoubleFunction<List<Law>> quantity) {
        return root.standardError(logOfSmooth(quantity));
    }

    private ToDoubleFunction<List<Law>> logOfSmooth(ToDoubleFunction<List<Law>> quantity) {
        return moved -> {
            List<Law> laws = new ArrayList<>(best);
            for (int i = 0; i < smooth.length; i++) {
                laws.set(smooth[i], moved.get(i));
            }
            return Math.log(quantity.applyAsDouble(laws));
        };
    }

    /** How far the smooth fits can move the quantity's logarithm each way; NaN on a side where that was not found. */
    private Interval distances(ToDoubleFunction<List<Law>> quantity) {
        if (smooth.length == 0) {
            return new Interval(Double.NaN, Double.NaN, IntervalMethod.PROPAGATED);
        }
        return root.limits(logOfSmooth(quantity), confidence).distances(1);
    }

    private Optional<Interval> combined(ToDoubleFunction<List<Law>> quantity, Interval distances) {
        double estimate = quantity.applyAsDouble(best);
        Interval found = new Interval(
                estimate * Math.exp(distances.lower()), estimate * Math.exp(distances.upper()), distances.method());
        if (smooth.length > 0 && smooth.length < fits.size()) {
            found = widened(sorted(irregularDraws.get(), quantity), estimate, found);
        }
        double lower = found.lower();
        double upper = found.upper();
        Optional<Interval> whole = Double.isNaN(lower) || Double.isNaN(upper)
                ? percentiles(sorted(allDraws.get(), quantity))
                        .map(drawn -> new Interval(
                                Double.isNaN(lower) ? drawn.lower() : lower,
                                Double.isNaN(upper) ? drawn.upper() : upper,
                                drawn.method()))
                : Optional.of(found);
        return whole.filter(limits -> !Double.isNaN(estimate))
                .map(limits -> new Interval(
                        Math.min(limits.lower(), estimate), Math.max(limits.upper(), estimate), limits.method()));
    }

    /** Downward, the two parts may also be added on the log scale, which keeps the limit above 0. */
    private Interval widened(double[] drawn, double estimate, Interval smoothPart) {
        return percentiles(drawn)
                .map(own -> {
                    double middle = Simulation.quantile(drawn, 0.5);
                    double down = Math.hypot(middle - own.lower(), estimate - smoothPart.lower());
                    double logDown =
                            Math.hypot(Math.log(middle / own.lower()), Math.log(estimate / smoothPart.lower()));
                    return new Interval(
                            Math.max(middle - down, middle * Math.exp(-logDown)),
                            middle + Math.hypot(own.upper() - middle, smoothPart.upper() - estimate),
                            own.method());
                })
                .orElse(smoothPart);
    }

    private Optional<Interval> percentiles(double[] drawn) {
        return drawn.length < 2
                ? Optional.empty()
                : Optional.of(Interval.of(p -> Simulation.quantile(drawn, p), confidence, IntervalMethod.PROPAGATED));
    }

    private static double[] sorted(List<List<Law>> draws, ToDoubleFunction<List<Law>> quantity) {
        return draws.parallelStream()
                .mapToDouble(quantity)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }
}
