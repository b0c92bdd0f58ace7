package org.fiable.stats.fit.surface;

import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.interval.Surface;

/** A slice with no closed form, whose peak was found by search. */
record NumericalSlice(DoubleUnaryOperator function, double peak, double width) implements Surface.Slice {
    @Override
    public double at(double level) {
        return function.applyAsDouble(level);
    }
}
