package org.fiable.stats.interval;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.numeric.Special;

/**
 * Lawless's conditional method, for a surface of {@link RateSlice}s in a failure-stopped test. The form has density
 * proportional to exp(constant)/exposure^n and, given the form, e^level·exposure is Gamma(n, 1). Limits are quantiles
 * of this mixture: one integral, by the trapezoid rule, and no random numbers.
 *
 * <p>Source: Lawless 1978, Technometrics 20.
 */
public final class ConditionalDistribution {
    private static final double NEGLIGIBLE = 21;
    private static final double STEPS_PER_WIDTH = 6;

    private final double events;
    private final double[] forms;
    private final double[] weights;
    private final double[] logExposures;

    /** @param logMeasure the log of the factor that makes the form's density that of the pivot */
    public ConditionalDistribution(
            DoubleFunction<RateSlice> slices, DoubleUnaryOperator logMeasure, double best, double width) {
        record Node(double form, double logDensity, double logExposure) {}
        events = slices.apply(best).events();
        Deque<Node> nodes = new ArrayDeque<>();
        double top = Double.NEGATIVE_INFINITY;
        for (int direction : new int[] {-1, 1}) {
            for (int i = direction > 0 ? 1 : 0; i < 2000; i++) {
                double form = best + direction * i * width / STEPS_PER_WIDTH;
                RateSlice slice = slices.apply(form);
                double logDensity = slice.height() + logMeasure.applyAsDouble(form);
                top = Math.max(top, logDensity);
                if (!(logDensity > top - NEGLIGIBLE)) {
                    break;
                }
                Consumer<Node> add = direction > 0 ? nodes::addLast : nodes::addFirst;
                add.accept(new Node(form, logDensity, slice.logExposure()));
            }
        }
        double highest = top;
        double total = nodes.stream()
                .mapToDouble(node -> Math.exp(node.logDensity - highest))
                .sum();
        forms = nodes.stream().mapToDouble(Node::form).toArray();
        weights = nodes.stream()
                .mapToDouble(node -> Math.exp(node.logDensity - highest) / total)
                .toArray();
        logExposures = nodes.stream().mapToDouble(Node::logExposure).toArray();
    }

    /** The expectation of a function of the form. */
    public double expectation(DoubleUnaryOperator function) {
        return IntStream.range(0, forms.length)
                .mapToDouble(i -> weights[i] * function.applyAsDouble(forms[i]))
                .sum();
    }

    /** The p-quantile of the form. */
    public double formQuantile(double p) {
        UnivariateFunction logWeight = new SplineInterpolator()
                .interpolate(forms, Arrays.stream(weights).map(Math::log).toArray());
        double step = forms[1] - forms[0];
        DoubleUnaryOperator density = form -> Math.exp(logWeight.value(form)) / step;
        double wanted = p;
        for (int i = 1; i < forms.length; i++) {
            double from = forms[i - 1];
            double mass = Integrals.over(density, from, forms[i], 1);
            double left = wanted;
            if (mass > left) {
                return Roots.between(to -> Integrals.over(density, from, to, 1) - left, from, forms[i], 1e-12);
            }
            wanted -= mass;
        }
        return forms[forms.length - 1];
    }

    /**
     * Limits for a quantity that equals offset(form) + slope(form)·level, such as the log of a quantile or of a
     * cumulative hazard. The slope is never 0.
     */
    public Interval limits(DoubleUnaryOperator offset, DoubleUnaryOperator slope, Confidence confidence) {
        int size = forms.length;
        double[] slopes = Arrays.stream(forms).map(slope).toArray();
        double[] origins = new double[size];
        Arrays.setAll(origins, i -> offset.applyAsDouble(forms[i]) - slopes[i] * logExposures[i]);
        DoubleUnaryOperator cdf = x -> {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                double gamma = Math.exp((x - origins[i]) / slopes[i]);
                sum += weights[i]
                        * (slopes[i] > 0 ? Special.gammaCdf(events, gamma) : Special.gammaTail(events, gamma));
            }
            return sum;
        };
        int mode = IntStream.range(1, size - 1)
                .boxed()
                .max(Comparator.comparingDouble(i -> weights[i]))
                .orElseThrow();
        IntToDoubleFunction centre = i -> origins[i] + slopes[i] * Math.log(events);
        double drift = (centre.applyAsDouble(mode + 1) - centre.applyAsDouble(mode - 1)) * STEPS_PER_WIDTH / 2;
        double spread = Math.hypot(drift, slopes[mode] / Math.sqrt(events));
        return Interval.of(
                p -> {
                    double z = Special.normalQuantile(p);
                    // On the normal scale the function is nearly straight, so the root takes few steps.
                    DoubleUnaryOperator miss = x ->
                            Special.normalQuantile(Math.max(1e-300, Math.min(1 - 1e-16, cdf.applyAsDouble(x)))) - z;
                    return Roots.increasing(miss, centre.applyAsDouble(mode) + z * spread, spread / 2, 1500);
                },
                confidence,
                IntervalMethod.CONDITIONAL);
    }
}
