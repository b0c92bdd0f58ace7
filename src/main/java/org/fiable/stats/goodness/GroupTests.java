package org.fiable.stats.goodness;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.exponential.ExponentialFit;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.RiskTable;

/**
 * Tests of whether several groups share one law.
 *
 * <p>Sources: Mantel 1966, Cancer Chemotherapy Reports 50; Lawless 2003.
 */
public final class GroupTests {
    private GroupTests() {}

    /** The log-rank test, with the hypergeometric variance. The samples must have no spans. */
    public static ChiSquared logRank(List<LifeSample> groups) {
        RiskTable pooled = RiskTable.of(LifeSample.pool(groups));
        double[] times =
                IntStream.range(0, pooled.size()).mapToDouble(pooled::time).toArray();
        double[][] present = groups.stream()
                .map(group -> RiskTable.of(group).atRiskAt(times))
                .toArray(double[][]::new);
        int size = groups.size();
        double[] excess = groups.stream().mapToDouble(LifeSample::failureCount).toArray();
        double[][] covariance = new double[size][size];
        for (int t = 0; t < times.length; t++) {
            double all = pooled.atRisk(t);
            double events = pooled.events(t);
            double spread = all > 1 ? events * (all - events) / (all - 1) : 0;
            for (int g = 0; g < size; g++) {
                double share = present[g][t] / all;
                excess[g] -= events * share;
                for (int h = 0; h < size && share > 0; h++) {
                    covariance[g][h] += spread * share * ((g == h ? 1 : 0) - present[h][t] / all);
                }
            }
        }
        // A generalised inverse, since the groups' excesses sum to 0 and some groups may never be at risk.
        var parts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(covariance));
        double[] values = parts.getSingularValues();
        double[] along = parts.getUT().operate(excess);
        int rank = (int)
                Arrays.stream(values).filter(value -> value > 1e-9 * values[0]).count();
        return new ChiSquared(
                IntStream.range(0, rank)
                        .mapToDouble(i -> along[i] * along[i] / values[i])
                        .sum(),
                rank);
    }

    /** The likelihood-ratio test of one exponential rate; empty if some group has no estimate. */
    public static Optional<ChiSquared> equalRate(List<LifeTest> groups) {
        if (groups.stream().anyMatch(group -> Double.isNaN(group.totalTime()))) {
            return groups.stream().allMatch(group -> group.lifetimes().isPresent())
                    ? likelihoodRatio(LifeModel.EXPONENTIAL, samples(groups))
                    : Optional.empty();
        }
        Fit<Law> pooled = ExponentialFit.of(
                groups.stream().mapToDouble(LifeTest::failures).sum(),
                groups.stream().mapToDouble(LifeTest::totalTime).sum());
        return compare(
                groups.stream()
                        .map(group -> ExponentialFit.of(group.failures(), group.totalTime()))
                        .toList(),
                pooled,
                1);
    }

    /** The likelihood-ratio test of one law of this family; empty if some group has no estimate. */
    public static Optional<ChiSquared> likelihoodRatio(LifeModel model, List<LifeSample> groups) {
        return compare(
                groups.stream().map(model::fit).toList(),
                model.fit(LifeSample.pool(groups)),
                model.parameters().size());
    }

    /** The law of the likelihood ratio when every group runs its plan under the pooled fit. The groups must have no spans. */
    public static StatisticLaw.Simulated simulated(LifeModel model, List<LifeTest> groups, Simulation simulation) {
        Law pooled = model.fit(LifeSample.pool(samples(groups)))
                .ifFound()
                .orElseThrow()
                .model();
        var draws = groups.stream().map(group -> group.design().under(pooled)).toList();
        List<ChiSquared> runs = simulation.repeat(random -> likelihoodRatio(
                model, draws.stream().map(draw -> draw.apply(random)).toList()));
        return new StatisticLaw.Simulated(runs.stream().mapToDouble(ChiSquared::statistic));
    }

    public static List<LifeSample> samples(List<LifeTest> groups) {
        return groups.stream().map(group -> group.lifetimes().orElseThrow()).toList();
    }

    private static Optional<ChiSquared> compare(List<Fit<Law>> apart, Fit<Law> pooled, int parameters) {
        ToDoubleFunction<Fit<Law>> height =
                fit -> fit.ifFound().map(Fit.Found::logLikelihood).orElse(Double.NaN);
        double gain = apart.stream().mapToDouble(height).sum() - height.applyAsDouble(pooled);
        return Double.isNaN(gain)
                ? Optional.empty()
                : Optional.of(new ChiSquared(Math.max(0, 2 * gain), parameters * (apart.size() - 1.0)));
    }
}
