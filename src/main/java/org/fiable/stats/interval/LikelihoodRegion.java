package org.fiable.stats.interval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fiable.stats.numeric.Maxima;
import org.fiable.stats.numeric.Roots;

/**
 * The models whose log-likelihood is within z²/2 of the maximum. The likelihood-ratio limits of any quantity are its
 * extremes on the edge of this region, so the edge is traced once and serves every estimate and band.
 *
 * <p>The contour is parametrised by an angle. Its cosine places the {@link Surface}'s form between the form's own
 * limits, and the sign of its sine picks the upper or the lower level. This follows the long curved regions of heavily
 * censored data, which rays from the centre would miss.
 *
 * <p>Source: Meeker and Escobar 1998, chapter 8.
 */
public final class LikelihoodRegion<M> {
    private static final int POINTS = 64;
    private static final double TURN = 2 * Math.PI;

    private final Surface<M> surface;
    private final double floor;
    private final double lowForm;
    private final double highForm;
    private final boolean openBelow;
    private final boolean openAbove;
    private final List<M> edge;

    private LikelihoodRegion(Surface<M> surface, double z) {
        this(surface, surface.slice(surface.bestForm()).height() - z * z / 2, z, Double.NEGATIVE_INFINITY);
    }

    private LikelihoodRegion(Surface<M> surface, double floor, double z, double leastForm) {
        this.surface = surface;
        this.floor = floor;
        double best = Math.max(surface.bestForm(), leastForm);
        DoubleUnaryOperator above = form -> surface.slice(form).height() - floor;
        double step = z * surface.formWidth();
        double reach = surface.formReach();
        double least = Math.max(leastForm, best - reach);
        double low = Roots.descending(above, best, -step, least);
        double high = Roots.descending(above, best, step, best + reach);
        openBelow = Double.isInfinite(low) && least > leastForm;
        openAbove = Double.isInfinite(high);
        lowForm = Math.max(low, least);
        highForm = Math.min(high, best + reach);
        List<M> upper = new ArrayList<>();
        Deque<M> lower = new ArrayDeque<>();
        for (int i = 0; i < POINTS / 2; i++) {
            double form = form(angle(i));
            Surface.Slice slice = surface.slice(form);
            upper.add(onEdge(form, slice, 1));
            lower.addFirst(onEdge(form, slice, -1));
        }
        upper.addAll(lower);
        edge = List.copyOf(upper);
    }

    public static <M> LikelihoodRegion<M> of(Surface<M> surface, Confidence confidence) {
        return new LikelihoodRegion<>(surface, Math.max(confidence.z(), 1e-4));
    }

    /** The region that holds both parameters jointly, with this probability. */
    public static <M> LikelihoodRegion<M> joint(Surface<M> surface, double probability) {
        return new LikelihoodRegion<>(surface, Math.sqrt(-2 * Math.log1p(-probability)));
    }

    /** The models above a log-likelihood whose form is at least some value; empty if there are none to speak of. */
    public static <M> Optional<LikelihoodRegion<M>> above(Surface<M> surface, double floor, double leastForm) {
        double spare = surface.slice(Math.max(surface.bestForm(), leastForm)).height() - floor;
        return spare > 1e-6
                ? Optional.of(new LikelihoodRegion<>(surface, floor, Math.sqrt(2 * spare), leastForm))
                : Optional.empty();
    }

    /** Models in order around the edge. */
    public List<M> edge() {
        return edge;
    }

    public Interval limits(ToDoubleFunction<M> quantity) {
        return new Interval(
                -largest(model -> -quantity.applyAsDouble(model)), largest(quantity), IntervalMethod.LIKELIHOOD);
    }

    /** Limits from the traced points alone: good to a pixel, and free of further passes over the data. */
    public Interval roughLimits(ToDoubleFunction<M> quantity) {
        var range = edge.stream()
                .mapToDouble(quantity)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        return new Interval(range.getMin(), range.getMax(), IntervalMethod.LIKELIHOOD);
    }

    private double largest(ToDoubleFunction<M> quantity) {
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < POINTS; i++) {
            double value = quantity.applyAsDouble(edge.get(i));
            if (value > highest) {
                best = i;
                highest = value;
            }
        }
        if (Double.isInfinite(highest)) {
            return highest;
        }
        DoubleUnaryOperator around = angle -> quantity.applyAsDouble(at(form(angle), Math.sin(angle)));
        double found = Maxima.between(around, angle(best - 1), angle(best + 1), 1e-5);
        highest = Math.max(highest, around.applyAsDouble(found));
        boolean atOpenEnd = Math.abs(Math.sin(found)) < 1e-2 && (Math.cos(found) > 0 ? openAbove : openBelow);
        return atOpenEnd ? limitBeyond(quantity, found, highest) : highest;
    }

    /** At an open end the quantity either has settled, or is still running off to zero or infinity. */
    private double limitBeyond(ToDoubleFunction<M> quantity, double angle, double atEnd) {
        double before = quantity.applyAsDouble(at(form(angle) - Math.signum(Math.cos(angle)), Math.sin(angle)));
        if (Math.abs(atEnd) > 2 * Math.abs(before)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.abs(atEnd) < Math.abs(before) / 2 ? 0 : atEnd;
    }

    private static double angle(int index) {
        return (index + 0.5) * TURN / POINTS;
    }

    private double form(double angle) {
        return (lowForm + highForm) / 2 + (highForm - lowForm) / 2 * Math.cos(angle);
    }

    private M at(double form, double side) {
        return onEdge(form, surface.slice(form), side);
    }

    private M onEdge(double form, Surface.Slice slice, double side) {
        double peak = slice.peak();
        double spare = slice.at(peak) - floor;
        if (!(spare > 0)) {
            return surface.model(form, peak);
        }
        double step = Math.copySign(slice.width() * Math.sqrt(2 * spare), side);
        double limit = peak + Math.copySign(slice.width() * 1e4, side);
        double level = Roots.descending(at -> slice.at(at) - floor, peak, step, limit);
        return surface.model(form, Double.isInfinite(level) ? limit : level);
    }
}
