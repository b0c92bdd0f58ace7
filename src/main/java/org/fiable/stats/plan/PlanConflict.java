package org.fiable.stats.plan;

/** The rows and the stated plan cannot both be true. */
public final class PlanConflict extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong. {@code found} is what the rows say and {@code expected} what the plan does. */
    public enum Kind {
        SUSPENSION_IN_COMPLETE,
        UNITS_IN_COMPLETE,
        TOO_FEW_UNITS,
        NEEDS_STOP,
        NEEDS_STOP_FOR_REST,
        NEEDS_UNITS,
        NEEDS_FAILURE,
        NEEDS_POSITIONS,
        NEEDS_ENDS,
        FAILURE_AFTER_STOP,
        SUSPENSION_OFF_STOP,
        SUSPENSION_OFF_LAST_FAILURE,
        STOP_OFF_LAST_FAILURE,
        SECOND_END,
        FAILURE_AFTER_END,
        POSITION_WITHOUT_END,
        POSITION_WITHOUT_FAILURE,
        UNLABELLED_ROW,
        NOT_CLOCK_TIMES,
        MIXED_PERIODS,
        OVERLAPPING_ROWS,
        TOO_MANY_EVENTS
    }

    private final Kind kind;
    private final int row;
    private final double found;
    private final double expected;

    /** A conflict that is in no one row. */
    public PlanConflict(Kind kind, double found, double expected) {
        this(kind, -1, found, expected);
    }

    public PlanConflict(Kind kind, Observation at, double expected) {
        this(kind, at.row(), at.lower(), expected);
    }

    private PlanConflict(Kind kind, int row, double found, double expected) {
        super(kind.name());
        this.kind = kind;
        this.row = row;
        this.found = found;
        this.expected = expected;
    }

    public Kind kind() {
        return kind;
    }

    /** The row at fault, or −1. */
    public int row() {
        return row;
    }

    public double found() {
        return found;
    }

    public double expected() {
        return expected;
    }
}
