package org.fiable.stats.fit.regression;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.fiable.stats.law.Family;
import org.fiable.stats.law.StandardLaw;
import org.fiable.stats.numeric.Special;
import org.fiable.stats.sample.LifeRow;

/** A row's log-likelihood under a location–scale law of given spread, with its derivatives. */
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

    private static final double[] NOTHING = new double[6];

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

    /**
     * A row's term, then its derivatives with respect to the location (m) and the log of the spread (s), in the order m, s, mm, ms, ss.
     */
    double[] twice(LifeRow row, double y, double location) {
        double[] atEntry = row.entry() > 0 ? survivalTwice(family.transform(row.entry()), location) : NOTHING;
        double[] seen;
        if (row.isExact()) {
            seen = densityTwice(y, location);
        } else if (row.isSuspension()) {
            seen = survivalTwice(y, location);
        } else {
            seen = differenceTwice(
                    row.lower() > row.entry() ? survivalTwice(y, location) : atEntry,
                    survivalTwice(family.transform(row.upper()), location));
        }
        return row.entry() > 0 ? MathArrays.ebeSubtract(seen, atEntry) : seen;
    }

    private double[] densityTwice(double y, double location) {
        if (Double.isInfinite(y)) {
            return new double[] {logDensity(y, location).value, -1, 0, 0, 0, 0};
        }
        double z = (y - location) / spread;
        double[] term = chained(
                standard.logDensity(z) - logSpread - (family.isLogarithmic() ? y : 0),
                z,
                standard.score(z),
                standard.curvature(z));
        term[2] -= 1;
        return term;
    }

    private double[] survivalTwice(double y, double location) {
        if (Double.isInfinite(y)) {
            return NOTHING;
        }
        double z = (y - location) / spread;
        double hazard = standard.hazard(z);
        double growth = standard == StandardLaw.EXTREME ? 1 : hazard + standard.score(z);
        return chained(-standard.cumulativeHazard(z, hazard), z, -hazard, -hazard * growth);
    }

    /** For a function of z with this value, slope and bend. */
    private double[] chained(double value, double z, double slope, double bend) {
        double mixed = bend * z + slope;
        return new double[] {value, -slope / spread, -slope * z, bend / (spread * spread), mixed / spread, mixed * z};
    }

    private static double[] differenceTwice(double[] lower, double[] upper) {
        double odds = 1 / Math.expm1(lower[0] - upper[0]);
        if (odds == 0) {
            return lower;
        }
        double[] gap = MathArrays.ebeSubtract(lower, upper);
        double[] term = new double[gap.length];
        Arrays.setAll(term, i -> lower[i] + odds * gap[i]);
        term[0] = lower[0] + Special.logOneMinusExp(-gap[0]);
        double bend = odds * (1 + odds);
        term[3] -= bend * gap[1] * gap[1];
        term[4] -= bend * gap[1] * gap[2];
        term[5] -= bend * gap[2] * gap[2];
        return term;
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
