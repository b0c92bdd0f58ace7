package org.fiable.stats.accelerated;

import java.util.List;
import org.fiable.stats.fit.uncertainty.UnitRows;
import org.fiable.stats.plan.LifeTest;
import org.fiable.stats.sample.LifeRow;
import org.fiable.stats.sample.LifeSample;

/**
 * The units tested at one stress, with g of that stress.
 *
 * @param rows the same units as independent rows
 */
public record StressLevel(double g, LifeSample sample, List<LifeRow> rows) {
    /** A sample does not pair late entries with their units, so with those only plain likelihood-ratio limits follow. */
    public StressLevel(double g, LifeSample sample) {
        this(g, sample, LifeRow.of(sample));
    }

    public static StressLevel of(double g, LifeTest test) {
        LifeSample sample = test.lifetimes().orElseThrow();
        return sample.hasLateEntry()
                ? new StressLevel(g, sample, UnitRows.of(test.rows()))
                : new StressLevel(g, sample);
    }
}
