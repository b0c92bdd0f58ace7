package org.fiable.stats.fit.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fiable.stats.law.Law;
import org.fiable.stats.sample.LifeRow;

/**
 * The likelihood of one sample of lifetimes under any family of laws, with every kind of censoring and late entry.
 *
 * @param laws the law at given values of the parameters
 * @param admitted whether a maximum at these values is an estimate
 */
public record LawLikelihood(
        List<ModelParameter> parameters,
        List<double[]> starts,
        Function<double[], Law> laws,
        List<LifeRow> data,
        Predicate<double[]> admitted)
        implements Likelihood<Law> {
    /** For a family with no degenerate laws. */
    public LawLikelihood(
            List<ModelParameter> parameters, List<double[]> starts, Function<double[], Law> laws, List<LifeRow> data) {
        this(parameters, starts, laws, data, values -> true);
    }

    @Override
    public boolean admits(double[] values) {
        return admitted.test(values);
    }

    @Override
    public Law model(double[] values) {
        return laws.apply(values);
    }

    @Override
    public int rows() {
        return data.size();
    }

    @Override
    public double count(int row) {
        return data.get(row).count();
    }

    @Override
    public Terms terms(double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return row -> Double.NaN;
        }
        Law law = model(values);
        return row -> data.get(row).logLikelihood(law);
    }
}
