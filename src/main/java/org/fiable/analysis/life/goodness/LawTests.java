package org.fiable.analysis.life.goodness;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.result.TestResult;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.law.Law;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.trend.TrendTests;

/**
 * The tests of how one law fits.
 *
 * @param results by statistic; one that is infinite has no use, and Pearson's is absent if there are too few cells
 * @param spacings for an exponential law under a plan that has them
 */
public record LawTests(Map<Statistic, TestResult> results, Optional<SpacingTests> spacings) {
    /** The statistics, named as in keys. */
    public enum Statistic {
        KS,
        CVM,
        AD,
        MSF,
        PEARSON
    }

    /** The tests on the normalised spacings, and the trend tests on their running sums (Durbin's transform). */
    public record SpacingTests(
            LifeSample sample,
            Law law,
            Map<Statistic, TestResult> results,
            Fleet history,
            Optional<TrendTests.Trend> laplace,
            Optional<TrendTests.Trend> handbook) {}

    /** The p-value that a verdict goes by: that of the most powerful test that has one. */
    public Optional<Double> p() {
        return Stream.of(Statistic.AD, Statistic.CVM, Statistic.PEARSON)
                .filter(results::containsKey)
                .map(results::get)
                .filter(test -> test.hasP()
                        && (test.equals(results.get(Statistic.PEARSON)) || Double.isFinite(test.statistic())))
                .map(TestResult::p)
                .findFirst();
    }

    Stream<TestResult> all() {
        return Stream.concat(
                results.values().stream(), spacings.stream().flatMap(tests -> tests.results.values().stream()));
    }
}
