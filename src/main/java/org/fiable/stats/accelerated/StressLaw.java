package org.fiable.stats.accelerated;

/**
 * The function g in ln(scale) = b₀ + b₁·g(stress).
 *
 * <p>Source: Nelson 1990, chapter 2.
 */
public enum StressLaw {
    /** For a temperature in °C; b₁ is then the activation energy in eV. */
    ARRHENIUS,
    POWER,
    LOG_LINEAR,
    /** 1/stress, as is usual for humidity. */
    RECIPROCAL;

    private static final double BOLTZMANN = 8.617333262e-5;
    private static final double ICE_POINT = 273.15;

    /** The stress must be above this. */
    public double floor() {
        return switch (this) {
            case ARRHENIUS -> -ICE_POINT;
            case POWER, RECIPROCAL -> 0;
            case LOG_LINEAR -> Double.NEGATIVE_INFINITY;
        };
    }

    /** Whether g falls as the stress rises, so that a stress which shortens life has a positive slope. */
    public boolean falls() {
        return this == ARRHENIUS || this == RECIPROCAL;
    }

    public double transform(double stress) {
        return switch (this) {
            case ARRHENIUS -> 1 / ((stress + ICE_POINT) * BOLTZMANN);
            case POWER -> Math.log(stress);
            case LOG_LINEAR -> stress;
            case RECIPROCAL -> 1 / stress;
        };
    }
}
