package org.fiable.stats.interval;

/** Which limits the user wants. */
public enum IntervalChoice {
    /** The method that is right for the plan. */
    AUTO,
    LIKELIHOOD,
    WALD
}
