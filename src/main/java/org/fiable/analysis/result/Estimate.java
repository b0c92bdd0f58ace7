package org.fiable.analysis.result;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;

/** A point estimate that gives both of its limits at any confidence. They are worked out when first asked for. */
public final class Estimate {
    public static final Estimate NONE = of(Double.NaN);

    private final double value;
    private final Confidence.Sides safeSide;
    private final Function<Confidence, Optional<Interval>> limits;

    private Estimate(double value, Confidence.Sides safeSide, Function<Confidence, Optional<Interval>> limits) {
        this.value = value;
        this.safeSide = safeSide;
        this.limits = limits;
    }

    /** A number without limits. */
    public static Estimate of(double value) {
        return new Estimate(value, Confidence.Sides.TWO, confidence -> Optional.empty());
    }

    /** A quantity with no safe side, such as a shape. */
    public static Estimate of(double value, Function<Confidence, Optional<Interval>> limits) {
        return new Estimate(value, Confidence.Sides.TWO, new Memo<>(limits));
    }

    /** A life or a reliability, which it is safe to understate. */
    public static Estimate ofLife(double value, Function<Confidence, Optional<Interval>> limits) {
        return new Estimate(value, Confidence.Sides.LOWER, new Memo<>(limits));
    }

    /** A rate, a hazard or a count of failures, which it is safe to overstate. */
    public static Estimate ofRisk(double value, Function<Confidence, Optional<Interval>> limits) {
        return new Estimate(value, Confidence.Sides.UPPER, new Memo<>(limits));
    }

    public double value() {
        return value;
    }

    public boolean isDefined() {
        return !Double.isNaN(value);
    }

    /** The limit that errs on the side of caution, or both if neither does. */
    public Confidence.Sides safeSide() {
        return safeSide;
    }

    /** Both limits, each passed with the chance {@link Confidence#tail}; empty where there are none. */
    public Optional<Interval> limits(Confidence confidence) {
        return limits.apply(confidence);
    }

    /** The estimate of an increasing function of this quantity. */
    public Estimate increasing(DoubleUnaryOperator function) {
        return map(function, safeSide);
    }

    /** The estimate of a decreasing function of this quantity, whose safe side is the other one. */
    public Estimate decreasing(DoubleUnaryOperator function) {
        Confidence.Sides other = safeSide == Confidence.Sides.LOWER ? Confidence.Sides.UPPER : Confidence.Sides.LOWER;
        return map(function, safeSide == Confidence.Sides.TWO ? safeSide : other);
    }

    /** For a cumulative hazard or a mean count, the chance of no failure. */
    public Estimate survival() {
        return decreasing(hazard -> Math.exp(-hazard));
    }

    private Estimate map(DoubleUnaryOperator function, Confidence.Sides side) {
        return new Estimate(
                function.applyAsDouble(value),
                side,
                confidence -> limits(confidence).map(found -> found.map(function)));
    }
}
