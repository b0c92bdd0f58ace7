package org.fiable.stats.interval;

/** How limits were obtained. */
public enum IntervalMethod {
    EXACT,
    MID_P,
    CHI_SQUARED,
    CONDITIONAL,
    CONDITIONAL_APPROXIMATE,
    LIKELIHOOD,
    MODIFIED,
    PARTLY_MODIFIED,
    THRESHOLD_PROFILE,
    WALD,
    PIVOTAL,
    PIVOTAL_APPROXIMATE,
    BINOMIAL,
    NORMAL,
    RESTRICTED_MEAN,
    BAYES,
    LOG_LOG,
    LOG,
    PLAIN,
    BROOKMEYER_CROWLEY,
    HALL_WELLNER,
    EQUAL_PRECISION,
    ROBUST,
    FINITE_SAMPLE,
    PREDICTION,
    FIELLER,
    PROPAGATED
}
