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
    LOG_LINEAR;

    private static final double BOLTZMANN = 8.617333262e-5;
    private static final double ICE_POINT = 273.15;

    /** The stress must be above this. */
    public double floor() {
        return this == ARRHENIUS ? -ICE_POINT : this == POWER ? 0 : Double.NEGATIVE_INFINITY;
    }

    public double transform(double stress) {
        return this == ARRHENIUS ? 1 / ((stress + ICE_POINT) * BOLTZMANN) : this == POWER ? Math.log(stress) : stress;
    }
}
