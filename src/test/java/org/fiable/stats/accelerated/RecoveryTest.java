package org.fiable.stats.accelerated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.sample.LifeRow;
import org.fiable.validation.StressBounds;
import org.junit.jupiter.api.Test;

/** Large simulated tests give back the parameters that made them, within four of their standard errors. */
class RecoveryTest {
    private static final Confidence WIDE = new Confidence(0.9999, Confidence.Sides.TWO);

    private static AcceleratedFit fit(StressData data) {
        return AcceleratedFit.of(data).ifFound().orElseThrow().model();
    }

    private static void assertHolds(Optional<Interval> limits, double truth, double widest) {
        assertThat(truth)
                .isBetween(limits.orElseThrow().lower(), limits.orElseThrow().upper());
        assertThat(limits.orElseThrow().upper() - limits.orElseThrow().lower()).isLessThan(widest);
    }

    @Property(seed = "31", tries = 8)
    void severalColumns(@ForAll long seed) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        double[] slopes = random.doubles(3, -1, 1).toArray();
        LifeModel model = random.nextBoolean() ? LifeModel.WEIBULL : LifeModel.LOGNORMAL;
        AcceleratedFit fit = fit(
                random.nextBoolean()
                        ? StressBounds.factorial(model, slopes, 150, 2, random)
                        : StressBounds.field(slopes, 3000, random));
        for (int j = 0; j < slopes.length; j++) {
            assertHolds(fit.slopeLimits(j, WIDE), slopes[j], 1.5);
        }
        assertHolds(fit.sigmaLimits(WIDE), 0.5, 0.3);
    }

    @Property(seed = "32", tries = 6)
    void steps(@ForAll long seed) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        double slope = random.nextDouble(-4, -1);
        LifeModel model = random.nextBoolean() ? LifeModel.WEIBULL : LifeModel.LOGNORMAL;
        AcceleratedFit fit =
                fit(StressBounds.stepped(model, slope, 1500, random)).plain();
        assertHolds(fit.slopeLimits(0, WIDE), slope, 2.5);
        assertHolds(fit.interceptLimits(WIDE), 0, 1);
        assertHolds(fit.sigmaLimits(WIDE), 0.5, 0.4);
    }

    @Test
    void waldLimitsOfALongTableAreThoseOfTheLikelihood() {
        AcceleratedFit fit =
                fit(StressBounds.field(new double[] {-1.2, -0.6, 0.4}, 2500, RandomSource.SPLIT_MIX_64.create(1L)));
        Interval quick = fit.slopeLimits(0, Confidence.USUAL).orElseThrow();
        Interval full = fit.plain().slopeLimits(0, Confidence.USUAL).orElseThrow();
        assertThat(quick.method()).isEqualTo(IntervalMethod.WALD);
        assertThat(quick.lower()).isCloseTo(full.lower(), within(0.01 * (full.upper() - full.lower())));
        assertThat(quick.upper()).isCloseTo(full.upper(), within(0.01 * (full.upper() - full.lower())));
    }

    @Test
    void anEffectThatRestsOnTwoFailuresKeepsTheLikelihoodsOwnLimits() {
        StressData data = StressBounds.field(new double[] {-1.2, -0.6, 0}, 2100, RandomSource.SPLIT_MIX_64.create(2L));
        List<StressLevel> levels = data.levels().stream()
                .map(level -> StressLevel.of(new double[] {level.x()[0], 0}, level.rows()))
                .collect(Collectors.toCollection(ArrayList::new));
        levels.add(StressLevel.of(
                new double[] {0.5, 1}, List.of(new LifeRow(0, 0.3, 0.3, 1), new LifeRow(0, 0.5, 0.5, 1))));
        assertThat(fit(data.with(levels))
                        .slopeLimits(1, Confidence.USUAL)
                        .orElseThrow()
                        .method())
                .isNotEqualTo(IntervalMethod.WALD);
    }

    @Test
    void sixteenUnitsHoldEachSide() {
        assertThat(StressBounds.regression(
                                "",
                                random -> StressBounds.factorial(
                                        LifeModel.WEIBULL,
                                        new double[] {-1.2, -0.6, 0.4},
                                        2,
                                        Double.POSITIVE_INFINITY,
                                        random))
                        .measure(100)
                        .everySide())
                .allSatisfy(share -> assertThat(share).isBetween(87.0, 100.0));
    }

    /** A rate of 1 up to time 1, and of 2 from then on: the mean is 1 − 1/e + 1/(2e). */
    @Test
    void exposureAddsUpOverTheSteps() {
        var steps = new Steps(new double[] {0, 1}, new double[] {0, 1});
        Law law = new CumulativeExposure(LocationScaleLaw.exponential(1), steps.exposure(-Math.log(2), 0));
        assertThat(law.cumulativeHazard(3)).isCloseTo(5, within(1e-12));
        assertThat(law.timeAtHazard(5)).isCloseTo(3, within(1e-12));
        assertThat(law.hazard(1)).isCloseTo(1, within(1e-12));
        assertThat(law.hazard(1.01)).isCloseTo(2, within(1e-12));
        assertThat(law.mean()).isCloseTo(1 - 0.5 / Math.E, within(1e-5));
    }

    /** Points (0,0), (1,1), (1,2) have a squared correlation of 3/4, and so an inflation of 4. */
    @Test
    void inflationIsThatOfTheCorrelation() {
        List<StressLevel> levels = Stream.of(new double[] {0, 0}, new double[] {1, 1}, new double[] {1, 2})
                .map(x -> StressLevel.of(x, List.of(new LifeRow(0, 1, 1, 1))))
                .toList();
        assertThat(new Separation(levels, StressLevel::failures).inflation(0, 1))
                .isCloseTo(4, within(1e-12));
        assertThat(new Separation(levels.subList(0, 2), StressLevel::failures).inflation(1, 2))
                .isInfinite();
    }
}
