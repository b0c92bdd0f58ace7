package org.fiable.stats.accelerated;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.Obstacle;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.IntervalMethod;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.Law;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.Maxima;
import org.fiable.stats.numeric.Newton;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.sample.LifeSample;

/**
 * The maximum-likelihood fit of ln(life) = b₀ + b₁·g + σ·Z, with likelihood-ratio limits. Inside, g is centred and
 * scaled to x, and every limit is a profile over the two coordinates that are left free.
 */
public final class AcceleratedFit {
    private static final double STEP = 2e-4;

    /** The location at x = 0, the slope in x, and ln σ. */
    private record Point(double centre, double tilt, double logSigma, double height) {}

    private final List<StressLevel> levels;
    private final Family family;
    private final boolean exponential;
    private final double meanG;
    private final double unitG;
    private final double failures;
    private Point best;

    private AcceleratedFit(List<StressLevel> levels, LifeModel model, LocationScaleLaw pooled) {
        this.levels = levels;
        family = pooled.family();
        exponential = model == LifeModel.EXPONENTIAL;
        failures = levels.stream()
                .mapToDouble(level -> level.sample().failureCount())
                .sum();
        meanG = levels.stream()
                        .mapToDouble(level -> level.g() * level.sample().failureCount())
                        .sum()
                / failures;
        unitG = Math.sqrt(levels.stream()
                        .mapToDouble(level ->
                                Math.pow(level.g() - meanG, 2) * level.sample().failureCount())
                        .sum()
                / failures);
        best = new Point(pooled.location(), 0, Math.log(pooled.spread()), Double.NEGATIVE_INFINITY);
    }

    /** For the exponential, Weibull or lognormal law. */
    public static Fit<AcceleratedFit> of(List<StressLevel> levels, LifeModel model) {
        Fit<Law> pooled = model.fit(
                LifeSample.pool(levels.stream().map(StressLevel::sample).toList()));
        if (levels.stream().filter(level -> level.sample().failureCount() > 0).count() < 2) {
            return Fit.missing(Obstacle.ONE_STRESS);
        }
        if (pooled instanceof Fit.Missing<Law> missing) {
            return Fit.missing(missing.obstacle());
        }
        var fit = new AcceleratedFit(
                levels, model, (LocationScaleLaw) pooled.ifFound().orElseThrow().model());
        return fit.climb() ? Fit.found(fit, fit.best.height) : Fit.missing(Obstacle.NO_MAXIMUM);
    }

    private boolean climb() {
        Point start = best;
        DoubleUnaryOperator profile = tilt -> atTilt(tilt)
                .map(found -> {
                    best = found.height > best.height ? found : best;
                    return found.height;
                })
                .orElse(Double.NaN);
        double tilt = Maxima.climb(profile, 0, sigma() / 4, 200);
        double h = 1e-3 * sigma() / Math.sqrt(failures);
        double here = profile.applyAsDouble(tilt);
        double ahead = profile.applyAsDouble(tilt + h);
        double behind = profile.applyAsDouble(tilt - h);
        // A search by values finds only half the digits; one Newton step finds the rest.
        double move = h * (ahead - behind) / (2 * (2 * here - ahead - behind));
        Optional<Point> top = Math.abs(move) < h && 2 * here > ahead + behind ? atTilt(tilt + move) : Optional.empty();
        top.ifPresent(found -> best = found);
        return top.isPresent() && best.logSigma > start.logSigma - 12;
    }

    private Optional<Point> atTilt(double tilt) {
        return free((move, logSigma) -> point(best.centre + move, tilt, logSigma));
    }

    private Point point(double centre, double tilt, double logSigma) {
        double sigma = exponential ? 1 : Math.exp(logSigma);
        double height = levels.stream()
                .mapToDouble(level -> level.sample().logLikelihood(family.law(centre + tilt * x(level.g()), sigma)))
                .sum();
        // The exponential law has no σ, so that coordinate is tied to 0 by a penalty.
        return new Point(centre, tilt, logSigma, height - (exponential ? logSigma * logSigma : 0));
    }

    /** Maximises over a move in location, from 0, and over ln σ, from its best value. */
    private Optional<Point> free(BiFunction<Double, Double, Point> point) {
        double unit = sigma();
        return Newton.maximise(
                        Newton.numerical((move, logSigma) -> point.apply(move * unit, logSigma).height, STEP, STEP),
                        0,
                        best.logSigma)
                .map(top -> point.apply(top.x() * unit, top.y()));
    }

