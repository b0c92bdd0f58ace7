package org.fiable.analysis.result;

import org.fiable.stats.numeric.ChiSquared;

/**
 * The outcome of a significance test.
 *
 * @param p NaN until it has been simulated
 * @param size the runs of a simulation, or the degrees of freedom of χ²
 * @param modified Stephens' modified statistic; NaN where there is none
 */
public record TestResult(double statistic, double p, Reference reference, double size, double modified) {
    /** Where the p-value comes from. */
    public enum Reference {
        SIMULATED,
        CHI_SQUARED,
        EXACT,
        APPROXIMATE,
        DURBIN,
        /** The usual law of the statistic, which needs no mention. */
        STANDARD
    }

    public static TestResult of(double statistic, double p, Reference reference) {
        return new TestResult(statistic, p, reference, Double.NaN, Double.NaN);
    }

    public static TestResult of(ChiSquared test) {
        return new TestResult(test.statistic(), test.p(), Reference.CHI_SQUARED, test.degrees(), Double.NaN);
    }

    public static TestResult simulated(double statistic, double p, int runs) {
        return new TestResult(statistic, p, Reference.SIMULATED, runs, Double.NaN);
    }

    public TestResult withModified(double form) {
        return new TestResult(statistic, p, reference, size, form);
    }

    public boolean hasP() {
        return !Double.isNaN(p);
    }

    /** Whether its p-value needed a simulation that would have cost too much. */
    public boolean isTooLargeToSimulate() {
        return reference == Reference.SIMULATED && size == 0;
    }
}
