package org.fiable.report;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.fiable.text.Text;

/** A keyed result: a number with whatever else is known of it. What is undefined is simply absent. */
public record Value(Map<Field, Double> fields, Optional<Method> method) {
    public static final Value NONE = new Value(Map.of(), Optional.empty());

    /** The numbers that a value can carry, named as in the JSON output. */
    public enum Field {
        VALUE,
        LOWER,
        UPPER,
        SE,
        P,
        MODIFIED,
        P_IMPROVING,
        P_WORSENING
    }

    /** How limits or a p-value were obtained: a fixed name for programs, and words for people. */
    public record Method(String id, Text name) {}

    public static Value of(double value) {
        return NONE.with(Field.VALUE, value);
    }

    /** This value with one more number, unless that number is NaN. */
    public Value with(Field field, double number) {
        if (Double.isNaN(number)) {
            return this;
        }
        Map<Field, Double> more = new EnumMap<>(Field.class);
        more.putAll(fields);
        more.put(field, number + 0.0);
        return new Value(Collections.unmodifiableMap(more), method);
    }

    public Value by(Method used) {
        return new Value(fields, Optional.of(used));
    }

    /** The number, or NaN where it is absent. */
    public double get(Field field) {
        return fields.getOrDefault(field, Double.NaN);
    }

    public double value() {
        return get(Field.VALUE);
    }

    public double lower() {
        return get(Field.LOWER);
    }

    public double upper() {
        return get(Field.UPPER);
    }

    public double p() {
        return get(Field.P);
    }

    public boolean isDefined() {
        return !fields.isEmpty();
    }
}
