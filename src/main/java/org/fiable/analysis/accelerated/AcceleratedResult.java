package org.fiable.analysis.accelerated;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.options.Part;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.result.Memo;
import org.fiable.analysis.result.TestResult;
import org.fiable.stats.accelerated.AcceleratedFit;
import org.fiable.stats.accelerated.ResidualTest;
import org.fiable.stats.accelerated.StressLevel;
import org.fiable.stats.accelerated.StressTests;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.IntervalChoice;

/**
 * A life–stress model fitted to the levels of a test, with its estimates and the tests of what it assumes.
 *
 * @param levels by stress, in its own unit
 * @param fit the model that was found, with the kind of limits asked for
 * @param fitTest of the life law, on the residuals
 */
record AcceleratedResult(
        StressScale scale,
        LifeModel model,
        SortedMap<Double, StressLevel> levels,
        Fit.Found<AcceleratedFit> found,
        AcceleratedFit fit,
        Estimate slope,
        Map<Assumption, TestResult> tests,
        Optional<TestResult> fitTest,
        Optional<AtUse> use) {
    private static final int MOST_LEVELS_TESTED = 50;

    /** What is tested, named as in keys and notes. */
    enum Assumption {
        COMMON_SHAPE,
        STRESS_LAW
    }

    /**
     * The life at the stress in use.
     *
     * @param quantiles by the fraction failed
     */
    record AtUse(double stress, double g, AcceleratedFit fit, Estimate mean, Function<Double, Estimate> quantiles) {
        static AtUse of(double stress, double g, AcceleratedFit fit) {
            return new AtUse(
                    stress,
                    g,
                    fit,
                    Estimate.ofLife(fit.law(g).mean(), confidence -> fit.meanLimits(g, confidence)),
                    new Memo<>(fraction -> Estimate.ofLife(
                            fit.law(g).quantile(fraction), confidence -> fit.quantileLimits(g, fraction, confidence))));
        }

        Estimate bLife(double percent) {
            return quantiles.apply(percent / 100);
        }

        Estimate reliability(double time) {
            return Estimate.ofLife(
                    fit.law(g).reliability(time), confidence -> fit.reliabilityLimits(g, time, confidence));
        }
    }

    static AcceleratedResult of(
            Job job, StressScale scale, SortedMap<Double, StressLevel> levels, Fit.Found<AcceleratedFit> found) {
        AcceleratedFit fit = job.get(AcceleratedAnalysis.INTERVALS) == IntervalChoice.LIKELIHOOD
                ? found.model().plain()
                : found.model();
        LifeModel model = job.get(AcceleratedAnalysis.MODEL);
        Map<Assumption, TestResult> tests = new EnumMap<>(Assumption.class);
        if (job.wants(Part.TESTS) && levels.size() <= MOST_LEVELS_TESTED) {
            List<StressLevel> all = List.copyOf(levels.values());
            StressTests.commonShape(all, model)
                    .ifPresent(test -> tests.put(Assumption.COMMON_SHAPE, TestResult.of(test)));
            StressTests.stressLaw(all, model, found)
                    .ifPresent(test -> tests.put(Assumption.STRESS_LAW, TestResult.of(test)));
        }
        return new AcceleratedResult(
                scale,
                model,
                levels,
                found,
                fit,
                Estimate.of(fit.slope(), fit::slopeLimits),
                tests,
                ResidualTest.of(List.copyOf(levels.values()), model, fit).map(test -> simulate(job, test)),
                job.get(AcceleratedAnalysis.USE).map(use -> AtUse.of(use, scale.transform(use), fit)));
    }

    private static TestResult simulate(Job job, ResidualTest test) {
        int runs = Effort.runsFor(test.cost() * job.effort().groups());
        return TestResult.simulated(
                test.statistic(), job.simulation(runs).map(test::pValue).orElse(Double.NaN), runs);
    }

    Estimate intercept() {
        return Estimate.of(fit().intercept(), fit()::interceptLimits);
    }

    Estimate sigma() {
        return Estimate.of(fit().sigma(), fit()::sigmaLimits);
    }

    /** How many times longer life is in use than at this level. */
    Estimate factor(AtUse at, StressLevel level) {
        DoubleUnaryOperator factor = b -> Math.exp(b * (at.g - level.g()));
        return Estimate.ofLife(
                factor.applyAsDouble(slope.value()),
                confidence -> slope.limits(confidence).map(limits -> limits.map(factor)));
    }
}
