package org.fiable.analysis;

import org.fiable.report.Axis;
import org.fiable.text.Text;

/** Adds the data's unit of time to labels and amounts, when it is known. */
public record Units(String symbol) {
    public Text time(Text label) {
        return symbol.isEmpty() ? label : Text.of("unit.time", label, symbol);
    }

    public Text time(String key, Object... arguments) {
        return time(Text.of(key, arguments));
    }

    public Text rate(Text label) {
        return symbol.isEmpty()
                ? label
                : Text.of(
                        "unit.rate",
                        label,
                        symbol.replaceFirst(
                                "^(day|week|month|year|hour|minute|second|cycle|mile|jour|semaine|heure|an)s$", "$1"));
    }

    public Text amount(Object number) {
        return symbol.isEmpty() ? Text.from(number) : Text.of("unit.amount", number, symbol);
    }

    public Axis axis() {
        return Axis.linear(time("axis.time")).fromZero();
    }
}
