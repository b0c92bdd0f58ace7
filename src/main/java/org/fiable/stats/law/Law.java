package org.fiable.stats.law;

import org.fiable.stats.numeric.Integrals;

/** The distribution of a lifetime. Everything follows from the log density, the cumulative hazard and its inverse. */
public interface Law {
    double logDensity(double time);

    /** Λ(t) = −ln R(t), accurate in both tails. */
    double cumulativeHazard(double time);

    /** The time at which the cumulative hazard reaches this value. */
    double timeAtHazard(double hazard);

    /** The mean time to failure, which may be infinite. */
    double mean();

    double standardDeviation();

    /**
     * The value of a parameter.
     *
     * @throws IllegalArgumentException if this law has no such parameter
     */
    default double parameter(Quantity.Parameter parameter) {
        throw new IllegalArgumentException("No parameter " + parameter.name());
    }

    default double density(double time) {
        return Math.exp(logDensity(time));
    }

    default double reliability(double time) {
        return Math.exp(-cumulativeHazard(time));
    }

    default double failed(double time) {
        return -Math.expm1(-cumulativeHazard(time));
    }

    default double hazard(double time) {
        return Math.exp(logDensity(time) + cumulativeHazard(time));
    }

    /** The time by which this fraction has failed. */
    default double quantile(double fraction) {
        return timeAtHazard(-Math.log1p(-fraction));
    }

    /** E[T − t | T > t]. The hazard still to come is exponential, which is integrated over on a log scale. */
    default double meanResidualLife(double age) {
        if (Double.isInfinite(mean())) {
            return Double.POSITIVE_INFINITY;
        }
        double spent = cumulativeHazard(age);
        return Integrals.over(
                u -> {
                    double more = Math.exp(u);
                    return (timeAtHazard(spent + more) - age) * Math.exp(u - more);
                },
                -24,
                6,
                30);
    }
}
