package org.fiable.analysis;

import org.fiable.report.Axis;
import org.fiable.text.Text;

/** Adds the data's unit of time to labels and amounts, when it is known. */
public record Units(String symbol) {
    /** The one unit that the program gives of itself, to ages from dates, and so must translate. */
    private static final String DAYS = "days";

    public Text time(Text label) {
        return symbol.isEmpty() ? label : Text.of("unit.time", label, shown());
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
                        symbol.equals(DAYS)
                                ? Text.of("unit.day")
                                : symbol.replaceFirst(
                                        "^(day|week|month|year|hour|minute|second|cycle|mile|jour|semaine|heure|an)s$",
                                        "$1"));
    }

    public Text amount(Object number) {
        return symbol.isEmpty() ? Text.from(number) : Text.of("unit.amount", number, shown());
    }

    private Text shown() {
        return symbol.equals(DAYS) ? Text.of("unit.in_days") : Text.literal(symbol);
    }

    public Axis axis() {
        return Axis.linear(time("axis.time")).fromZero();
    }
}
