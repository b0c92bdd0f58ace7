package org.fiable.analysis.working;

import static org.fiable.report.Formula.term;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.fiable.analysis.result.Estimate;
import org.fiable.report.Formula;
import org.fiable.stats.fit.exponential.TypeTwoDuration;
import org.fiable.text.Text;

/**
 * The working of how long a type II test of exponential units takes.
 *
 * @param prefix the start of the keys
 * @param rate the rate's symbol and value
 */
public record DurationWorking(Workings workings, String prefix, TypeTwoDuration duration, Formula rate) {
    /** Sums of more terms than this are looked up. */
    private static final int MOST_TERMS = 100_000;

    /** Its mean, with any limits, its standard deviation and the share of the time that it saves. */
    public void write(Estimate expected) {
        if (duration.units() > MOST_TERMS) {
            return;
        }
        Formula n = term("n", duration.units());
        Formula r = term("r", duration.failures());
        Formula waits = waits("\\sum_{i \\leq r} 1/(n - i + 1)", duration.failures(), duration.units(), false);
        of("expected_duration", expected, steps -> {
            steps.estimate("E[X_{(r)}]", steps.let("H_r", waits).over(rate));
            var share = BetaDistribution.of(duration.failures(), duration.units() - duration.failures() + 1);
            UnaryOperator<Formula> limit = chance -> Formula.lookup(
                            "\\mathrm{Beta}",
                            share.inverseCumulativeProbability(chance.value()),
                            chance,
                            r,
                            n.minus(r).plus(1))
                    .complement()
                    .ln()
                    .negative()
                    .over(rate);
            steps.limits(
                    "X",
                    limit.apply(workings.tail()),
                    limit.apply(workings.tail().complement()));
        });
        of("duration_deviation", Estimate.of(duration.standardDeviation()), steps -> {
            Formula squares = steps.let(
                    "V_r", waits("\\sum_{i \\leq r} 1/(n - i + 1)^2", duration.failures(), duration.units(), true));
            steps.estimate("\\sigma", squares.root().over(rate));
        });
        of("time_saved", Estimate.of(duration.timeSaved()), steps -> {
            Formula all = steps.let(
                    "H_n", waits("\\sum_{i \\leq n} 1/(n - i + 1)", duration.units(), duration.units(), false));
            steps.estimate("G", waits.as("H_r").over(all).complement());
        });
    }

    /** For a test that has stopped at this time: when the next unit would have failed, and how long the last would have taken. */
    public void afterStop(double stop, Estimate next, Estimate saved) {
        double left = duration.units() - duration.failures();
        Formula survivors = term("n", duration.units()).minus(term("r", duration.failures()));
        of(
                "next_failure",
                next,
                steps -> steps.estimate(
                        "E[X_{(r+1)}]",
                        term("x_{(r)}", stop).plus(survivors.times(rate).inverse())));
        if (left <= MOST_TERMS) {
            of("wait_saved", saved, steps -> {
                Formula waits = steps.let("H", waits("\\sum_{r < i \\leq n} 1/(n - i + 1)", left, left, false));
                steps.estimate("E[X_{(n)} - x_{(r)}]", waits.over(rate));
            });
        }
    }

    private static Formula waits(String name, double count, double atRisk, boolean squared) {
        return Formula.sum(name, (int) count, i -> (squared ? term(atRisk - i).squared() : term(atRisk - i)).inverse());
    }

    private void of(String name, Estimate estimate, Consumer<Workings.Steps> write) {
        workings.of(
                prefix + "." + name,
                estimate,
                Text.of("fault.in", Text.of("working.duration"), Text.of("row." + name)),
                Text.of("assumes.duration"),
                write);
    }
}
