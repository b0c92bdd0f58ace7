package org.fiable.analysis.accelerated.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The value of each stress, and then the index of each covariate's label. A stress in steps has NaN while on test. */
public final class Condition implements Comparable<Condition> {
    private final double[] values;

    Condition(double[] values) {
        this.values = values;
    }

    public double at(int place) {
        return values[place];
    }

    public Condition with(int place, double value) {
        double[] changed = values.clone();
        changed[place] = value;
        return new Condition(changed);
    }

    @Override
    public int compareTo(Condition other) {
        return Arrays.compare(values, other.values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Condition condition && Arrays.equals(values, condition.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
