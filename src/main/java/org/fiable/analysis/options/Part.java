package org.fiable.analysis.options;

/** The parts of an analysis that can be computed alone. */
public enum Part {
    FIT,
    EMPIRICAL,
    TESTS
}
