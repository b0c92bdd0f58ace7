package org.fiable.stats.law;

/** The uniform law: every age between two ends is as likely, so the hazard 1/(to − t) rises without bound. */
public record UniformLaw(double from, double to) implements Law {
    @Override
    public double logDensity(double time) {
        return time < from || time > to ? Double.NEGATIVE_INFINITY : -Math.log(to - from);
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time >= to) {
            return Double.POSITIVE_INFINITY;
        }
        double failed = Math.max(0, time - from) / (to - from);
        return failed < 0.5 ? -Math.log1p(-failed) : -Math.log((to - time) / (to - from));
    }

    @Override
    public double timeAtHazard(double hazard) {
        return from - (to - from) * Math.expm1(-hazard);
    }

    @Override
    public double hazard(double time) {
        return time < from ? 0 : 1 / Math.max(0, to - time);
    }

    @Override
    public double mean() {
        return (from + to) / 2;
    }

    @Override
    public double standardDeviation() {
        return (to - from) / Math.sqrt(12);
    }

    @Override
    public double meanResidualLife(double age) {
        return age < from ? mean() - age : Math.max(0, to - age) / 2;
    }
}
