package org.fiable.stats.sample;

import java.util.ArrayList;
import java.util.List;
import org.fiable.stats.law.Law;
import org.fiable.stats.numeric.Special;

/**
 * Like units that came under observation at an age and failed in (lower, upper]. The ends are equal for an exact failure,
 * and the upper is infinite for a suspension. A lower end of 0 means "before the first inspection".
 */
public record LifeRow(double entry, double lower, double upper, double count) {

    /**
     * Rows with the same likelihood as a sample. A sample does not pair entries with their units, so each entry becomes a
     * suspension with a negative count. Methods that need independent rows must build late-entry rows themselves.
     */
    public static List<LifeRow> of(LifeSample sample) {
        List<LifeRow> rows = new ArrayList<>(sample.rows());
        Tally failures = sample.failures();
        for (int i = 0; i < failures.size(); i++) {
            rows.add(new LifeRow(0, failures.time(i), failures.time(i), failures.count(i)));
        }
        addSurvivors(sample.suspensions(), 1, rows);
        addSurvivors(sample.entries(), -1, rows);
        sample.spans().forEach(span -> rows.add(new LifeRow(0, span.lower(), span.upper(), span.count())));
        return rows;
    }

    private static void addSurvivors(Tally ages, int sign, List<LifeRow> rows) {
        for (int i = 0; i < ages.size(); i++) {
            rows.add(new LifeRow(0, ages.time(i), Double.POSITIVE_INFINITY, sign * ages.count(i)));
        }
    }

    public boolean isExact() {
        return lower == upper;
    }

    public boolean isSuspension() {
        return upper == Double.POSITIVE_INFINITY;
    }

    /** For one unit: the log of f(t), R(t) or R(lower) − R(upper), over R(entry). */
    public double logLikelihood(Law law) {
        double truncation = entry > 0 ? law.cumulativeHazard(entry) : 0;
        if (isExact()) {
            return law.logDensity(lower) + truncation;
        }
        if (isSuspension()) {
            return truncation - law.cumulativeHazard(lower);
        }
        double before = lower > entry ? law.cumulativeHazard(lower) : truncation;
        return Special.logOneMinusExp(before - law.cumulativeHazard(upper)) - before + truncation;
    }
}
