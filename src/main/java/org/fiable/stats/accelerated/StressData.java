package org.fiable.stats.accelerated;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fiable.stats.fit.likelihood.Likelihood;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.fit.regression.RegressionLikelihood;
import org.fiable.stats.fit.regression.RegressionModel;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.sample.LifeRow;

/**
 * An accelerated test, with the law of its lives.
 *
 * @param steps a further stress, which every level goes through; its column comes after the levels' own
 * @param model a law whose logarithm is location–scale, such as the exponential, Weibull or lognormal law
 */
public record StressData(List<StressLevel> levels, Optional<Steps> steps, LifeModel model) {
    /** How many slopes the model has. */
    public int columns() {
        return levels.get(0).x().length + (steps.isPresent() ? 1 : 0);
    }

    /** Whether it has one constant stress, and nothing else. */
    public boolean isSimple() {
        return columns() == 1 && steps.isEmpty();
    }

    public double failures() {
        return levels.stream().mapToDouble(StressLevel::failures).sum();
    }

    public int rows() {
        return levels.stream().mapToInt(level -> level.rows().size()).sum();
    }

    boolean hasFreeSpread() {
        return model.parameters().size() > 1;
    }

    StressData with(List<StressLevel> others) {
        return new StressData(others, steps, model);
    }

    /** The same test, where the columns from one up to another have no effect. */
    StressData without(int from, int to) {
        return steps.isPresent() && to == columns()
                ? new StressData(levels, Optional.empty(), model)
                : with(levels.stream().map(level -> level.without(from, to)).toList());
    }

    boolean failsAtTwoStresses() {
        Stream<?> failing = steps.isEmpty()
                ? levels.stream().filter(level -> level.failures() > 0)
                : levels.stream()
                        .flatMap(level -> level.rows().stream())
                        .filter(row -> !row.isSuspension())
                        .map(row -> steps.get().g()[steps.get().at(row.upper())]);
        return failing.distinct().limit(2).count() == 2;
    }

    /** The maximum of its likelihood, from the fit that takes no notice of any stress. */
    Optional<Maximum<RegressionModel>> maximise(LocationScaleLaw pooled) {
        return Maximum.of(
                steps.isPresent()
                        ? new StepLikelihood(levels, steps.get(), model, pooled)
                        : regression(StressLevel::rows, pooled));
    }

    /** The likelihood at constant stresses, of these rows for each level. */
    Likelihood<RegressionModel> regression(Function<StressLevel, List<LifeRow>> rowsOf, LocationScaleLaw pooled) {
        List<LifeRow> rows = new ArrayList<>();
        List<double[]> design = new ArrayList<>();
        for (StressLevel level : levels) {
            for (LifeRow row : rowsOf.apply(level)) {
                rows.add(row);
                design.add(level.x());
            }
        }
        return new RegressionLikelihood(rows, design, pooled, !hasFreeSpread());
    }
}
