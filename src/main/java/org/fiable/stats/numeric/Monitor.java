package org.fiable.stats.numeric;

/** Hears how far a long computation has come, and stops it by throwing. Called from several threads. */
@FunctionalInterface
public interface Monitor {
    Monitor NONE = fraction -> {};

    void reached(double fraction);
}
