package org.fiable.stats.empirical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fiable.stats.numeric.Grid;
import org.fiable.stats.sample.RiskTable;
import org.fiable.stats.sample.Tally;

/**
 * Estimates of a hazard rate or failure intensity while enough units are at risk. Smoothing 0 is the automatic
 * choice, and each unit more doubles the width over which events are averaged.
 *
 * <p>A range that ends on an event makes any rate seem to rise there. So the range takes in the quiet time after the
 * last event, and an event at its very end is not counted, as in the unbiased rate (r − 1)/T.
 *
 * <p>Sources: Ramlau-Hansen 1983, Annals of Statistics 11; Eilers and Marx 1996, Statistical Science 11.
 */
public final class HazardSmoother {
    /** The fewest distinct times of events that can be smoothed. */
    public static final int FEWEST_TIMES = 4;

    private static final double FEWEST_AT_RISK = 5;
    private static final int CELLS = 200;
    private static final int SEGMENTS = 16;
    private static final int BASES = SEGMENTS + 3;

    private final RiskTable risk;
    private final double from;
    private final double to;
    private final double factor;

    /** There must be events at {@link #FEWEST_TIMES} times or more. */
    public HazardSmoother(RiskTable risk, double smoothing) {
        this.risk = risk;
        from = risk.start();
        double last = risk.time(risk.size() - 1);
        // The range is at most twice the time to the last event, so that one very old survivor cannot stretch it.
        to = Math.min(Math.max(lastWellObserved(risk), risk.time(FEWEST_TIMES - 1)), last + (last - from));
        factor = Math.pow(2, smoothing);
    }

