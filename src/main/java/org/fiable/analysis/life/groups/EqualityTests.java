package org.fiable.analysis.life.groups;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fiable.analysis.Effort;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.LifeData;
import org.fiable.analysis.result.TestResult;
import org.fiable.analysis.writing.Findings;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.goodness.GroupTests;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.plan.LifeTest;
import org.fiable.text.Text;

/**
 * The tests of whether several groups share one law. One that the data do not allow is absent.
 *
 * @param logRankPossible whether the groups are few enough for the log-rank test, and have exact times
 */
record EqualityTests(List<LifeTest> groups, Map<Kind, TestResult> results, boolean logRankPossible) {
    private static final int MOST_FOR_LOG_RANK = 200;
    private static final int SMALL_GROUP = 15;

    /** With so many failures in every group, χ² is accurate. */
    private static final int LARGE_GROUP = 200;

    /** The tests, named as in keys, from the one that assumes least. */
    enum Kind {
        LOGRANK,
        EQUAL_WEIBULL,
        EQUAL_RATE
    }

    static EqualityTests of(Job job, List<LifeData> all) {
        List<LifeTest> groups = all.stream().map(LifeData::test).toList();
        Map<Kind, TestResult> results = new EnumMap<>(Kind.class);
        boolean exact = all.stream().allMatch(LifeData::hasExactTimes);
        boolean logRank = exact && all.size() <= MOST_FOR_LOG_RANK;
        if (logRank) {
            Optional.of(GroupTests.logRank(GroupTests.samples(groups)))
                    .filter(test -> test.degrees() > 0)
                    .ifPresent(test -> results.put(Kind.LOGRANK, TestResult.of(test)));
        }
        GroupTests.equalRate(groups).ifPresent(test -> results.put(Kind.EQUAL_RATE, TestResult.of(test)));
        if (all.stream().allMatch(LifeData::hasLifetimes)) {
            GroupTests.likelihoodRatio(LifeModel.WEIBULL, GroupTests.samples(groups))
                    .ifPresent(test -> results.put(Kind.EQUAL_WEIBULL, equalWeibull(job, groups, test, exact)));
        }
        return new EqualityTests(groups, results, logRank);
    }

    private static TestResult equalWeibull(Job job, List<LifeTest> groups, ChiSquared test, boolean exact) {
        int runs = exact && !areLarge(groups)
                ? Effort.runsFor(groups.stream()
                        .mapToDouble(group -> 2 * group.design().cost())
                        .sum())
                : 0;
        if (runs == 0) {
            return TestResult.of(test);
        }
        return TestResult.simulated(
                test.statistic(),
                job.simulation(runs).map(simulation -> GroupTests.simulated(LifeModel.WEIBULL, groups, simulation)),
                runs);
    }

    private static boolean areLarge(List<LifeTest> groups) {
        return groups.stream().allMatch(group -> group.failures() >= LARGE_GROUP);
    }

    Optional<TestResult> of(Kind kind) {
        return Optional.ofNullable(results.get(kind));
    }

    /** The verdict goes by the test that assumes least. */
    void judge(Findings findings) {
        cautions(findings);
        List<Map.Entry<Kind, TestResult>> usable = results.entrySet().stream()
                .filter(test -> test.getValue().hasP())
                .toList();
        if (usable.isEmpty()) {
            findings.conclude("conclusion.groups_apart", groups.size());
            return;
        }
        Text by = Text.named("by", usable.get(0).getKey());
        double p = usable.get(0).getValue().p();
        boolean differ = findings.isSignificant(p);
        findings.find(differ ? "groups_differ" : "difference_not_shown", findings.pValue(by, p));
        findings.conclude(differ ? "conclusion.groups_differ" : "conclusion.groups_alike", groups.size(), by, p);
        usable.stream()
                .filter(other ->
                        !differ && findings.isSignificant(other.getValue().p()))
                .findFirst()
                .ifPresent(other -> findings.conclude(
                        "conclusion.groups_disputed",
                        Text.named("by", other.getKey()),
                        other.getValue().p()));
    }

    private void cautions(Findings findings) {
        double p = of(Kind.LOGRANK).map(TestResult::p).orElse(Double.NaN);
        boolean marginal = findings.isSignificant(p) && !findings.isSignificant(2 * p);
        if (marginal && groups.stream().anyMatch(group -> group.failures() < SMALL_GROUP)) {
            findings.warn("logrank_small_groups");
        }
        if (!logRankPossible) {
            findings.tell("no_logrank", MOST_FOR_LOG_RANK);
        }
        Optional<TestResult> weibull = of(Kind.EQUAL_WEIBULL);
        if (weibull.isEmpty()) {
            findings.tell("no_equal_weibull");
        } else if (weibull.get().reference() == TestResult.Reference.CHI_SQUARED && !areLarge(groups)) {
            findings.warn("chi_squared_rough");
        }
    }
}
