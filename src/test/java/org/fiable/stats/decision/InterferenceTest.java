package org.fiable.stats.decision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.law.UniformLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterferenceTest {
    /** For two normal laws the chance is Φ of minus the safety margin, however far apart or unequal they are. */
    @Property(seed = "31", tries = 60)
    void twoNormalLawsHaveAClosedForm(@ForAll long seed) {
        var random = new Random(seed);
        double spread = Math.exp(10 * random.nextDouble() - 5);
        double margin = 24 * random.nextDouble() - 4;
        var laws = new Interference(
                LifeModel.NORMAL.law(100, 1), LifeModel.NORMAL.law(100 + margin * Math.hypot(1, spread), spread));
        assertThat(laws.failure())
                .isCloseTo(NormalDistribution.of(0, 1).survivalProbability(margin), withinPercentage(1e-5));
        assertThat(laws.safetyMargin()).isCloseTo(margin, within(1e-9));
    }

    /** With one shape β, the chance is η₁^β/(η₁^β + η₂^β). */
    @ParameterizedTest
    @CsvSource({"0.5, 3", "1, 1e6", "8, 20", "3, 0.01"})
    void twoWeibullLawsOfOneShape(double shape, double ratio) {
        var laws = new Interference(LocationScaleLaw.weibull(shape, 2), LocationScaleLaw.weibull(shape, 2 * ratio));
        assertThat(laws.odds()).isCloseTo(Math.pow(ratio, -shape), withinPercentage(1e-5));
    }

    /** The two are in (2, 3) together with the chance 1/3 × 1/4, and the stress is then the larger half the time. */
    @Test
    void boundedLawsMeetOnlyWhereTheyOverlap() {
        assertThat(new Interference(new UniformLaw(0, 3), new UniformLaw(2, 6)).failure())
                .isCloseTo(1.0 / 24, within(1e-10));
        assertThat(new Interference(new UniformLaw(0, 2), new UniformLaw(3, 6)).failure())
                .isZero();
    }
}
