package org.fiable.stats.degradation;

/**
 * The shape of a path of readings y in time t. Each is a straight line on scales of its own.
 *
 * <p>Source: Meeker and Escobar 1998, chapter 13.
 */
public enum PathModel {
    /** y = a + b·t. */
    LINEAR,
    /** ln y = a + b·t. */
    EXPONENTIAL,
    /** ln y = a + b·ln t. */
    POWER;

    public boolean holdsTime(double time) {
        return this != POWER || time > 0;
    }

    public boolean holdsReading(double reading) {
        return this == LINEAR || reading > 0;
    }

    double across(double time) {
        return this == POWER ? Math.log(time) : time;
    }

    double time(double across) {
        return this == POWER ? Math.exp(across) : across;
    }

    double up(double reading) {
        return this == LINEAR ? reading : Math.log(reading);
    }

    double reading(double up) {
        return this == LINEAR ? up : Math.exp(up);
    }
}
