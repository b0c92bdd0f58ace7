package org.fiable.stats.fit;

/** A reason why a model has no estimate. */
public enum Obstacle {
    NO_FAILURES,
    NO_SPREAD,
    NO_TIME,
    FAILURE_AT_ZERO,
    NO_MAXIMUM,
    NO_THRESHOLD,
    NEEDS_POSITIONS,
    NEEDS_EXACT_TIMES,
    NEEDS_COMPLETE,
    METHOD_UNSUITED,
    TOO_FEW_POINTS,
    NO_GROWTH,
    NO_TREND_ESTIMATE,
    ZERO_GAP,
    UNSEEN_FAILURES,
    NO_WHOLE_GAP,
    UNSEEN_LAST_FAILURE,
    ONE_STRESS
}
