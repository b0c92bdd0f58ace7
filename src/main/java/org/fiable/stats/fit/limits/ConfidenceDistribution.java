package org.fiable.stats.fit.limits;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.fiable.stats.fit.likelihood.Maximum;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.interval.RateSlice;
import org.fiable.stats.interval.Surface;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Roots;
import org.fiable.stats.numeric.Special;

/**
 * The confidence distribution of a fit (Schweder and Hjort 2016), as equally weighted laws for forecasts and systems.
 * They lie on a lattice, so that no random number is needed.
 */
public final class ConfidenceDistribution {
    private static final int FORMS = 64;
    private static final int LEVELS = 16;
    private static final double GOLDEN = 0.6180339887498949;

    /** With more rows than this a slice is as good as normal, and searching it is not worth the passes. */
    private static final int MOST_ROWS_TO_SEARCH = 500;

    private ConfidenceDistribution() {}

    /** For two parameters: Weibull by its conditional distribution, others by the signed root of the likelihood. */
    public static List<Law> of(Surface<Law> surface, int rows) {
        DoubleUnaryOperator forms = surface instanceof WeibullSurface weibull
                ? weibull.conditionalDistribution()::formQuantile
                : p -> form(surface, Special.normalQuantile(p));
        return IntStream.range(0, FORMS)
                .parallel()
                .boxed()
                .flatMap(i -> {
                    double form = forms.applyAsDouble((i + 0.5) / FORMS);
                    Surface.Slice slice = surface.slice(form);
                    double top = slice.height();
                    double error = slice.width()
                            / Math.sqrt(2 * top
                                    - slice.at(slice.peak() + slice.width())
                                    - slice.at(slice.peak() - slice.width()));
                    return IntStream.range(0, LEVELS)
                            .mapToDouble(j -> (j + (0.5 + i * GOLDEN) % 1) / LEVELS)
                            .mapToObj(p -> {
                                if (slice instanceof RateSlice rate) {
                                    return surface.model(
                                            form,
                                            Math.log(Special.gammaQuantile(rate.events(), p)) - rate.logExposure());
                                }
                                double z = Special.normalQuantile(p);
                                return surface.model(
                                        form,
                                        rows > MOST_ROWS_TO_SEARCH
                                                ? slice.peak() + z * error
                                                : atSignedRoot(
                                                        slice::at,
                                                        slice.peak(),
                                                        z,
                                                        slice.width(),
                                                        1e3 * slice.width()));
                            });
                })
                .toList();
    }

    /** For any number of parameters: their large-sample normal law, at the points of a Sobol sequence. */
    public static List<Law> of(Maximum<Law> maximum) {
        int size = FORMS * LEVELS;
        return Stream.generate(new SobolSequenceGenerator(maximum.values().length)::nextVector)
                .limit(size)
                .map(point -> maximum.displaced(Arrays.stream(point)
                        .map(p -> Special.normalQuantile(p + 0.5 / size))
                        .toArray()))
                .toList();
    }

    /** For one parameter, from its limits at every level. */
    public static List<Law> of(Function<Confidence, Interval> limits, DoubleFunction<Law> law) {
        return IntStream.range(0, 2 * FORMS)
                .mapToObj(i -> limits.apply(new Confidence((i + 0.5) / (2 * FORMS), Confidence.Sides.TWO)))
                .flatMap(interval -> Stream.of(law.apply(interval.lower()), law.apply(interval.upper())))
                .toList();
    }

    private static double form(Surface<Law> surface, double z) {
        return atSignedRoot(
                form -> surface.slice(form).height(), surface.bestForm(), z, surface.formWidth(), surface.formReach());
    }

    /** Where a log-likelihood has fallen by z²/2, on the side of z's sign. */
    private static double atSignedRoot(DoubleUnaryOperator height, double peak, double z, double width, double reach) {
        double floor = height.applyAsDouble(peak) - z * z / 2;
        double limit = peak + Math.copySign(reach, z);
        double found = Math.abs(z) < 1e-4
                ? peak
                : Roots.descending(at -> height.applyAsDouble(at) - floor, peak, z * width, limit);
        return Double.isFinite(found) ? found : limit;
    }
}
