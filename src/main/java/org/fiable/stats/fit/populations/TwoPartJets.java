package org.fiable.stats.fit.populations;

import java.util.List;
import java.util.stream.IntStream;
import org.fiable.stats.fit.likelihood.Jet;
import org.fiable.stats.law.CompetingLaw;
import org.fiable.stats.law.MixtureLaw;
import org.fiable.stats.law.TwoPartLaw;
import org.fiable.stats.sample.LifeRow;

/** The rows' log-likelihoods at one point of a {@link TwoPartLikelihood}, with their derivatives. */
final class TwoPartJets {
    /** One Weibull part, as functions of the logarithm of time. */
    private record Part(Jet level, Jet logShape, Jet shape, double centre) {
        Jet logCumulative(double log) {
            return level.plus(log - centre, shape);
        }

        Jet logHazard(double log) {
            return logCumulative(log).plus(logShape).plus(-log);
        }
    }

    private final TwoPartLaw law;
    private final List<Part> parts;
    private final Jet zero;
    private final Jet logShare;
    private final Jet logRest;

    TwoPartJets(TwoPartLaw law, double[] values, double[] centres) {
        this.law = law;
        parts = IntStream.range(0, law.parts().size())
                .mapToObj(k -> {
                    Jet logShape = Jet.variable(values, 2 * k + 1);
                    return new Part(Jet.variable(values, 2 * k), logShape, logShape.exp(), centres[k]);
                })
                .toList();
        zero = Jet.constant(values.length, 0);
        Jet logit = Jet.variable(values, values.length - 1);
        logShare = zero.logSum(logit.negated()).negated();
        logRest = zero.logSum(logit).negated();
    }

    Jet of(LifeRow row) {
        Jet seen = chance(Math.max(row.lower(), row.entry()), row.upper());
        return row.entry() > 0 ? seen.minus(chance(row.entry(), Double.POSITIVE_INFINITY)) : seen;
    }

    private Jet chance(double lower, double upper) {
        if (law instanceof CompetingLaw) {
            return inSeries(parts, lower, upper);
        }
        Jet first = logShare.plus(inSeries(parts.subList(0, 1), lower, upper));
        if (law instanceof MixtureLaw) {
            return first.logSum(logRest.plus(inSeries(parts.subList(1, 2), lower, upper)));
        }
        return Double.isFinite(upper) ? first : first.logSum(logRest);
    }

    /** The log of f(t), R(t) or R(lower) − R(upper), for a unit that any of these modes can end. */
    private Jet inSeries(List<Part> modes, double lower, double upper) {
        double log = Math.log(lower);
        Jet alive = lower > 0 ? logReliability(modes, log) : zero;
        if (lower < upper) {
            return Double.isFinite(upper) && Double.isFinite(alive.value())
                    ? alive.logDifference(logReliability(modes, Math.log(upper)))
                    : alive;
        }
        Jet hazard = modes.get(0).logHazard(log);
        return alive.plus(
                modes.size() == 1 ? hazard : hazard.logSum(modes.get(1).logHazard(log)));
    }

    private Jet logReliability(List<Part> modes, double log) {
        Jet sum = zero;
        for (Part mode : modes) {
            sum = sum.minus(mode.logCumulative(log).exp());
        }
        return sum;
    }
}