    private double x(double g) {
        return (g - meanG) / unitG;
    }

    public double slope() {
        return best.tilt / unitG;
    }

    public double intercept() {
        return law(0).location();
    }

    public double sigma() {
        return exponential ? 1 : Math.exp(best.logSigma);
    }

    public LocationScaleLaw law(double g) {
        return family.law(best.centre + best.tilt * x(g), sigma());
    }

    public Optional<Interval> slopeLimits(Confidence confidence) {
        return limits(best.tilt, sigma(), this::atTilt, confidence).map(found -> found.map(tilt -> tilt / unitG));
    }

    public Optional<Interval> sigmaLimits(Confidence confidence) {
        double unit = sigma();
        return limits(
                        best.logSigma,
                        1,
                        logSigma -> Newton.maximise(
                                        Newton.numerical(
                                                (a, b) -> point(best.centre + a * unit, best.tilt + b * unit, logSigma)
                                                        .height,
                                                STEP,
                                                STEP),
                                        0,
                                        0)
                                .map(top -> point(best.centre + top.x() * unit, best.tilt + top.y() * unit, logSigma)),
                        confidence)
                .map(found -> found.map(Math::exp));
    }

    /** For the log of a time that is location + offset(σ) at this g, such as a quantile or the mean. */
    public Optional<Interval> logTimeLimits(double g, DoubleUnaryOperator offset, Confidence confidence) {
        return limits(
                law(g).location() + offset.applyAsDouble(sigma()),
                sigma() * Math.hypot(1, x(g)),
                logTime -> through(g, sigma -> logTime - offset.applyAsDouble(sigma)),
                confidence);
    }

    public Optional<Interval> quantileLimits(double g, double fraction, Confidence confidence) {
        return logTimeLimits(g, sigma -> sigma * family.standard().quantile(fraction), confidence)
                .map(found -> found.map(Math::exp));
    }

    public Optional<Interval> meanLimits(double g, Confidence confidence) {
        return logTimeLimits(g, sigma -> Math.log(family.law(0, sigma).mean()), confidence)
                .map(found -> found.map(Math::exp));
    }

    public Optional<Interval> reliabilityLimits(double g, double time, Confidence confidence) {
        double z = (Math.log(time) - law(g).location()) / sigma();
        return time == 0
                ? Optional.empty()
                : limits(
                                z,
                                Math.hypot(Math.hypot(1, z), x(g)),
                                tried -> through(g, sigma -> Math.log(time) - sigma * tried),
                                confidence)
                        .map(found ->
                                found.map(limit -> Math.exp(-family.standard().cumulativeHazard(limit))));
    }

    /** The likeliest line whose location at this g is given. Far from the data it is the tilt that takes up the change. */
    private Optional<Point> through(double g, DoubleUnaryOperator location) {
        double x = x(g);
        return free((move, logSigma) -> {
            double wanted = location.applyAsDouble(exponential ? 1 : Math.exp(logSigma));
            double tilt = Math.abs(x) > 1 ? (wanted - best.centre - move) / x : best.tilt + move;
            return point(wanted - tilt * x, tilt, logSigma);
        });
    }

    /** Empty if a profile that was needed could not be maximised. */
    private Optional<Interval> limits(
            double estimate, double scale, DoubleFunction<Optional<Point>> profile, Confidence confidence) {
        double floor = best.height - Math.max(1e-8, confidence.z() * confidence.z()) / 2;
        DoubleUnaryOperator above =
                value -> profile.apply(value).map(found -> found.height - floor).orElse(Double.NaN);
        double step = Math.max(0.01, confidence.z()) * scale / Math.sqrt(failures) / 2;
        double[] ends = DoubleStream.of(-step, step)
                .map(signed -> Roots.descending(above, estimate, signed, estimate + 500 * signed))
                .toArray();
        boolean sound = Arrays.stream(ends)
                .allMatch(end -> Double.isInfinite(end) || Math.abs(above.applyAsDouble(end)) < 1e-4);
        return sound ? Optional.of(new Interval(ends[0], ends[1], IntervalMethod.LIKELIHOOD)) : Optional.empty();
    }
}
