package org.fiable.stats.law;

/** A law that starts at a threshold, before which nothing fails. */
public record ShiftedLaw(LocationScaleLaw base, double threshold) implements Law {
    @Override
    public double parameter(Quantity.Parameter parameter) {
        return parameter.equals(Quantity.Parameter.THRESHOLD) ? threshold : base.parameter(parameter);
    }

    @Override
    public double logDensity(double time) {
        return base.logDensity(time - threshold);
    }

    @Override
    public double cumulativeHazard(double time) {
        return base.cumulativeHazard(time - threshold);
    }

    @Override
    public double timeAtHazard(double hazard) {
        return threshold + base.timeAtHazard(hazard);
    }

    @Override
    public double mean() {
        return threshold + base.mean();
    }

    @Override
    public double standardDeviation() {
        return base.standardDeviation();
    }
}
