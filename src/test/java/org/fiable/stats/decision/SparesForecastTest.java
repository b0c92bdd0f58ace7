package org.fiable.stats.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.fiable.stats.law.GammaLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.sample.Tally;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparesForecastTest {
    private static SparesForecast forecast(double arrivals, double horizon, double... ages) {
        return new SparesForecast(new SurvivorForecast(Tally.of(ages)), arrivals, horizon);
    }

    /** A position uses λh at any age, and one that is filled at an even pace half of that. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 3000, 1e6})
    void aConstantRateUsesItsRateTimesTheRunningTime(double horizon) {
        assertThat(forecast(4, horizon, 0, 500, 9000).expected(LocationScaleLaw.exponential(0.001)))
                .isCloseTo(0.001 * horizon * 5, withinPercentage(0.1));
    }

    /** For the gamma law of shape 2 and rate 1, M(t) = t/2 − 1/4 + exp(−2t)/4 (Cox 1962, section 4.3). */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 200})
    void aNewUnitUsesTheRenewalFunction(double time) {
        assertThat(forecast(0, time, 0).expected(new GammaLaw(2, 1)))
                .isCloseTo(time / 2 - 0.25 + Math.exp(-2 * time) / 4, withinPercentage(0.02));
    }

    /** With the rate known the count is Poisson. R gives qpois(0.95, c(20, 2000)) as 28 and 2074. */
    @ParameterizedTest
    @CsvSource({"2000, 28, 1", "200000, 2074, 6"})
    void theStockIsAPercentileOfTheCount(double horizon, double stock, double tolerance) {
        Law law = LocationScaleLaw.exponential(0.001);
        double[] counts =
                forecast(4, horizon, 1, 2, 3, 4, 5, 6, 7, 8).simulate(law, List.of(law), Simulation.of(1, 1999));
        assertThat(SparesForecast.stock(counts, 0.95)).isCloseTo(stock, within(tolerance));
    }
}
