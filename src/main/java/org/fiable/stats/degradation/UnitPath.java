package org.fiable.stats.degradation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;

/** One unit's path, fitted to its readings by least squares on the scales where it is straight. */
public final class UnitPath {
    /** A line that moves by less than this share of its readings is level, but for rounding. */
    private static final double LEVEL = 1e-12;

    private final PathModel model;
    private final double[] times;
    private final double[] readings;
    private final double meanX;
    private final double meanY;
    private final double spreadX;
    private final double slope;
    private final double squares;

    /** At least one reading, and only such as the model holds. The arrays are shared, and never changed. */
    public UnitPath(PathModel model, double[] times, double[] readings) {
        this.model = model;
        this.times = times;
        this.readings = readings;
        double[] x = Arrays.stream(times).map(model::across).toArray();
        double[] y = Arrays.stream(readings).map(model::up).toArray();
        meanX = Arrays.stream(x).average().orElseThrow();
        meanY = Arrays.stream(y).average().orElseThrow();
        spreadX = firstTime() == lastTime() ? 0 : sum(i -> (x[i] - meanX) * (x[i] - meanX));
        double found = spreadX > 0 ? sum(i -> (x[i] - meanX) * (y[i] - meanY)) / spreadX : 0;
        slope = Math.abs(found) * Math.sqrt(spreadX) > LEVEL * Math.abs(meanY) ? found : 0;
        squares = sum(i -> Math.pow(y[i] - meanY - slope * (x[i] - meanX), 2));
    }

    private double sum(IntToDoubleFunction term) {
        return IntStream.range(0, times.length).mapToDouble(term).sum();
    }

    /** Whether it was read at two times or more. Otherwise it is taken as level. */
    public boolean isDetermined() {
        return spreadX > 0;
    }

    public int size() {
        return times.length;
    }

    public double firstTime() {
        return Arrays.stream(times).min().orElseThrow();
    }

    public double lastTime() {
        return Arrays.stream(times).max().orElseThrow();
    }

    /** The a of the model's line. */
    public double intercept() {
        return meanY - slope * meanX;
    }

    /** The b of the model's line. */
    public double slope() {
        return slope;
    }

    public double at(double time) {
        return model.reading(slope == 0 ? meanY : meanY + slope * (model.across(time) - meanX));
    }

    /** The sum of the squared distances of the readings from the path, in their own unit. */
    public double squaredError() {
        return sum(i -> Math.pow(readings[i] - at(times[i]), 2));
    }

    /** The time at which the line has this reading. It may be negative, and is not finite for a level line. */
    public double timeAt(double threshold) {
        return slope == 0 ? Double.NaN : model.time(meanX + (model.up(threshold) - meanY) / slope);
    }

    /** The variance of the log of {@link #timeAt}, by the delta method; NaN with two readings or fewer. */
    public double logVariance(double threshold) {
        double away = (model.up(threshold) - meanY) / slope;
        double variance = squares / (size() - 2) / (slope * slope) * (1.0 / size() + away * away / spreadX);
        return size() < 3
                ? Double.NaN
                : model == PathModel.POWER ? variance : variance / Math.pow(timeAt(threshold), 2);
    }

    /**
     * Limits for {@link #timeAt}: the times at which the line is t standard errors short of the threshold, and past it.
     * If its slope is in doubt, a side may stay open. Empty with two readings or fewer.
     *
     * <p>Source: Fieller 1954, Journal of the Royal Statistical Society B 16.
     */
    public Optional<Interval> limits(double threshold, Confidence confidence) {
        if (size() < 3 || slope == 0) {
            return Optional.empty();
        }
        double t = TDistribution.of(size() - 2).inverseSurvivalProbability(confidence.tail());
        double reach = t * t * squares / (size() - 2) / (slope * slope);
        double away = (model.up(threshold) - meanY) / slope;
        // (u − away)² = reach·(1/n + u²/spreadX), for u measured from the mean time.
        double doubt = reach / spreadX;
        double root = Math.sqrt(doubt * away * away + (1 - doubt) * reach / size());
        double lower = (away - root) / (1 - doubt);
        double upper = (away + root) / (1 - doubt);
        return Optional.of(new Interval(
                doubt < 1 || lower <= away ? Math.max(0, model.time(meanX + Math.min(lower, away))) : 0,
                doubt < 1 || upper >= away ? model.time(meanX + Math.max(upper, away)) : Double.POSITIVE_INFINITY,
                IntervalMethod.FIELLER));
    }
}
