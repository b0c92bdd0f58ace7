package org.fiable.stats.fit.modified;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;

/**
 * Limits for any smooth function of independent fits, at which r* = r + ln(u/r)/r is a normal quantile. Their error is
 * small on each side apart, where the plain root r balances a side that is too short against one that is too long.
 *
 * <p>Source: Barndorff-Nielsen 1986, Biometrika 73.
 */
public final class ModifiedRoot<M> {
    /** The formula is unstable under this root. A limit stops there, and so never crosses its estimate. */
    private static final double LEAST_ROOT = 0.05;

    /** A correction beyond this is no longer a correction. */
    private static final double MOST_CORRECTION = 3;

    private static final double TOLERANCE = 1e-6;
    private static final int MOST_TRIALS = 30;

    /** One limit by each root. Either is NaN where it could not be found. */
    public record Limit(double plain, double modified) {
        /** The modified limit, or else the plain one. */
        public double best() {
            return isModified() ? modified : plain;
        }

        public boolean isModified() {
            return !Double.isNaN(modified);
        }
    }

    /** The two limits of a quantity, with its value at the fit. */
    public record Limits(double estimate, Limit lower, Limit upper) {
        /** The best limits found, named by the roots that they rest on; empty if a side has none. */
        public Optional<Interval> interval() {
            return Double.isNaN(lower.best()) || Double.isNaN(upper.best())
                    ? Optional.empty()
                    : Optional.of(new Interval(lower.best(), upper.best(), method()));
        }

        /** How far the best limits are from the estimate, in some unit; NaN on a side that has none. */
        public Interval distances(double unit) {
            double known = Double.isFinite(estimate) ? estimate : Double.NaN;
            return new Interval((lower.best() - known) / unit, (upper.best() - known) / unit, method());
        }

        /** The modified limits, with those of the plain ratio, found in some other way, on any side that has none. */
        public Interval completedBy(Interval plain) {
            return new Interval(
                    lower.isModified() ? lower.modified : plain.lower(),
                    upper.isModified() ? upper.modified : plain.upper(),
                    method());
        }

        public IntervalMethod method() {
            if (lower.isModified() != upper.isModified()) {
                return IntervalMethod.PARTLY_MODIFIED;
            }
            return lower.isModified() ? IntervalMethod.MODIFIED : IntervalMethod.LIKELIHOOD;
        }
    }

    private final Product<M> product;

    public ModifiedRoot(List<Factor<M>> factors) {
        product = new Product<>(factors);
    }

    /** The quantity should be on a scale where it can take any real value. It is given the models in their order. */
    public Limits limits(ToDoubleFunction<List<M>> quantity, Confidence confidence) {
        double z = Math.max(1e-3, confidence.z());
        Limit below = limit(models -> -quantity.applyAsDouble(models), z);
        return new Limits(
                quantity.applyAsDouble(product.models(new double[product.size()])),
                new Limit(-below.plain, -below.modified),
                limit(quantity, z));
    }

    /** The large-sample standard error of a quantity. */
    public double standardError(ToDoubleFunction<List<M>> quantity) {
        return Vectors.norm(product.expand(quantity, new double[product.size()]).gradient());
    }

    private Limit limit(ToDoubleFunction<List<M>> quantity, double z) {
        var search = new ContourSearch<>(product, quantity);
        return search.at(z)
                .map(plain -> new Limit(plain.value(), z < LEAST_ROOT ? Double.NaN : modified(search, plain, z)))
                .orElse(new Limit(Double.NaN, Double.NaN));
    }

    /** The secant method on r* − z as a function of r, kept within its bracket. */
    private static double modified(ContourSearch<?> search, ContourSearch.Extreme plain, double z) {
        ContourSearch.Extreme here = plain;
        double inside = 0;
        double outside = Double.POSITIVE_INFINITY;
        double root = z;
        double before = Double.NaN;
        double missBefore = Double.NaN;
        for (int trial = 0; trial < MOST_TRIALS && root < z + MOST_CORRECTION; trial++) {
            double miss = root + here.correction() - z;
            if (Double.isInfinite(here.value()) || Math.abs(miss) < TOLERANCE || outside - inside < TOLERANCE) {
                return here.value();
            }
            if (!Double.isFinite(miss) || (root == LEAST_ROOT && miss > 0)) {
                return miss < MOST_CORRECTION && Double.isFinite(miss) ? here.value() : Double.NaN;
            }
            inside = miss < 0 ? root : inside;
            outside = miss < 0 ? outside : root;
            double slope = (miss - missBefore) / (root - before);
            before = root;
            missBefore = miss;
            root -= Math.max(-0.7, Math.min(0.7, miss / (slope > 0.1 ? slope : 1)));
            root = Math.max(LEAST_ROOT, root > inside && root < outside ? root : (inside + outside) / 2);
            here = search.at(root).orElse(new ContourSearch.Extreme(Double.NaN, Double.NaN));
        }
        return Double.NaN;
    }
}