    /** The last time with five at risk or, in a small sample, a fifth of the most there ever were. */
    private static double lastWellObserved(RiskTable risk) {
        double[] times = risk.changes();
        double[] atRisk = risk.atRiskAt(times);
        double fifth = Arrays.stream(atRisk).max().orElseThrow() / 5;
        double enough = Math.min(FEWEST_AT_RISK, fifth);
        return IntStream.range(0, times.length)
                .filter(i -> atRisk[i] >= enough)
                .mapToDouble(i -> times[i])
                .max()
                .orElseThrow();
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    /** The half-width of the kernel: the range over twice the fifth root of the number of events. */
    public double bandwidth() {
        return factor * (to - from) / (2 * Math.pow(risk.totalEvents(), 0.2));
    }

    /** Epanechnikov's kernel over the Nelson–Aalen jumps, corrected linearly where it overhangs an end. */
    public double kernel(double time) {
        double width = bandwidth();
        double low = Math.max(-1, (from - time) / width);
        double high = Math.min(1, (to - time) / width);
        double m0 = moment(0, high) - moment(0, low);
        double m1 = moment(1, high) - moment(1, low);
        double m2 = moment(2, high) - moment(2, low);
        double sum = 0;
        int last = risk.indexAt(Math.min(to, time + width));
        for (int i = risk.indexAt(time - width) + 1; i <= last; i++) {
            double u = (risk.time(i) - time) / width;
            sum += 0.75 * (1 - u * u) * (m2 - m1 * u) * counted(i) / risk.atRisk(i);
        }
        return Math.max(0, sum / ((m0 * m2 - m1 * m1) * width));
    }

    private double counted(int index) {
        return risk.time(index) < to ? risk.events(index) : Math.max(0, risk.events(index) - 1);
    }

    private static double moment(int power, double u) {
        return 0.75 * (Math.pow(u, power + 1) / (power + 1) - Math.pow(u, power + 3) / (power + 3));
    }

    /** Equal bins, each with its events and the time at risk in it. */
    public record Bin(double from, double to, double events, double exposure) {
        public double rate() {
            return events / exposure;
        }
    }

    public List<Bin> histogram() {
        return bins((int) Math.max(1, Math.min(60, Math.round(1.5 * Math.cbrt(risk.totalEvents()) / factor))));
    }

    private List<Bin> bins(int count) {
        double[] edges = Grid.linear(from, to, count + 1);
        double[] exposure = Arrays.stream(edges).map(risk::exposureTo).toArray();
        double[] events = new double[count];
        for (int i = risk.indexAt(to); i >= 0; i--) {
            events[Math.max(0, Tally.floor(edges, Math.nextDown(risk.time(i))))] += counted(i);
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Bin(edges[i], edges[i + 1], events[i], Math.max(0, exposure[i + 1] - exposure[i])))
                .toList();
    }

    /** A cubic spline for the log hazard, by Poisson likelihood with a penalty on second differences, chosen by AIC. */
    public DoubleUnaryOperator spline() {
        List<Bin> cells = bins(CELLS).stream().filter(bin -> bin.exposure > 0).toList();
        double best = Arrays.stream(Grid.geometric(0.5, 5e4, 11))
                .mapToObj(penalty -> fit(cells, penalty))
                .min(Comparator.comparingDouble(Spline::aic))
                .orElseThrow()
                .penalty;
        RealVector coefficients = fit(cells, best * Math.pow(factor, 4)).coefficients;
        return time -> Math.exp(basis(time).dotProduct(coefficients));
    }

    private record Spline(double penalty, RealVector coefficients, double aic) {}

    private Spline fit(List<Bin> cells, double penalty) {
        RealMatrix roughness = roughness().scalarMultiply(penalty);
        List<RealVector> bases =
                cells.stream().map(cell -> basis((cell.from + cell.to) / 2)).toList();
        RealVector coefficients = new ArrayRealVector(
                BASES,
                Math.log(risk.totalEvents()
                        / cells.stream().mapToDouble(Bin::exposure).sum()));
        for (int round = 0; ; round++) {
            double[][] information = new double[BASES][BASES];
            RealVector score = roughness.operate(coefficients).mapMultiply(-1);
            double logLikelihood = 0;
            for (int i = 0; i < cells.size(); i++) {
                double[] basis = bases.get(i).toArray();
                double logRate = bases.get(i).dotProduct(coefficients);
                double expected = cells.get(i).exposure * Math.exp(logRate);
                logLikelihood += cells.get(i).events * logRate - expected;
                score.combineToSelf(1, cells.get(i).events - expected, bases.get(i));
                for (int j = 0; j < BASES; j++) {
                    for (int k = 0; k < BASES && basis[j] > 0; k++) {
                        information[j][k] += expected * basis[j] * basis[k];
                    }
                }
            }
            RealMatrix fisher = MatrixUtils.createRealMatrix(information);
            RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(BASES).scalarMultiply(1e-6);
            DecompositionSolver solver =
                    new LUDecomposition(fisher.add(roughness).add(ridge)).getSolver();
            RealVector move = solver.solve(score);
            if (move.getLInfNorm() < 1e-6 || round == 50) {
                return new Spline(
                        penalty, coefficients, 2 * (solver.solve(fisher).getTrace() - logLikelihood));
            }
            coefficients = coefficients.add(move.mapDivide(Math.max(1, move.getLInfNorm() / 2)));
        }
    }

    private static RealMatrix roughness() {
        RealMatrix differences = MatrixUtils.createRealMatrix(BASES - 2, BASES);
        for (int i = 0; i < BASES - 2; i++) {
            differences.setSubMatrix(new double[][] {{1, -2, 1}}, i, i);
        }
        return differences.transpose().multiply(differences);
    }

    /** Uniform cubic B-splines. */
    private RealVector basis(double time) {
        double place = (time - from) / (to - from) * SEGMENTS;
        double[] values = new double[BASES];
        Arrays.setAll(values, j -> {
            double distance = Math.abs(place - (j - 1));
            return (Math.pow(Math.max(0, 2 - distance), 3) - 4 * Math.pow(Math.max(0, 1 - distance), 3)) / 6;
        });
        return new ArrayRealVector(values, false);
    }
}
