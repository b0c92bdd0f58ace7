package org.fiable.stats.law;

/** Pareto's law of the second kind: R(t) = (1 + t/scale)^(−shape). */
public record ParetoLaw(double shape, double scale) implements Law {
    @Override
    public double logDensity(double time) {
        return Math.log(shape / (scale + time)) - cumulativeHazard(time);
    }

    @Override
    public double cumulativeHazard(double time) {
        return shape * Math.log1p(Math.max(0, time) / scale);
    }

    @Override
    public double timeAtHazard(double hazard) {
        return scale * Math.expm1(hazard / shape);
    }

    @Override
    public double mean() {
        return meanResidualLife(0);
    }

    @Override
    public double standardDeviation() {
        return shape > 2 ? mean() * Math.sqrt(shape / (shape - 2)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double meanResidualLife(double age) {
        return shape > 1 ? (scale + age) / (shape - 1) : Double.POSITIVE_INFINITY;
    }
}
