package org.fiable.stats.fit.model;

import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.Quantity.Parameter;
import org.fiable.stats.sample.LifeSample;

/** Burr's type XII law, R(t) = (1 + (t/η)^β/k)^−k. It is not on offer: it is the manual's example of adding a law. */
final class BurrDefinition implements LawDefinition {
    static final Parameter TAIL = new Parameter("tail", Parameter.Range.POSITIVE, Parameter.Dimension.NONE);

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.SHAPE, Parameter.SCALE, TAIL);
    }

    @Override
    public Law law(double... values) {
        return new Burr(LocationScaleLaw.weibull(values[0], values[1]), values[2]);
    }

    @Override
    public Fit<Law> fit(LifeSample sample) {
        return fitFromWeibull(sample, weibull -> List.of(new Burr(weibull, 5)));
    }

    private record Burr(LocationScaleLaw base, double tail) implements Law {
        @Override
        public double parameter(Parameter parameter) {
            return parameter.equals(TAIL) ? tail : base.parameter(parameter);
        }

        @Override
        public double logDensity(double time) {
            double power = base.cumulativeHazard(time);
            return time > 0
                    ? Math.log(base.shape() * power / time) - (tail + 1) * Math.log1p(power / tail)
                    : base.logDensity(time);
        }

        @Override
        public double cumulativeHazard(double time) {
            return tail * Math.log1p(base.cumulativeHazard(time) / tail);
        }

        @Override
        public double timeAtHazard(double hazard) {
            return base.timeAtHazard(tail * Math.expm1(hazard / tail));
        }

        @Override
        public double mean() {
            return base.scale() * moment(1);
        }

        @Override
        public double standardDeviation() {
            return Double.isInfinite(moment(2))
                    ? moment(2)
                    : base.scale() * Math.sqrt(moment(2) - moment(1) * moment(1));
        }

        private double moment(int order) {
            double power = order / base.shape();
            return power < tail
                    ? Math.exp((1 + power) * Math.log(tail) + LogBeta.value(tail - power, 1 + power))
                    : Double.POSITIVE_INFINITY;
        }
    }
}
