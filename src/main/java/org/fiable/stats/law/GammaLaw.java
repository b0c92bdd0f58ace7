package org.fiable.stats.law;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.fiable.stats.numeric.Special;

/** The law with density rate^shape · t^(shape−1) · exp(−rate·t) / Γ(shape). */
public record GammaLaw(double shape, double rate) implements Law {

    @Override
    public double parameter(Quantity.Parameter parameter) {
        if (parameter.equals(Quantity.Parameter.SHAPE)) {
            return shape;
        }
        return parameter.equals(Quantity.Parameter.RATE) ? rate : Law.super.parameter(parameter);
    }

    @Override
    public double logDensity(double time) {
        if (time <= 0) {
            return time < 0 || shape > 1
                    ? Double.NEGATIVE_INFINITY
                    : shape == 1 ? Math.log(rate) : Double.POSITIVE_INFINITY;
        }
        double x = rate * time;
        double direct = shape > 50 && Double.isFinite(x) ? RegularizedGamma.P.derivative(shape, x) : 0;
        return direct > 1e-290
                ? Math.log(direct * rate)
                : shape * Math.log(x) - x - Math.log(time) - LogGamma.value(shape);
    }

    @Override
    public double cumulativeHazard(double time) {
        double x = rate * time;
        if (time <= 0 || Double.isInfinite(x)) {
            return time <= 0 ? 0 : x;
        }
        if (x < shape) {
            return -Math.log1p(-Special.gammaCdf(shape, x));
        }
        double tail = Special.gammaTail(shape, x);
        if (tail > 1e-290) {
            return -Math.log(tail);
        }
        // The tail underflows: use the start of its continued fraction.
        double fraction = x + 1 - shape - (1 - shape) / (x + 3 - shape);
        return x - shape * Math.log(x) + LogGamma.value(shape) + Math.log(fraction);
    }

    /** Newton's method on ln Λ against ln t, which is concave or nearly straight. */
    @Override
    public double timeAtHazard(double hazard) {
        if (hazard == 0 || !Double.isFinite(hazard)) {
            return hazard;
        }
        double cube = 1 - 1 / (9 * shape) + StandardLaw.NORMAL.atHazard(hazard) / (3 * Math.sqrt(shape));
        double small = Math.exp((Special.logOneMinusExp(-hazard) + LogGamma.value(shape + 1)) / shape);
        double time = Math.max(small, shape * cube * cube * cube) / rate;
        for (int step = 0; step < 100 && time > 0 && Double.isFinite(time); step++) {
            double reached = cumulativeHazard(time);
            double move = Math.log(hazard / reached) * reached / (time * Math.exp(logDensity(time) + reached));
            time *= Math.exp(Double.isNaN(move) ? 1 / Math.sqrt(shape) : Math.max(-2, Math.min(2, move)));
            if (Math.abs(move) < 1e-8) {
                break;
            }
        }
        return time;
    }

    @Override
    public double mean() {
        return shape / rate;
    }

    @Override
    public double standardDeviation() {
        return Math.sqrt(shape) / rate;
    }

    @Override
    public double meanResidualLife(double age) {
        return age <= 0 ? mean() - age : (shape + age * hazard(age)) / rate - age;
    }
}
