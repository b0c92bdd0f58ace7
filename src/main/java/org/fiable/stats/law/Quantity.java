package org.fiable.stats.law;

/** A number that a law determines, and that limits can be asked for. */
public sealed interface Quantity {
    Quantity MEAN = new Mean();

    double of(Law law);

    /** The mean time to failure. */
    record Mean() implements Quantity {
        @Override
        public double of(Law law) {
            return law.mean();
        }
    }

    /** The time by which a fraction has failed. */
    record Quantile(double fraction) implements Quantity {
        @Override
        public double of(Law law) {
            return law.quantile(fraction);
        }
    }

    /** Λ(to) − Λ(from), which is −ln of the reliability over that stretch. */
    record Hazard(double from, double to) implements Quantity {
        /** −ln R(time). */
        public static Hazard by(double time) {
            return new Hazard(Double.NEGATIVE_INFINITY, time);
        }

        @Override
        public double of(Law law) {
            return law.cumulativeHazard(to) - (Double.isInfinite(from) ? 0 : law.cumulativeHazard(from));
        }
    }

    /** A parameter, under the name that its law gives it. */
    enum Parameter implements Quantity {
        RATE,
        SHAPE,
        SCALE,
        MU,
        SIGMA,
        MEAN,
        SD,
        LOCATION,
        SPREAD,
        THRESHOLD;

        @Override
        public double of(Law law) {
            if (law instanceof GammaLaw gamma) {
                return this == SHAPE ? gamma.shape() : gamma.rate();
            }
            if (law instanceof ShiftedLaw shifted) {
                return this == THRESHOLD ? shifted.threshold() : of(shifted.base());
            }
            var base = (LocationScaleLaw) law;
            return switch (this) {
                case RATE -> Math.exp(-base.location());
                case SHAPE -> base.shape();
                case SCALE -> base.scale();
                case MU, MEAN, LOCATION -> base.location();
                case SIGMA, SD, SPREAD -> base.spread();
                case THRESHOLD -> 0;
            };
        }

        public boolean isPositive() {
            return this != MU && this != MEAN && this != LOCATION && this != THRESHOLD;
        }
    }
}
