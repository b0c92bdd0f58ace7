package org.fiable.stats.law;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.fiable.stats.law.Quantity.Parameter;

/** A law under which (y − location)/spread is standard, where y is the time or its logarithm. */
public record LocationScaleLaw(Family family, double location, double spread) implements Law {
    /** Each family has its own names for the same two numbers. */
    private static final Map<Parameter, ToDoubleFunction<LocationScaleLaw>> PARAMETERS = Map.of(
            Parameter.RATE,
            law -> Math.exp(-law.location),
            Parameter.SHAPE,
            LocationScaleLaw::shape,
            Parameter.SCALE,
            LocationScaleLaw::scale,
            Parameter.MU,
            LocationScaleLaw::location,
            Parameter.MEAN,
            LocationScaleLaw::location,
            Parameter.LOCATION,
            LocationScaleLaw::location,
            Parameter.SIGMA,
            LocationScaleLaw::spread,
            Parameter.SD,
            LocationScaleLaw::spread,
            Parameter.SPREAD,
            LocationScaleLaw::spread);

    /** R(t) = exp(−(t/scale)^shape). */
    public static LocationScaleLaw weibull(double shape, double scale) {
        return Family.WEIBULL.law(Math.log(scale), 1 / shape);
    }

    /** R(t) = exp(−rate·t). Rate 0 is the law under which nothing fails. */
    public static LocationScaleLaw exponential(double rate) {
        return Family.WEIBULL.law(-Math.log(rate), 1);
    }

    /** The shape of a Weibull or log-logistic law. */
    public double shape() {
        return 1 / spread;
    }

    /** The scale of a logarithmic family. */
    public double scale() {
        return Math.exp(location);
    }

    @Override
    public double parameter(Parameter parameter) {
        ToDoubleFunction<LocationScaleLaw> reader = PARAMETERS.get(parameter);
        return reader == null ? Law.super.parameter(parameter) : reader.applyAsDouble(this);
    }

    @Override
    public double logDensity(double time) {
        if (family.isLogarithmic() && time <= 0) {
            boolean vanishes = time < 0 || spread < 1 || family == Family.LOGNORMAL;
            return vanishes ? Double.NEGATIVE_INFINITY : spread == 1 ? -location : Double.POSITIVE_INFINITY;
        }
        double y = family.transform(time);
        return family.standard().logDensity((y - location) / spread)
                - Math.log(spread)
                - (family.isLogarithmic() ? y : 0);
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time == Double.POSITIVE_INFINITY) {
            return time;
        }
        return family.isLogarithmic() && time <= 0
                ? 0
                : family.standard().cumulativeHazard((family.transform(time) - location) / spread);
    }

    @Override
    public double timeAtHazard(double hazard) {
        double y = location + spread * family.standard().atHazard(hazard);
        return family.isLogarithmic() ? Math.exp(y) : y;
    }

    @Override
    public double mean() {
        return family.isLogarithmic()
                ? Math.exp(location + family.standard().logMoment(spread))
                : location + spread * family.standard().mean();
    }

    @Override
    public double standardDeviation() {
        if (!family.isLogarithmic()) {
            return spread * family.standard().deviation();
        }
        double second = family.standard().logMoment(2 * spread);
        return Double.isInfinite(second)
                ? second
                : mean() * Math.sqrt(Math.expm1(second - 2 * family.standard().logMoment(spread)));
    }

    /** The log-logistic tail is too heavy for quadrature; its integral is an incomplete beta function. */
    @Override
    public double meanResidualLife(double age) {
        if (family != Family.LOGLOGISTIC || spread >= 1) {
            return Law.super.meanResidualLife(age);
        }
        double alive = reliability(age);
        return mean() * RegularizedBeta.value(alive, 1 - spread, spread) / alive;
    }
}
