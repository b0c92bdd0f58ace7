package org.fiable.analysis.working;

import static org.fiable.report.Formula.term;

import java.util.Arrays;
import java.util.List;
import org.fiable.analysis.result.TestResult;
import org.fiable.report.Formula;
import org.fiable.report.Value;
import org.fiable.stats.goodness.StatisticLaw;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.trend.TrendTests;
import org.fiable.text.Text;

/** The working of the Laplace and MIL-HDBK-189 tests, for failure histories or for Durbin's transform of a sample. */
public record TrendWorking(Workings workings, Fleet fleet) {
    /** Every free failure time with the end of its system's window, both as time under observation. */
    public List<double[]> freeTimes() {
        return fleet.systems().stream()
                .flatMap(system -> Arrays.stream(system.freeExposures())
                        .mapToObj(time -> new double[] {time, system.observed().length()}))
                .toList();
    }

    /** Σ ln(τ/t). */
    public Formula logRatios() {
        List<double[]> times = freeTimes();
        return Formula.sum(
                "\\sum \\ln(\\tau/t_i)",
                times.size(),
                i -> term(times.get(i)[1]).over(term(times.get(i)[0])).ln());
    }

    public void laplace(String key, Text title, Text assumes, TrendTests.Trend trend) {
        List<double[]> times = freeTimes();
        workings.of(key, result(trend), title, assumes, steps -> {
            Formula sum = steps.let("S", Formula.sum("\\sum t_i", times.size(), i -> term(times.get(i)[0])));
            steps.estimate("U", standardised(sum, times));
            twoSided(steps, "U");
        });
    }

    /** The sum of the failure times, less its mean and over its standard deviation at a constant rate. */
    private Formula standardised(Formula sum, List<double[]> times) {
        if (fleet.isSingle()) {
            Formula m = term("m", times.size());
            Formula end = term("\\tau", fleet.totalTime());
            return sum.minus(m.times(end).over(term(2)))
                    .over(end.times(m.over(term(12)).root()));
        }
        Formula ends = term(
                "\\sum m \\tau", times.stream().mapToDouble(time -> time[1]).sum());
        Formula squares = term(
                "\\sum m \\tau^2",
                times.stream().mapToDouble(time -> time[1] * time[1]).sum());
        return sum.minus(ends.over(term(2))).over(squares.over(term(12)).root());
    }

    public void militaryHandbook(String key, Text title, Text assumes, TrendTests.Trend trend) {
        Formula degrees = term("m", freeTimes().size()).twice();
        workings.of(
                key, TestResult.of(trend, handbookLaw(fleet), TestResult.Reference.STANDARD), title, assumes, steps -> {
                    steps.estimate("V", steps.let("W", logRatios()).twice());
                    Formula tail =
                            Workings.chiSquaredChance(trend.pImproving() < 0.5, term("V", trend.statistic()), degrees);
                    steps.field("p", tail.twice(), Value.Field.P);
                });
    }

    /** A test whose statistic is standard normal at a constant rate. */
    public static TestResult result(TrendTests.Trend trend) {
        return TestResult.of(trend, StatisticLaw.NORMAL, TestResult.Reference.STANDARD);
    }

    /** The law of the MIL-HDBK-189 statistic at a constant rate: χ² with two degrees of freedom for each free failure time. */
    public static StatisticLaw handbookLaw(Fleet fleet) {
        return new StatisticLaw.Chi(2.0
                * fleet.systems().stream()
                        .mapToInt(system -> system.freeTimes().length)
                        .sum());
    }

    public static void twoSided(Workings.Steps steps, String statistic) {
        double size = Math.abs(steps.value().value());
        steps.field(
                "p",
                Formula.lookup(
                                "\\Phi",
                                Special.normalCdf(-size),
                                term("|" + statistic + "|", size).negative())
                        .twice(),
                Value.Field.P);
    }
}
