package org.fiable.analysis.repairable;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.result.TestResult;
import org.fiable.analysis.writing.Findings;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.repairable.Fleet;
import org.fiable.stats.repairable.TrendTests;
import org.fiable.stats.repairable.TrendTests.Trend;
import org.fiable.text.Text;

/**
 * The tests of a constant rate. One that the data do not allow is absent.
 *
 * @param windows how many the test of homogeneity counts failures in
 */
public record TrendResult(
        Optional<Trend> laplace,
        Optional<Trend> handbook,
        Optional<Trend> lewisRobinson,
        Optional<TestResult> homogeneity,
        int windows) {
    private static final int EXPECTED_IN_A_WINDOW = 5;
    private static final int MOST_WINDOWS = 10;

    static TrendResult of(Job job, Fleet fleet) {
        int windows = job.get(RepairableAnalysis.WINDOWS).map(Double::intValue).orElse((int)
                Math.min(MOST_WINDOWS, fleet.count() / EXPECTED_IN_A_WINDOW));
        Optional<ChiSquared> homogeneity = Optional.empty();
        if (fleet.isCounted()) {
            ChiSquared test = TrendTests.periodFit(fleet, age -> age * fleet.count() / fleet.totalTime(), 1);
            windows = (int) test.degrees() + 1;
            homogeneity = Optional.of(test);
        } else if (windows >= 2) {
            homogeneity = Optional.of(TrendTests.homogeneity(fleet, windows))
                    .filter(test -> Double.isFinite(test.statistic()));
        }
        return new TrendResult(
                TrendTests.laplace(fleet),
                TrendTests.militaryHandbook(fleet),
                TrendTests.lewisRobinson(fleet),
                homogeneity
                        .filter(test -> test.degrees() > 0)
                        .map(test -> TestResult.of(test.statistic(), test.p(), TestResult.Reference.STANDARD)),
                windows);
    }

    void judge(Findings findings, Fleet fleet) {
        if (!fleet.isCounted() && windows >= 2 && fleet.count() / windows < EXPECTED_IN_A_WINDOW - 1) {
            findings.warn("thin_windows", windows);
        }
        if (laplace.isPresent() && handbook.isEmpty() && !fleet.isCounted()) {
            findings.tell("no_mil189");
        }
        if (TrendTests.hasShortWindows(fleet)) {
            findings.tell("no_lewis_robinson");
        }
        if (laplace.isEmpty()) {
            findings.find("trend_not_shown");
            findings.conclude("conclusion.no_trend_test");
        } else {
            verdict(findings, laplace.get());
        }
    }

    private void verdict(Findings findings, Trend first) {
        List<Trend> all = Stream.concat(Stream.of(first), handbook.stream()).toList();
        List<String> ways = all.stream()
                .filter(test -> findings.isSignificant(test.p()))
                .map(test -> test.pImproving() < test.pWorsening() ? "improving" : "worsening")
                .toList();
        Text evidence = handbook.map(test -> Text.of("evidence.both", first.p(), test.p()))
                .orElse(Text.of("evidence.laplace", first.p()));
        boolean agree = ways.stream().distinct().count() == 1;
        boolean shown = agree && ways.size() == all.size();
        findings.find(shown ? ways.get(0) : "trend_not_shown", findings.pValue(Text.of("row.laplace"), first.p()));
        if (agree) {
            findings.conclude("conclusion." + (shown ? "" : "maybe_") + ways.get(0), evidence);
        } else {
            findings.conclude(ways.isEmpty() ? "conclusion.no_trend" : "conclusion.mixed_trend", evidence);
        }
    }
}
