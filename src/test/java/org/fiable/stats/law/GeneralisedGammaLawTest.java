package org.fiable.stats.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralisedGammaLawTest {
    static Stream<Arguments> specialCases() {
        return Stream.of(
                Arguments.of(new GeneralisedGammaLaw(3, 0.5, 1), Family.WEIBULL.law(3, 0.5)),
                Arguments.of(new GeneralisedGammaLaw(3, 0.5, 0), Family.LOGNORMAL.law(3, 0.5)),
                Arguments.of(new GeneralisedGammaLaw(3, 0.5, 0.5), new GammaLaw(4, 4 / Math.exp(3))));
    }

    @ParameterizedTest
    @MethodSource("specialCases")
    void itHoldsTheWeibullLognormalAndGammaLaws(Law general, Law special) {
        for (double time : new double[] {1e-3, 5, 20, 90, 2000}) {
            assertThat(general.cumulativeHazard(time))
                    .isCloseTo(special.cumulativeHazard(time), withinPercentage(1e-8));
            assertThat(general.logDensity(time)).isCloseTo(special.logDensity(time), withinPercentage(1e-8));
        }
        assertThat(general.mean()).isCloseTo(special.mean(), withinPercentage(1e-8));
        assertThat(general.standardDeviation()).isCloseTo(special.standardDeviation(), withinPercentage(1e-8));
    }

    /** At q = −1 the reciprocal of the life is Weibull. */
    @Test
    void aNegativeQTurnsTheTailsAround() {
        var law = new GeneralisedGammaLaw(0, 2, -1);
        assertThat(law.failed(4)).isCloseTo(Math.exp(-0.5), within(1e-14));
        assertThat(law.mean()).isInfinite();
    }

    /** The two formulas for the tail meet at 0.01, and a step there would stop a climb. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.01, 0.01})
    void theTailHasNoStepWhereItsFormulaChanges(double q) {
        for (double w = -7; w <= 7; w += 0.7) {
            assertThat(new GeneralisedGammaLaw(0, 1, q * (1 - 1e-13)).cumulativeHazard(Math.exp(w)))
                    .isCloseTo(new GeneralisedGammaLaw(0, 1, q).cumulativeHazard(Math.exp(w)), withinPercentage(1e-8));
        }
    }
}
