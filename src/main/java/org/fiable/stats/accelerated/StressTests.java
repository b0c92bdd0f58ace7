package org.fiable.stats.accelerated;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.model.LawTrait;
import org.fiable.stats.fit.model.LifeModel;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.LocationScaleLaw;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.numeric.Maxima;
import org.fiable.stats.sample.LifeSample;

/**
 * Likelihood-ratio tests of what an accelerated test assumes.
 *
 * <p>Source: Nelson 1990.
 */
public final class StressTests {
    /** With fewer failures than this to a level, on average, the test of additivity rejects twice as often as it should. */
    private static final int FEWEST_FAILURES_EACH = 3;

    private StressTests() {}

    /** One shape against a shape for each stress, among the stresses that have an estimate of their own. */
    public static Optional<ChiSquared> commonShape(List<StressLevel> levels, LifeModel model) {
        List<StressLevel> usable = levels.stream()
                .filter(level -> model.fitted(level.sample()).isPresent())
                .toList();
        if (usable.size() < 2 || model.has(LawTrait.CONSTANT_HAZARD)) {
            return Optional.empty();
        }
        double apart = usable.stream()
                .mapToDouble(level ->
                        model.fit(level.sample()).ifFound().orElseThrow().logLikelihood())
                .sum();
        double sigma = usable.stream()
                .mapToDouble(level ->
                        ((LocationScaleLaw) model.fitted(level.sample()).orElseThrow()).spread())
                .average()
                .orElseThrow();
        return Optional.of(new ChiSquared(
                Math.max(0, 2 * (apart - withFreeScales(usable, model, sigma))), usable.size() - 1));
    }

    /** The fitted line against a scale for each stress. A stress without failures can have any large scale, and adds 0. */
    public static Optional<ChiSquared> stressLaw(
            List<StressLevel> levels, LifeModel model, Fit.Found<AcceleratedFit> fit) {
        List<StressLevel> failing = levels.stream()
                .filter(level -> level.sample().failureCount() > 0)
                .toList();
        return failing.size() < 3
                ? Optional.empty()
                : Optional.of(new ChiSquared(
                        Math.max(
                                0,
                                2 * (withFreeScales(failing, model, fit.model().sigma()) - fit.logLikelihood())),
                        levels.size() - 2));
    }

    /** Whether the columns from one up to another have any effect, beside the rest. */
    public static Optional<RatioTest> effect(AcceleratedFit fit, int from, int to) {
        return fit.logLikelihoodWithout(from, to)
                .flatMap(without -> RatioTest.ofSlopes(
                        fit.test(),
                        fit.logLikelihood() - without,
                        to - from,
                        fit.test().columns() + 1));
    }

    /** {@link #commonShape} for several columns, whose levels are often many and small. */
    public static Optional<RatioTest> commonShapeOfCells(StressData test) {
        List<StressLevel> usable = test.levels().stream()
                .filter(level -> level.failures() >= 2
                        && test.model().fitted(level.sample()).isPresent())
                .toList();
        return commonShape(usable, test.model())
                .map(plain -> RatioTest.ofSpreads(
                        plain,
                        usable.stream().mapToDouble(StressLevel::failures).toArray()));
    }

    /** The sum of several effects against a scale for each level, which also shows any interaction between them. */
    public static Optional<RatioTest> additivity(AcceleratedFit fit) {
        StressData test = fit.test();
        List<StressLevel> failing =
                test.levels().stream().filter(level -> level.failures() > 0).toList();
        int fitted = test.columns() + 1;
        return failing.size() <= fitted || test.failures() < FEWEST_FAILURES_EACH * (double) failing.size()
                ? Optional.empty()
                : RatioTest.ofSlopes(
                        test,
                        withFreeScales(failing, test.model(), fit.sigma()) - fit.logLikelihood(),
                        test.levels().size() - fitted,
                        failing.size());
    }

    private static double withFreeScales(List<StressLevel> levels, LifeModel model, double sigmaGuess) {
        Family family = model.family().orElse(Family.WEIBULL);
        List<LifeSample> samples = levels.stream().map(StressLevel::sample).toList();
        DoubleUnaryOperator height = logSigma -> samples.stream()
                .mapToDouble(sample -> {
                    DoubleUnaryOperator along =
                            location -> sample.logLikelihood(family.law(location, Math.exp(logSigma)));
                    return along.applyAsDouble(
                            Maxima.climb(along, Math.log(sample.lastTime()), Math.exp(logSigma), 300));
                })
                .sum();
        return height.applyAsDouble(
                model.has(LawTrait.CONSTANT_HAZARD) ? 0 : Maxima.climb(height, Math.log(sigmaGuess), 0.2, 10));
    }
}
