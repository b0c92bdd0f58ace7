package org.fiable.stats.fit.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.fit.likelihood.Likelihood;
import org.fiable.stats.fit.likelihood.ModelParameter;
import org.fiable.stats.fit.likelihood.Transform;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.sample.LifeRow;

/**
 * The likelihood of y = location + Σ slope·x + σ·Z, where y is the time or its logarithm and Z is standard (Meeker and
 * Escobar 1998, chapter 17). The columns are centred and scaled among the failures, which keeps the parameters nearly
 * independent whatever their units.
 */
public final class RegressionLikelihood implements Likelihood<RegressionModel> {
    /** A spread this far under the pooled one means that the model passes through every failure. */
    private static final double LEAST_SPREAD_RATIO = Math.exp(-12);

    private final LocationScaleLaw pooled;
    private final boolean fixedSpread;
    private final List<LifeRow> data;
    private final double[][] design;
    private final double[] centre;
    private final double[] lower;
    private final List<ModelParameter> parameters = new ArrayList<>();

    /**
     * Prepares the likelihood.
     *
     * @param design each row's covariates, with no column for the intercept
     * @param pooled the fit without covariates, which gives the family and the start values
     * @param fixedSpread whether σ stays at the pooled law's, as it does for the exponential law
     */
    public RegressionLikelihood(
            List<LifeRow> data, List<double[]> design, LocationScaleLaw pooled, boolean fixedSpread) {
        this.data = List.copyOf(data);
        this.design = design.toArray(double[][]::new);
        this.pooled = pooled;
        this.fixedSpread = fixedSpread;
        lower = data.stream()
                .mapToDouble(row -> pooled.family().transform(row.lower()))
                .toArray();
        centre = new double[this.design[0].length];
        parameters.add(new ModelParameter("location", Transform.linear(pooled.location(), pooled.spread())));
        for (int j = 0; j < centre.length; j++) {
            double mean = meanOverFailures(j, x -> x);
            double deviation = Math.sqrt(meanOverFailures(j, x -> (x - mean) * (x - mean)));
            centre[j] = mean;
            parameters.add(new ModelParameter(
                    "slope" + (j + 1), Transform.linear(0, pooled.spread() / (deviation > 0 ? deviation : 1))));
        }
        if (!fixedSpread) {
            parameters.add(new ModelParameter("sigma", Transform.LOG));
        }
    }

    private double meanOverFailures(int column, DoubleUnaryOperator function) {
        double sum = 0;
        double failures = 0;
        for (int i = 0; i < design.length; i++) {
            double count = data.get(i).isSuspension() ? 0 : data.get(i).count();
            sum += count * function.applyAsDouble(design[i][column]);
            failures += count;
        }
        return sum / failures;
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.copyOf(parameters);
    }

    @Override
    public List<double[]> starts() {
        double[] start = new double[parameters.size()];
        start[0] = pooled.location();
        if (!fixedSpread) {
            start[start.length - 1] = pooled.spread();
        }
        return List.of(start);
    }

    @Override
    public RegressionModel model(double[] values) {
        return new RegressionModel(
                pooled.family(),
                Arrays.stream(centre).boxed().toList(),
                values[0],
                Arrays.stream(values, 1, 1 + centre.length).boxed().toList(),
                spread(values));
    }

    private double spread(double[] values) {
        return fixedSpread ? pooled.spread() : values[values.length - 1];
    }

    @Override
    public boolean admits(double[] values) {
        return spread(values) > LEAST_SPREAD_RATIO * pooled.spread();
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
        var terms = new LocationScaleTerms(pooled.family(), spread(values));
        return new DifferentiableTerms() {
            @Override
            public double value(int row) {
                return term(row).value();
            }

            @Override
            public double value(int row, double[] gradient) {
                LocationScaleTerms.Term term = term(row);
                gradient[0] = term.byLocation();
                for (int j = 0; j < centre.length; j++) {
                    gradient[j + 1] = term.byLocation() * (design[row][j] - centre[j]);
                }
                if (!fixedSpread) {
                    gradient[centre.length + 1] = term.bySpread();
                }
                return term.value();
            }

            private LocationScaleTerms.Term term(int row) {
                double location = values[0];
                for (int j = 0; j < centre.length; j++) {
                    location += values[j + 1] * (design[row][j] - centre[j]);
                }
                return terms.of(data.get(row), lower[row], location);
            }
        };
    }
}
