package org.fiable.stats.fit.regression;

import org.fiable.stats.law.Family;
import org.fiable.stats.law.StandardLaw;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeRow;

/** A row's log-likelihood under a location–scale law of given spread, with its two first derivatives. */
final class LocationScaleTerms {
    /** A term, and its derivatives with respect to the location and the spread. */
    record Term(double value, double byLocation, double bySpread) {
        static final Term ZERO = new Term(0, 0, 0);

        Term plus(double weight, Term other) {
            return new Term(
                    value + weight * other.value,
                    byLocation + weight * other.byLocation,
                    bySpread + weight * other.bySpread);
        }
    }

    private final Family family;
    private final StandardLaw standard;
    private final double spread;
    private final double logSpread;

    LocationScaleTerms(Family family, double spread) {
        this.family = family;
        this.spread = spread;
        standard = family.standard();
        logSpread = Math.log(spread);
    }

    /** @param y the row's lower time on the family's scale */
    Term of(LifeRow row, double y, double location) {
        Term atEntry = row.entry() > 0 ? logReliability(family.transform(row.entry()), location) : Term.ZERO;
        Term seen;
        if (row.isExact()) {
            seen = logDensity(y, location);
        } else if (row.isSuspension()) {
            seen = logReliability(y, location);
        } else {
            seen = logDifference(
                    row.lower() > row.entry() ? logReliability(y, location) : atEntry,
                    logReliability(family.transform(row.upper()), location));
        }
        return seen.plus(-1, atEntry);
    }

    private Term logDensity(double y, double location) {
        if (Double.isInfinite(y)) {
            // Only a constant hazard, e^−location, holds a failure at time 0.
            return new Term(family.law(location, spread).logDensity(0), -1, 0);
        }
        double z = (y - location) / spread;
        double score = standard.score(z);
        return new Term(
                standard.logDensity(z) - logSpread - (family.isLogarithmic() ? y : 0),
                -score / spread,
                -(score * z + 1) / spread);
    }

    private Term logReliability(double y, double location) {
        if (Double.isInfinite(y)) {
            return Term.ZERO;
        }
        double z = (y - location) / spread;
        double hazard = standard.hazard(z);
        return new Term(-standard.cumulativeHazard(z, hazard), hazard / spread, hazard * z / spread);
    }

    /** ln(R(lower) − R(upper)), from the logs of the two. */
    private static Term logDifference(Term lower, Term upper) {
        double odds = 1 / Math.expm1(lower.value - upper.value);
        if (odds == 0) {
            return lower;
        }
        Term slopes = lower.plus(odds, lower.plus(-1, upper));
        return new Term(
                lower.value + Special.logOneMinusExp(upper.value - lower.value), slopes.byLocation, slopes.bySpread);
    }
}
