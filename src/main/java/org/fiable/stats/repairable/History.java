package org.fiable.stats.repairable;

import java.util.Arrays;
import java.util.List;
import org.fiable.stats.sample.LifeSample;
import org.fiable.stats.sample.Tally;

/**
 * The failures of one system on [0, end].
 *
 * @param failures failure times or, for counts per period, the end of each failure's period
 * @param periods consecutive periods with their counts; empty when the times are known
 * @param timeStopped false when observation ended at the last failure
 */
public record History(String label, Tally failures, List<LifeSample.Span> periods, double end, boolean timeStopped) {

    public static History toLastFailure(String label, double... times) {
        Tally failures = Tally.of(times);
        return new History(label, failures, List.of(), failures.last(), false);
    }

    public static History toTime(String label, double end, double... times) {
        return new History(label, Tally.of(times), List.of(), end, true);
    }

    public int count() {
        return (int) failures.total();
    }

    /** The failure times that are free to fall anywhere in the window: all but one that ended it. */
    public double[] freeTimes() {
        return Arrays.copyOf(failures.expanded(), timeStopped ? count() : count() - 1);
    }

    /** The times between successive failures, the first from 0. */
    public double[] gaps() {
        double[] times = failures.expanded();
        double[] gaps = new double[times.length];
        Arrays.setAll(gaps, i -> times[i] - (i == 0 ? 0 : times[i - 1]));
        return gaps;
    }

    /** The time since the last failure. */
    public double openGap() {
        return end - Math.max(0, failures.last());
    }
}
