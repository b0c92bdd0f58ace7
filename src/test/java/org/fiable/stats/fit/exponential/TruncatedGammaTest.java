package org.fiable.stats.fit.exponential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TruncatedGammaTest {
    /** The range does not bind, so this is Gamma(4, 105): qgamma in R. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 1e12, 1e100})
    void aVastRangeGivesTheFlatPriorsAnswer(double to) {
        TruncatedGamma posterior = TruncatedGamma.uniform(0, to).after(3, 105);
        assertThat(posterior.mean()).isCloseTo(4.0 / 105, within(1e-10));
        assertThat(posterior.quantile(0.025)).isCloseTo(0.01037967023, within(1e-10));
        assertThat(posterior.quantile(0.975)).isCloseTo(0.08349783876, within(1e-10));
    }

    /** With no failure, the excess over the lower end is exponential at the rate T. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1000, 1e99})
    void aRangeFarInTheTailPilesUpAtItsEnd(double from) {
        TruncatedGamma posterior = TruncatedGamma.uniform(from, 1e100).after(0, 100);
        assertThat(posterior.mean()).isCloseTo(from + 0.01, within(1e-9));
        assertThat(posterior.quantile(0.5)).isCloseTo(from + Math.log(2) / 100, within(1e-9));
    }

    /** Where exp(−λT) is 1 throughout, the density is λ³ and the mean is four fifths of the way. */
    @Test
    void aTinyRangeFollowsThePowerOfTheRate() {
        assertThat(TruncatedGamma.uniform(0, 1e-100).after(3, 105).mean()).isCloseTo(0.8e-100, within(1e-109));
    }
}
