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

    /**
     * A parameter of a law. A law with a new kind of parameter declares its own, and answers for it in {@link Law#parameter}.
     *
     * @param name its name in messages and keys
     */
    record Parameter(String name, Range range, Dimension dimension) implements Quantity {
        public static final Parameter RATE = new Parameter("rate", Range.POSITIVE, Dimension.PER_TIME);
        public static final Parameter SHAPE = new Parameter("shape", Range.POSITIVE, Dimension.NONE);
        public static final Parameter SCALE = new Parameter("scale", Range.POSITIVE, Dimension.TIME);
        public static final Parameter MU = new Parameter("mu", Range.REAL, Dimension.NONE);
        public static final Parameter SIGMA = new Parameter("sigma", Range.POSITIVE, Dimension.NONE);
        public static final Parameter MEAN = new Parameter("mean", Range.REAL, Dimension.TIME);
        public static final Parameter SD = new Parameter("sd", Range.POSITIVE, Dimension.TIME);
        public static final Parameter LOCATION = new Parameter("location", Range.REAL, Dimension.TIME);
        public static final Parameter SPREAD = new Parameter("spread", Range.POSITIVE, Dimension.TIME);
        public static final Parameter THRESHOLD = new Parameter("threshold", Range.REAL, Dimension.TIME);

        /** The values that a parameter may take. A fraction is between 0 and 1. */
        public enum Range {
            REAL,
            POSITIVE,
            FRACTION
        }

        /** How a parameter depends on the unit of time. */
        public enum Dimension {
            NONE,
            TIME,
            PER_TIME
        }

        @Override
        public double of(Law law) {
            return law.parameter(this);
        }

        /** Whether a law can have this value of the parameter. */
        public boolean admits(double value) {
            return range == Range.REAL || (value > 0 && (range == Range.POSITIVE || value <= 1));
        }

        public boolean isPositive() {
            return range != Range.REAL;
        }
    }
}
