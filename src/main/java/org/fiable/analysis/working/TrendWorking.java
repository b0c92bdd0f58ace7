package org.fiable.analysis.working;

import static org.fiable.report.Formula.term;

import java.util.Arrays;
import java.util.List;
import org.fiable.report.Formula;
import org.fiable.report.Value;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.repairable.Fleet;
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

    /** The two prefixes start the tests' keys and labels. */
    public void write(String keys, String labels, Text assumes) {
        List<double[]> times = freeTimes();
        Formula m = term("m", times.size());
        workings.of(keys + "laplace", Text.of(labels + "laplace"), assumes, steps -> {
            Formula sum = steps.let("S", Formula.sum("\\sum t_i", times.size(), i -> term(times.get(i)[0])));
            Formula end = term("\\tau", fleet.totalTime());
            steps.estimate(
                    "U",
                    fleet.isSingle()
                            ? sum.minus(m.times(end).over(term(2)))
                                    .over(end.times(m.over(term(12)).root()))
                            : sum.minus(term(
                                                    "\\sum m \\tau",
                                                    times.stream()
                                                            .mapToDouble(time -> time[1])
                                                            .sum())
                                            .over(term(2)))
                                    .over(term(
                                                    "\\sum m \\tau^2",
                                                    times.stream()
                                                            .mapToDouble(time -> time[1] * time[1])
                                                            .sum())
                                            .over(term(12))
                                            .root()));
            twoSided(steps, "U");
        });
        workings.of(keys + "mil189", Text.of(labels + "mil189"), assumes, steps -> {
            steps.estimate("V", steps.let("W", logRatios()).twice());
            Formula statistic = term("V", steps.value().value());
            steps.field(
                    "p",
                    Workings.chiSquaredChance(steps.value().get(Value.Field.P_IMPROVING) < 0.5, statistic, m.twice())
                            .twice(),
                    Value.Field.P);
        });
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
