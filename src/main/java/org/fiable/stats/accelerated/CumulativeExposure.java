package org.fiable.stats.accelerated;

import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Integrals;

/**
 * The law of life under steps of stress: R(t) = R₀(e(t)), where e is the exposure, and R₀ the reliability at the constant
 * stress by which that is measured.
 *
 * <p>Source: Nelson 1980, IEEE Transactions on Reliability 29.
 */
record CumulativeExposure(Law constant, Steps.Exposure exposure) implements Law {
    @Override
    public double logDensity(double time) {
        return constant.logDensity(exposure.at(time)) + exposure.logRate(time);
    }

    @Override
    public double cumulativeHazard(double time) {
        return constant.cumulativeHazard(exposure.at(time));
    }

    @Override
    public double timeAtHazard(double hazard) {
        return exposure.timeAt(constant.timeAtHazard(hazard));
    }

    @Override
    public double mean() {
        return expectation(time -> time);
    }

    @Override
    public double standardDeviation() {
        double mean = mean();
        return Math.sqrt(expectation(time -> (time - mean) * (time - mean)));
    }

    /** Λ at failure is exponential, and is integrated over on a log scale. */
    private double expectation(DoubleUnaryOperator function) {
        return Integrals.over(
                u -> function.applyAsDouble(timeAtHazard(Math.exp(u))) * Math.exp(u - Math.exp(u)), -24, 6, 300);
    }
}
