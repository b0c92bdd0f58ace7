package org.fiable.stats.empirical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.fiable.Fixtures;
import org.fiable.report.Value;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;
import org.fiable.validation.BandCoverage;
import org.fiable.validation.Experiment;
import org.fiable.validation.IntervalCoverage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFreeTest {
    private static LifeSample sample(String table) {
        return Fixtures.sample(Fixtures.table(table));
    }

    /** From survfit in R, with conf.type = "log-log". */
    @Test
    void kaplanMeierAndNelsonAalenAgreeWithR() {
        var curve = new KaplanMeier(Fixtures.sample(Fixtures.published("generator_fans")));
        Interval limits = curve.limits(6100, KaplanMeier.Pointwise.LOG_LOG, Confidence.USUAL)
                .orElseThrow();
        var hazard = new NelsonAalen(curve.risk());
        assertThat(new double[] {
                    curve.at(6100),
                    curve.standardError(6100),
                    limits.lower(),
                    limits.upper(),
                    hazard.at(6100),
                    hazard.standardError(6100)
                })
                .containsExactly(
                        new double[] {
                            0.7954175428, 0.05812167818, 0.6518637253, 0.8847687806, 0.2256857764, 0.07198133165
                        },
                        within(1e-9));
        assertThat(curve.at(11_501)).isNaN();
    }

    /** R gives the control group a median of 8, from 4 to 11, and no upper limit for the other. */
    @Test
    void quantileLimitsAgreeWithR() {
        Map<String, Value> values = Fixtures.analyse(
                        "life", Fixtures.published("freireich_6mp"), "by", "group", "only", "empirical")
                .values();
        assertThat(values.get("control/km.median").fields().values()).containsExactly(8.0, 4.0, 11.0);
        assertThat(values.get("6-MP/km.median").fields().values()).containsExactly(23.0, 13.0);
    }

    /** At 2 two are at risk; at 5 the late unit has joined the other: 1/2 × 1/2. The area to 6 is 2 + 3/2 + 1/4. */
    @Test
    void lateEntriesJoinTheRiskSet() {
        var curve = new KaplanMeier(sample("time,status,entry|2,F,0|5,F,0|6,S,3"));
        assertThat(curve.at(5)).isEqualTo(0.25);
        assertThat(curve.residualMean(0).value()).isEqualTo(3.75);
    }

    /** −ln 0.05 − ln(1 − 1/4) − ln(1 − 1/3), then unbounded once the last unit fails. */
    @Test
    void theFiniteSampleBoundByHand() {
        var hazard = new NelsonAalen(RiskTable.of(LifeSample.complete(1, 2, 3, 4)));
        assertThat(hazard.finiteSampleBound(2.5, 1, 0.95)).isCloseTo(Math.log(20) + Math.log(2), within(1e-12));
        assertThat(hazard.finiteSampleBound(4, 1, 0.95)).isInfinite();
    }

    /** Over the whole bridge the critical value is Kolmogorov's, 1.3581. */
    @Test
    void hallWellnerTendsToKolmogorov() {
        assertThat(SimultaneousBand.criticalValue(SimultaneousBand.Kind.HALL_WELLNER, 0.001, 0.999, 0.95))
                .isCloseTo(1.3581, within(0.001));
    }

    @Test
    void bandsHoldTheWholeCurve() {
        assertThat(BandCoverage.of(IntervalCoverage.WEIBULL, Experiment.complete(50), 500))
                .allSatisfy(share -> assertThat(share).isBetween(92.0, 98.0));
    }

    @Property(seed = "1", tries = 50)
    void turnbullIsKaplanMeierOnRightCensoredData(
            @ForAll @Size(min = 1, max = 25) List<@IntRange(min = -9, max = 9) Integer> signedTimes) {
        var builder = new LifeSample.Builder();
        signedTimes.forEach(
                time -> builder.span(Math.abs(time) + 1, time < 0 ? Double.POSITIVE_INFINITY : time + 1, 1));
        LifeSample sample = builder.build();
        var turnbull = new Turnbull(sample);
        Arrays.stream(sample.failures().times())
                .forEach(time ->
                        assertThat(turnbull.at(time)).isCloseTo(new KaplanMeier(sample).at(time), within(1e-6)));
    }

    /** 10 enter; 2 fail and 2 leave in the first period, so 9 are exposed. Then 3 of 6 fail. */
    @Test
    void theLifeTableCountsWithdrawalsAsHalf() {
        List<LifeTable.Period> periods = LifeTable.of(sample("lower,upper,count|0,10,2|5,,2|10,20,3|20,,3"));
        assertThat(periods.stream().mapToDouble(LifeTable.Period::reliability).toArray())
                .containsExactly(new double[] {7.0 / 9, 7.0 / 18}, within(1e-12));
    }

    /** The hazard of a Weibull law of shape 2 and scale 1 is 2t. The range ends on the fifth failure from last. */
    @Test
    void smoothersRecoverAKnownHazard() {
        var law = LocationScaleLaw.weibull(2, 1);
        var smoother = new HazardSmoother(
                RiskTable.of(LifeSample.complete(IntStream.range(0, 4000)
                        .mapToDouble(i -> law.quantile((i + 0.5) / 4000))
                        .toArray())),
                0);
        DoubleUnaryOperator spline = smoother.spline();
        for (double time : new double[] {0.5, 1, 1.5}) {
            assertThat(smoother.kernel(time)).isCloseTo(2 * time, withinPercentage(3));
            assertThat(spline.applyAsDouble(time)).isCloseTo(2 * time, withinPercentage(5));
        }
        assertThat(smoother.histogram().stream()
                        .mapToDouble(HazardSmoother.Bin::events)
                        .sum())
                .isEqualTo(4000 - 5);
    }

    /** Failures come at 1, 2, 3 and 4 and none until 8, so the two bins hold 4/4 and 0/4. */
    @Test
    void aQuietSpellAfterTheLastFailureCounts() {
        var smoother = new HazardSmoother(RiskTable.recurrent(Tally.of(1, 2, 3, 4), Tally.of(8), Tally.EMPTY), 0);
        assertThat(smoother.histogram()).extracting(HazardSmoother.Bin::rate).containsExactly(1.0, 0.0);
        assertThat(smoother.kernel(8)).isZero();
    }

    /** A Poisson process of rate 1, stopped at time 15 or at its 15th failure. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aConstantRateDoesNotRiseAtTheEnd(boolean timeStopped) {
        var random = new Random(1);
        double mean = IntStream.range(0, 1000)
                .mapToObj(run -> {
                    double[] times = random.doubles(60).map(u -> -Math.log(u)).toArray();
                    Arrays.parallelPrefix(times, Double::sum);
                    double end = timeStopped ? 15 : times[14];
                    return RiskTable.recurrent(
                            Tally.of(Arrays.stream(times)
                                    .filter(time -> time <= end)
                                    .toArray()),
                            Tally.of(end),
                            Tally.EMPTY);
                })
                .filter(risk -> risk.size() >= HazardSmoother.FEWEST_TIMES)
                .map(risk -> new HazardSmoother(risk, 0))
                .mapToDouble(smoother -> smoother.kernel(smoother.to()))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(1, within(0.12));
    }
}
