package org.fiable.stats.plan;

/** The eight ways of running a life test. */
public enum PlanKind {
    COMPLETE(true, false),
    TYPE1(false, false),
    TYPE2(true, false),
    MULTI(false, false),
    TYPE1_REPLACED(false, true),
    TYPE2_REPLACED(true, true),
    MULTI_REPLACED(false, true),
    MULTI_TYPE2_REPLACED(true, true);

    private final boolean failureStopped;
    private final boolean replaced;

    PlanKind(boolean failureStopped, boolean replaced) {
        this.failureStopped = failureStopped;
        this.replaced = replaced;
    }

    public boolean isFailureStopped() {
        return failureStopped;
    }

    public boolean hasReplacement() {
        return replaced;
    }

    /** Whether the lifetimes are the first r of n, so that location–scale estimates have exact pivots. */
    public boolean hasPivots() {
        return failureStopped && this != TYPE2_REPLACED;
    }
}
