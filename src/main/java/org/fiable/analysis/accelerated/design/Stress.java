package org.fiable.analysis.accelerated.design;

import java.math.BigDecimal;
import java.util.List;
import org.fiable.data.reading.StressUnit;
import org.fiable.stats.accelerated.StressLaw;
import org.fiable.text.InputException;
import org.fiable.text.Text;

/**
 * A stress in its own unit, with its law. Only Arrhenius needs to know what that unit is.
 *
 * @param symbol of its unit, as its header has it in brackets; empty if it has none
 * @param column of the table, or −1 for the stress that changes in steps
 */
public record Stress(Text name, String symbol, int column, StressLaw law, StressUnit unit) {
    private static final int MOST_DIGITS = 7;

    public boolean isStepped() {
        return column < 0;
    }

    public double transform(double stress) {
        return law.transform(law == StressLaw.ARRHENIUS ? unit.toCelsius(stress) : stress);
    }

    /** The same value, or an {@link InputException} if its law cannot take it. */
    double checked(double stress) {
        double floor = law == StressLaw.ARRHENIUS ? unit.absoluteZero() : law.floor();
        if (stress <= floor) {
            throw InputException.of(
                    "stress.outside", Text.exact(stress), Text.named("stress_law", law), Text.exact(floor));
        }
        return stress + 0.0;
    }

    /** A value with its unit. */
    public Text amount(double stress) {
        return symbol.isEmpty() ? number(stress) : Text.of("unit.amount", number(stress), symbol);
    }

    /** A value in full if it was set, and rounded if it has the many digits of a measurement. */
    public static Text number(double stress) {
        return BigDecimal.valueOf(stress).stripTrailingZeros().precision() > MOST_DIGITS
                ? Text.figure(stress)
                : Text.exact(stress);
    }

    /** Its name and a value, as in "voltage 150 V". */
    public Text at(double stress) {
        return Text.join(" ", List.of(name, amount(stress)));
    }

    /** Its name and two values, as in "voltage from 200 to 350 V". */
    public Text range(double low, double high) {
        return Text.of("stress.range", name, number(low), amount(high));
    }

    /** Its name and unit, for an axis. */
    public Text title() {
        return symbol.isEmpty() ? name : Text.of("unit.time", name, symbol);
    }
}
