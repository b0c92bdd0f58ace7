package org.fiable.analysis.life.groups;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fiable.analysis.Job;
import org.fiable.analysis.life.parametric.FittedLaw;
import org.fiable.analysis.options.CommonOptions;
import org.fiable.analysis.result.Estimate;
import org.fiable.analysis.result.Memo;
import org.fiable.stats.decision.Outlasting;
import org.fiable.stats.decision.TwoFits;
import org.fiable.stats.fit.uncertainty.JointLimits;
import org.fiable.stats.fit.uncertainty.Uncertainty;
import org.fiable.stats.interval.Confidence;
import org.fiable.stats.interval.Interval;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Simulation;

/** One group's fit against another's under the same law. */
final class Contrast {
    private static final int PAIRINGS = 1_999;

    private final String name;
    private final String reference;
    private final FittedLaw fit;
    private final Law other;
    private final Function<Confidence, Optional<TwoFits>> joint;

    /** @param withLimits false to leave out the limits, which cost most */
    Contrast(Job job, Map.Entry<String, FittedLaw> one, Map.Entry<String, FittedLaw> reference, boolean withLimits) {
        name = one.getKey();
        this.reference = reference.getKey();
        fit = one.getValue();
        other = reference.getValue().law();
        List<Uncertainty> both = Stream.of(fit, reference.getValue())
                .flatMap(law -> law.uncertainty().stream())
                .toList();
        Simulation pairing = Simulation.of(job.get(CommonOptions.SEED), PAIRINGS);
        joint = new Memo<>(confidence -> {
            job.effort().checkpoint();
            return withLimits && both.size() == 2
                    ? Optional.of(new TwoFits(new JointLimits(both, confidence, pairing)))
                    : Optional.empty();
        });
    }

    String name() {
        return name;
    }

    String reference() {
        return reference;
    }

    FittedLaw fit() {
        return fit;
    }

    /** @param together how many such estimates the limits must hold for at once, by Bonferroni's inequality */
    Estimate ratio(double percent, double together) {
        double ratio = TwoFits.ratio(fit.law(), other, percent / 100);
        // A life past a defective fraction is never reached, and has no ratio.
        return ratio > 0 && Double.isFinite(ratio)
                ? estimate(ratio, together, fits -> fits.ratio(percent / 100))
                : Estimate.NONE;
    }

    Estimate outlasts(double together) {
        return estimate(Outlasting.chance(Outlasting.odds(fit.law(), other)), together, TwoFits::outlasts);
    }

    private Estimate estimate(double value, double together, Function<TwoFits, Optional<Interval>> limits) {
        return Estimate.ofLife(
                value,
                confidence -> joint.apply(
                                together == 1
                                        ? confidence
                                        : new Confidence(1 - (1 - confidence.level()) / together, confidence.sides()))
                        .flatMap(limits));
    }
}
