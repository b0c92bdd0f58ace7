package org.fiable.stats.interval;

import org.fiable.stats.numeric.Special;

/** A confidence level and the side or sides that it is spent on. */
public record Confidence(double level, Sides sides) {
    public static final Confidence USUAL = new Confidence(0.95, Sides.TWO);

    /** Which limits are wanted. */
    public enum Sides {
        TWO,
        LOWER,
        UPPER,
        /** One bound for each quantity, on its cautious side: lower for a life, upper for a risk. */
        SAFE
    }

    /** The chance that one limit is passed. */
    public double tail() {
        return sides == Sides.TWO ? (1 - level) / 2 : 1 - level;
    }

    /** The normal quantile that leaves {@link #tail} above it. */
    public double z() {
        return -Special.normalQuantile(tail());
    }

    public Confidence twoSided() {
        return new Confidence(level, Sides.TWO);
    }
}
