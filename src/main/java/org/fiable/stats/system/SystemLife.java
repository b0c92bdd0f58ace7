package org.fiable.stats.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fiable.stats.numeric.Integrals;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.system.DecisionDiagram.Chance;

/**
 * The life of a system from time 0.
 *
 * <p>Source: Barlow and Proschan 1975.
 *
 * @param components in the order of the diagram's names
 */
public record SystemLife(DecisionDiagram diagram, List<Component> components) {
    private static final double LARGEST_LOG = 700;

    public static SystemLife of(DecisionDiagram diagram, Function<String, Component> component) {
        return new SystemLife(diagram, diagram.names().stream().map(component).toList());
    }

    public boolean ages() {
        return components.stream().anyMatch(Component.Ageing.class::isInstance);
    }

    private Chance[] chances(double time) {
        Chance[] chances = new Chance[components.size()];
        Arrays.setAll(chances, i -> components.get(i).at(time));
        return chances;
    }

    public Chance at(double time) {
        return diagram.chance(chances(time));
    }

    public double reliability(double time) {
        return at(time).works();
    }

    public double[] importance(double time) {
        return diagram.importance(chances(time));
    }

    /** The chance that each component is failed and critical, given that the system has failed. */
    public double[] criticality(double time) {
        double[] shares = importance(time);
        double fails = at(time).fails();
        Arrays.setAll(shares, i -> shares[i] * components.get(i).at(time).fails() / fails);
        return shares;
    }

    /** Σ importance × density, over the reliability. */
    public double hazard(double time) {
        double[] importance = importance(time);
        return IntStream.range(0, importance.length)
                        .mapToDouble(i -> importance[i] * components.get(i).density(time))
                        .sum()
                / reliability(time);
    }

    /** The time by which a fraction has failed: 0 if so many are failed from the start, infinite if so many never fail. */
    public double quantile(double fraction) {
        double hazard = -Math.log1p(-fraction);
        if (at(0).hazard() >= hazard) {
            return 0;
        }
        double guess = components.stream()
                .filter(Component.Ageing.class::isInstance)
                .mapToDouble(component ->
                        Math.log(((Component.Ageing) component).law().quantile(0.5)))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return Math.exp(Roots.increasing(
                log -> Math.log(at(Math.exp(log)).hazard() / hazard), guess, 0.25, LARGEST_LOG - Math.abs(guess)));
    }

    /** The time by which this share of the reliability that can be lost has been; 1 if there is no such time. */
    public double timeToLose(double share) {
        double start = at(0).fails();
        double fraction = start + share * (at(Double.POSITIVE_INFINITY).fails() - start);
        double time = ages() && fraction > start ? quantile(fraction) : 1;
        return time > 0 && Double.isFinite(time) ? time : 1;
    }

    /** ∫R from 0. */
    public double mean() {
        return areaBeyond(0);
    }

    public double meanResidualLife(double age) {
        return areaBeyond(age) / reliability(age);
    }

    /** The residual life at increasing ages, sharing one integral of the tail. */
    public double[] meanResidualLives(double[] ages) {
        double[] lives = new double[ages.length];
        double area = areaBeyond(ages[ages.length - 1]);
        for (int i = ages.length - 1; i >= 0; i--) {
            lives[i] = area / reliability(ages[i]);
            area += i == 0 ? 0 : Integrals.over(this::reliability, ages[i - 1], ages[i], 1);
        }
        return lives;
    }

    /** Integrates on the log of the time past the age, in widening panels, until what is left is negligible. */
    private double areaBeyond(double age) {
        double start = reliability(age);
        if (start == 0 || reliability(Double.POSITIVE_INFINITY) > 0) {
            return start == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double half = Roots.increasing(log -> 0.5 - reliability(age + Math.exp(log)) / start, 0, 1, LARGEST_LOG);
        if (!Double.isFinite(half)) {
            return half < 0 ? 0 : half;
        }
        DoubleUnaryOperator integrand = log -> Math.exp(log) * reliability(age + Math.exp(log));
        double tolerance = 1e-10 * start * Math.exp(half);
        double area = start * Math.exp(half - 24);
        for (double width = 0.05, to = half; to > half - 24; to -= width, width *= 4) {
            area += Integrals.adaptive(integrand, Math.max(half - 24, to - width), to, tolerance);
        }
        for (double width = 0.05, from = half; from < LARGEST_LOG; from += width, width = Math.min(2 * width, 8)) {
            double panel = Integrals.adaptive(integrand, from, from + width, Math.max(tolerance, 1e-11 * area));
            area += panel;
            if (panel < 1e-13 * area
                    && integrand.applyAsDouble(from + width) < 1e-13 * area
                    && !mayRevive(age + Math.exp(from + width), area)) {
                return area;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A panel that adds nothing does not end the integral, since a rare but very long life may follow. */
    private boolean mayRevive(double time, double area) {
        return DoubleStream.iterate(time, later -> later < 1e300, later -> later * 1e4)
                .takeWhile(later -> reliability(later) > 0)
                .anyMatch(later -> later * reliability(later) > 1e-12 * area);
    }
}
