package org.fiable.data.reading;

import org.fiable.text.Text;

/** What a stress is measured in. */
public enum StressUnit {
    /** Nothing says. Where a temperature is needed, it is taken as °C. */
    UNKNOWN("°C"),
    CELSIUS("°C"),
    KELVIN("K"),
    FAHRENHEIT("°F"),
    /** Whatever it is, it is no temperature. */
    OTHER("°C");

    private static final double ICE_POINT = 273.15;

    private final String symbol;

    StressUnit(String symbol) {
        this.symbol = symbol;
    }

    /** The symbol of the temperature that it is taken for. */
    public String symbol() {
        return symbol;
    }

    public double toCelsius(double stress) {
        return this == KELVIN ? stress - ICE_POINT : this == FAHRENHEIT ? (stress - 32) / 1.8 : stress;
    }

    public double absoluteZero() {
        return this == KELVIN ? 0 : this == FAHRENHEIT ? -459.67 : -ICE_POINT;
    }

    public Text label() {
        return Text.named("stress_unit", this);
    }
}
