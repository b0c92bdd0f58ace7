package org.fiable.stats.fit.modified;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fiable.stats.fit.likelihood.Likelihood;
import org.fiable.stats.fit.likelihood.Maximum;

/**
 * One fit's likelihood, with the local canonical parameter φ that r* needs. Points are in standard errors along the
 * fit's independent directions, so that the fit is at 0 and the observed information there is the identity.
 *
 * <p>Sources: Severini 1999, Biometrika 86; Fraser, Reid and Wu 1999, Biometrika 86.
 */
public final class Factor<M> {
    /** A determinant of φ's slope under this, to the power of its size, means too few distinct rows to estimate it. */
    private static final double LEAST_SLOPE = 1e-4;

    private static final double DATA_STEP = 0.003;

    private final Maximum<M> maximum;
    private final Likelihood<M> likelihood;
    private final int size;
    private final double step;
    private final double top;
    private final UnaryOperator<double[]> canonical;
    private final double[] canonicalAtFit;
    private final double determinantAtFit;

    private Factor(Maximum<M> maximum, UnaryOperator<double[]> canonical) {
        this.maximum = maximum;
        this.canonical = canonical;
        likelihood = maximum.function().likelihood();
        size = likelihood.parameters().size();
        step = step(maximum);
        double[] origin = new double[size];
        top = sum(likelihood, maximum.displacedValues(origin));
        canonicalAtFit = canonical(origin);
        double determinant = slope(origin).getDeterminant();
        determinantAtFit = Math.abs(determinant) > Math.pow(LEAST_SLOPE, Math.sqrt(size)) ? determinant : Double.NaN;
    }

    /**
     * For independent rows: φ is the sum of their log-likelihoods, each weighted by its score at the fit. There is no
     * correction if a count is negative, since such a row is only a part of a unit.
     */
    public static <M> Factor<M> ofRows(Maximum<M> maximum) {
        Likelihood<M> rows = maximum.function().likelihood();
        int size = rows.parameters().size();
        double step = step(maximum);
        double[][] weights = new double[rows.rows()][size];
        for (int k = 0; k < size; k++) {
            Likelihood.Terms ahead = rows.terms(along(maximum, k, step));
            Likelihood.Terms behind = rows.terms(along(maximum, k, -step));
            for (int row = 0; row < weights.length; row++) {
                double count = rows.count(row) < 0 ? Double.NaN : rows.count(row);
                weights[row][k] = count * (ahead.value(row) - behind.value(row)) / (2 * step);
            }
        }
        return new Factor<>(maximum, values -> {
            Likelihood.Terms terms = rows.terms(values);
            double[] sums = new double[size];
            for (int row = 0; row < weights.length; row++) {
                double term = terms.value(row);
                for (int k = 0; k < size; k++) {
                    sums[k] += weights[row][k] * term;
                }
            }
            return sums;
        });
    }

    /**
     * For continuous data, whose rows need not be independent: φ is the log-likelihood's derivative as the data move with
     * the model.
     *
     * @param movedData the likelihood of the data that the same luck would have given under another model
     */
    public static <M> Factor<M> ofPivots(Maximum<M> maximum, Function<M, Likelihood<M>> movedData) {
        Likelihood<M> rows = maximum.function().likelihood();
        int size = rows.parameters().size();
        double step = Math.max(DATA_STEP, step(maximum));
        List<Likelihood<M>> moved = IntStream.range(0, 2 * size)
                .mapToObj(i -> movedData.apply(rows.model(along(maximum, i / 2, i % 2 == 0 ? step : -step))))
                .toList();
        return new Factor<>(maximum, values -> {
            double[] slopes = new double[size];
            Arrays.setAll(
                    slopes, k -> (sum(moved.get(2 * k), values) - sum(moved.get(2 * k + 1), values)) / (2 * step));
            return slopes;
        });
    }

    /**
     * For an exponential family of one parameter.
     *
     * @param canonical its canonical form: a rate itself when the time is random, and its logarithm when the count is
     */
    public static <M> Factor<M> ofCanonical(Maximum<M> maximum, DoubleUnaryOperator canonical) {
        double unit = canonical.applyAsDouble(along(maximum, 0, 1)[0]) - canonical.applyAsDouble(maximum.values()[0]);
        return new Factor<>(maximum, values -> new double[] {canonical.applyAsDouble(values[0]) / unit});
    }

    /** The same likelihood with no φ, so that its limits are the plain ratio's. */
    public Factor<M> uncorrected() {
        return new Factor<>(maximum, values -> new double[size]);
    }

    /** Rounding grows with the log-likelihood, which at the same time comes nearer to a parabola. */
    private static double step(Maximum<?> maximum) {
        return Math.min(0.3, Math.max(1e-3, 3e-4 * Math.cbrt(Math.abs(maximum.logLikelihood()))));
    }

    private static double[] along(Maximum<?> maximum, int direction, double distance) {
        double[] point = new double[maximum.function().likelihood().parameters().size()];
        point[direction] = distance;
        return maximum.displacedValues(point);
    }

    private static double sum(Likelihood<?> rows, double[] values) {
        Likelihood.Terms terms = rows.terms(values);
        double sum = 0;
        for (int row = 0; row < rows.rows(); row++) {
            sum += rows.count(row) * terms.value(row);
        }
        return sum;
    }

    public Maximum<M> maximum() {
        return maximum;
    }

    int size() {
        return size;
    }

    double step() {
        return step;
    }

    M model(double[] point) {
        return likelihood.model(maximum.displacedValues(point));
    }

    /** How far the log-likelihood is under its maximum. */
    double fall(double[] point) {
        return top - sum(likelihood, maximum.displacedValues(point));
    }

    Expansion expandFall(double[] point) {
        return maximum.exactlyAt(point)
                .map(found -> new Expansion(
                        top - found.value(),
                        found.gradient().mapMultiply(-1).toArray(),
                        found.hessian().scalarMultiply(-1).getData()))
                .orElseGet(() -> differenced(point));
    }

    private Expansion differenced(double[] point) {
        double[] steps = new double[size];
        Arrays.fill(steps, step);
        return Expansion.of(
                fall(point), steps, (i, j, way) -> fall(Expansion.moved(point, i, j, way * step)), (i, j) -> true);
    }

    /**
     * What φ says of a point.
     *
     * @param distance φ(point) − φ(fit), carried back to the coordinates by φ's slope at the point
     * @param volume the determinant of that slope over the same at the fit; NaN where either is singular
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Departure(double[] distance, double volume) {}

    Departure departure(double[] point) {
        LUDecomposition slope = slope(point);
        double volume = slope.getDeterminant() / determinantAtFit;
        if (!Double.isFinite(volume) || volume == 0) {
            return new Departure(point, Double.NaN);
        }
        var change = new ArrayRealVector(Vectors.plus(canonical(point), -1, canonicalAtFit), false);
        return new Departure(slope.getSolver().solve(change).toArray(), volume);
    }

    private double[] canonical(double[] point) {
        return canonical.apply(maximum.displacedValues(point));
    }

    private LUDecomposition slope(double[] point) {
        RealMatrix slope = MatrixUtils.createRealMatrix(size, size);
        for (int k = 0; k < size; k++) {
            double[] change = Vectors.plus(
                    canonical(Expansion.moved(point, k, k, step)), -1, canonical(Expansion.moved(point, k, k, -step)));
            slope.setColumn(k, Vectors.times(0.5 / step, change));
        }
        return new LUDecomposition(slope, Double.MIN_NORMAL);
    }
}
