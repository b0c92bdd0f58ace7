package org.fiable.stats.goodness;

import java.util.Optional;

/**
 * The tails in which a test rejects, each with the law that it is measured by. The two laws differ only for a count of
 * failures, whose tails are those of two χ² laws.
 */
public record Tails(Optional<StatisticLaw> lower, Optional<StatisticLaw> upper) {
    /** For a test whose statistic's law is not known, or was not kept. */
    public static final Tails UNKNOWN = new Tails(Optional.empty(), Optional.empty());

    /** The statistics that reject: those under {@code below} or over {@code above}. An end that is not used is NaN. */
    public record Region(double below, double above) {
        public boolean contains(double statistic) {
            return statistic < below || statistic > above;
        }
    }

    public static Tails below(StatisticLaw law) {
        return new Tails(Optional.of(law), Optional.empty());
    }

    public static Tails above(StatisticLaw law) {
        return new Tails(Optional.empty(), Optional.of(law));
    }

    public static Tails both(StatisticLaw law) {
        return new Tails(Optional.of(law), Optional.of(law));
    }

    public boolean isKnown() {
        return lower.isPresent() || upper.isPresent();
    }

    public boolean isTwoSided() {
        return lower.isPresent() && upper.isPresent();
    }

    /** The chance in each tail that is used, at the level α. */
    public double tail(double alpha) {
        return isTwoSided() ? alpha / 2 : alpha;
    }

    public Region at(double alpha) {
        return new Region(
                lower.map(law -> law.lowerCritical(tail(alpha))).orElse(Double.NaN),
                upper.map(law -> law.upperCritical(tail(alpha))).orElse(Double.NaN));
    }
}
