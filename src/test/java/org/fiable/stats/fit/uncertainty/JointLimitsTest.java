package org.fiable.stats.fit.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fiable.stats.fit.limits.Uncertainties;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.Observation;
import org.fiable.stats.plan.PlanKind;
import org.fiable.stats.plan.TestPlan;
import org.fiable.stats.system.CompetingModes;
import org.fiable.stats.system.Structure;
import org.fiable.stats.system.SystemLimits;
import org.fiable.validation.DecisionBounds;
import org.fiable.validation.Experiment;
import org.fiable.validation.IntervalCoverage;
import org.fiable.validation.SystemBounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JointLimitsTest {
    private static JointLimits joint(LifeModel model, List<LifeTest> tests) {
        return new JointLimits(
                tests.stream()
                        .map(test -> Uncertainties.of(
                                model,
                                model.fit(test.lifetimes().orElseThrow())
                                        .ifFound()
                                        .orElseThrow(),
                                test))
                        .toList(),
                Confidence.USUAL,
                Simulation.of(1, 999));
    }

    private static LifeTest complete(double... times) {
        return TestPlan.of(PlanKind.COMPLETE)
                .apply(Arrays.stream(times)
                        .mapToObj(time -> Observation.failure(0, time, ""))
                        .toList());
    }

    /** Five failures in 1,000 hours: R's qchisq(c(0.025, 0.975), 10) is 3.24697 and 20.4832. */
    @Test
    void oneRateHasItsExactLimits() {
        var limits = new SystemLimits(
                joint(LifeModel.EXPONENTIAL, List.of(complete(50, 100, 150, 300, 400))), CompetingModes.combining(1));
        Interval mean = limits.mean().orElseThrow();
        assertThat(mean.lower()).isCloseTo(2000 / 20.4832, withinPercentage(0.2));
        assertThat(mean.upper()).isCloseTo(2000 / 3.24697, withinPercentage(0.2));
    }

    @ParameterizedTest
    @EnumSource(names = {"WEIBULL", "GAMMA", "WEIBULL3", "EXPONENTIAL2"})
    void aSeriesHasLimitsAroundItsEstimateAndABandThroughThem(LifeModel model) {
        LifeTest test = complete(IntStream.rangeClosed(1, 20)
                .mapToDouble(i -> LifeModel.WEIBULL3.law(2.5, 600, 100).quantile(i / 21.0))
                .toArray());
        JointLimits joint = joint(model, List.of(test, test, test));
        var limits = new SystemLimits(joint, CompetingModes.combining(3));
        double estimate = CompetingModes.combining(3).apply(joint.laws()).reliability(400);
        Interval found = limits.reliability(400).orElseThrow();
        assertThat(estimate).isBetween(found.lower() + 0.01, found.upper() - 0.01);
        assertThat(limits.reliabilityToDraw(400).orElseThrow().upper()).isCloseTo(found.upper(), withinPercentage(1));
    }

    @Test
    void aSeriesOfCensoredFitsHoldsEachSide() {
        var part = new SystemBounds.Part(
                LifeModel.WEIBULL, IntervalCoverage.WEIBULL, Experiment.typeOne(IntervalCoverage.WEIBULL, 20, 0.25));
        assertThat(SystemBounds.row("", Structure.Kind.SERIES, 0, List.of(part, part))
                        .measure(200)
                        .everySide())
                .allSatisfy(share -> assertThat(share).isBetween(90.0, 99.5));
    }

    @Test
    void forecastsWithLateEntryHoldEachSide() {
        assertThat(DecisionBounds.spares(
                                LifeModel.WEIBULL,
                                IntervalCoverage.WEIBULL,
                                Experiment.lateEntry(IntervalCoverage.WEIBULL, 40),
                                1)
                        .measure(150)
                        .everySide())
                .allSatisfy(share -> assertThat(share).isBetween(91.0, 99.5));
    }
}
