package org.fiable.analysis.life.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fiable.Fixtures;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.Option;
import org.fiable.analysis.Settings;
import org.fiable.analysis.life.LifeAnalysis;
import org.fiable.analysis.life.SampleReport;
import org.fiable.analysis.life.SampleResult;
import org.fiable.analysis.life.goodness.FitTests;
import org.fiable.analysis.life.goodness.LawTests;
import org.fiable.analysis.life.goodness.LawTests.Statistic;
import org.fiable.analysis.life.nonparametric.NonparametricEstimates;
import org.fiable.analysis.result.TestResult;
import org.fiable.data.Dataset;
import org.fiable.report.Formula;
import org.fiable.report.Working;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A step of the working must fail when it is given a wrong result, or it checks nothing. */
class LifeWorkingTest {
    private static final Job JOB = Job.of(
            Fixtures.table("time,status|3,F|5,S|8,F|9,F|12,S|20,F"), Settings.of("at", "4", "pointwise", "exact"));

    private static SampleResult analyse(Job job) {
        return SampleResult.of(
                new Job(job.data(), job.settings(), Effort.quick(fraction -> {}), job.others()),
                LifeAnalysis.rows(job));
    }

    /** The steps of one value's working that do not hold. */
    private static List<String> failing(Job job, SampleResult result, String key) {
        return SampleReport.write(job, result).finish(Text.empty(), Text.empty()).withWorkingShown().workings().stream()
                .filter(working -> working.id().equals(key))
                .findFirst()
                .orElseThrow()
                .steps()
                .stream()
                .filter(step -> !step.holds())
                .map(Working.Step::left)
                .toList();
    }

    private static SampleResult with(
            SampleResult result, FitTests tests, Optional<NonparametricEstimates> nonparametric) {
        return new SampleResult(
                result.data(),
                result.all(),
                result.laws(),
                tests,
                nonparametric,
                result.rateTest(),
                result.bayes(),
                result.forecasts(),
                result.populations());
    }

    @ParameterizedTest
    @CsvSource({"KS, D", "CVM, W^2", "AD, A^2"})
    void aWrongCensoredDistanceIsCaught(Statistic statistic, String symbol) {
        SampleResult right = analyse(JOB);
        String key = "weibull.test." + Option.id(statistic);
        assertThat(failing(JOB, right, key)).isEmpty();
        double observed = right.tests()
                .fitted()
                .get(LifeModel.WEIBULL)
                .results()
                .get(statistic)
                .statistic();
        var wrong = new LawTests(Map.of(statistic, TestResult.simulated(1.01 * observed, 0.5, 99)), Optional.empty());
        assertThat(failing(
                        JOB,
                        with(
                                right,
                                new FitTests(Optional.empty(), Map.of(LifeModel.WEIBULL, wrong)),
                                right.nonparametric()),
                        key))
                .containsExactly(symbol);
    }

    /** One of six has failed by 4. The limits solve pbinom in R: qbeta(0.025, 5, 2) and qbeta(0.975, 6, 1). */
    @Test
    void binomialLimitsAreWorkedFromTheCounts() {
        Working working = new LifeAnalysis()
                .run(JOB).withWorkingShown().workings().stream()
                        .filter(one -> one.id().equals("km.reliability@4"))
                        .findFirst()
                        .orElseThrow();
        List<Formula> limits = working.steps().stream()
                .filter(step -> step.left().startsWith("R_"))
                .map(Working.Step::formula)
                .toList();
        assertThat(((Formula.Lookup) limits.get(0)).arguments())
                .extracting(Formula::value)
                .containsSequence(5.0, 2.0);
        assertThat(limits.get(0).value()).isCloseTo(0.3587654, within(1e-7));
        assertThat(limits.get(1).value()).isCloseTo(0.9957893, within(1e-7));
    }

    /** Two positions ran to 10 and 14, and two that the table does not list to the stop at 20. */
    @Test
    void theTotalTimeIsSummedOverThePositionsEvenWhereSomeAreUnlisted() {
        Dataset data = Fixtures.table("time,status|3,F|7,F|10,S|14,S");
        Job job = Job.of(data, Settings.of("plan", "multi", "replacement", "true", "units", "4", "stop", "20"));
        SampleResult result = analyse(job);
        assertThat(result.data().test().totalTime()).isEqualTo(64);
        assertThat(failing(job, result, "sample.total_time")).isEmpty();
        Job longer = Job.of(data, job.settings().with(Map.of("stop", "21")));
        assertThat(failing(longer, result, "sample.total_time")).containsExactly("T");
    }
}
