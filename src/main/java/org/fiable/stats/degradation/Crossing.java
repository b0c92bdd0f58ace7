package org.fiable.stats.degradation;

import java.util.Collection;
import java.util.function.Predicate;

/**
 * What a unit's path says of its life.
 *
 * @param time of the crossing, or of the reading that bounds it
 */
public record Crossing(Kind kind, double time) {
    /** No table holds a later time. */
    private static final double LATEST = 1e100;

    /** How the path stands to the threshold. */
    public enum Kind {
        CROSSES,
        /** It is level, or moves away: a suspension at its last reading. */
        NEVER,
        /** It was past the threshold from the start: a failure before its first reading. */
        ALREADY
    }

    /** That of a path, where units fail by rising to the threshold, or else by falling to it. */
    public static Crossing of(UnitPath path, double threshold, boolean rising) {
        double way = rising ? 1 : -1;
        double time = path.timeAt(threshold);
        if (way * path.slope() > 0 && time > 1 / LATEST && time < LATEST) {
            return new Crossing(Kind.CROSSES, time);
        }
        return way * (path.at(path.firstTime()) - threshold) >= 0
                ? new Crossing(Kind.ALREADY, path.firstTime())
                : new Crossing(Kind.NEVER, path.lastTime());
    }

    /**
     * Whether units fail by rising. They do if most start under the threshold, unless most had passed it shortly before
     * they were first read.
     */
    public static boolean areRising(Collection<UnitPath> paths, double threshold) {
        boolean under = isTrueOfMost(paths, path -> path.at(path.firstTime()) < threshold);
        boolean passed = isTrueOfMost(paths, path -> {
            double time = path.timeAt(threshold);
            return (path.slope() > 0) != under && time > path.firstTime() / 10 && time <= path.firstTime();
        });
        return under != passed;
    }

    private static boolean isTrueOfMost(Collection<UnitPath> paths, Predicate<UnitPath> test) {
        return 2 * paths.stream().filter(test).count() > paths.size();
    }
}
