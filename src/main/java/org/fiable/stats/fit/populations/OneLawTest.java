package org.fiable.stats.fit.populations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fiable.stats.fit.Fit;
import org.fiable.stats.fit.surface.WeibullSurface;
import org.fiable.stats.goodness.StatisticLaw;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;
import org.fiable.stats.plan.Design;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.plan.RandomCensoring;
import org.fiable.stats.sample.LifeSample;

/**
 * The likelihood-ratio test of one Weibull law against a law in two parts. The one law is at the edge of the larger
 * family, where some parameters mean nothing, so the ratio is not χ² and its p-value is simulated.
 *
 * <p>Source: McLachlan 1987, Applied Statistics 36.
 *
 * @param whole the Weibull fit
 * @param statistic twice the gain in log-likelihood
 */
public record OneLawTest(Law whole, Design design, double statistic) {
    /**
     * For a test whose two-part fit has this log-likelihood. Inspections are run again as if each failure had been timed,
     * which leaves more room for false parts, and so errs towards one law.
     */
    public static Optional<OneLawTest> of(LifeTest test, double logLikelihood) {
        LifeSample sample = test.lifetimes().orElseThrow();
        Design design = sample.hasSpans() ? new RandomCensoring(Condensed.withExactTimes(sample)) : test.design();
        return WeibullSurface.law(sample)
                .map(whole -> new OneLawTest(whole, design, 2 * (logLikelihood - sample.logLikelihood(whole))));
    }

    /**
     * The statistics of samples from the one law.
     *
     * @param fitter repeats the whole search; a sample in which it finds no parts has gained nothing
     */
    public StatisticLaw.Simulated law(Function<LifeSample, Fit<Law>> fitter, Simulation simulation) {
        var draw = design.under(whole);
        List<Double> gains = simulation.repeat(random -> {
            LifeSample sample = draw.apply(random);
            return Optional.of(fitter.apply(sample)
                    .ifFound()
                    .flatMap(fit -> WeibullSurface.law(sample)
                            .map(one -> 2 * (fit.logLikelihood() - sample.logLikelihood(one))))
                    .orElse(0.0));
        });
        return new StatisticLaw.Simulated(gains.stream().mapToDouble(Double::doubleValue));
    }
}
