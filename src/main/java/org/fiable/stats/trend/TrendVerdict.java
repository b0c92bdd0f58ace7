package org.fiable.stats.trend;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.stats.history.Fleet;
import org.fiable.stats.numeric.ChiSquared;
import org.fiable.stats.trend.TrendTests.Trend;

/**
 * The trend tests, and what they show together. Laplace's and MIL-HDBK-189's assume Poisson gaps, and are combined by
 * Simes's rule. Where the gaps are more irregular than that, both find trends that are not there, and the verdict goes
 * by Lewis and Robinson's.
 *
 * <p>Sources: Lewis and Robinson 1974, in Reliability and Biometry; Simes 1986, Biometrika 73.
 *
 * @param toEnd {@link TrendTests#lewisRobinsonToEnd}
 * @param bartlett the test of {@link PoissonChecks#irregularGaps}
 * @param longTailed {@link PoissonChecks#longTailExplainsGaps}
 */
public record TrendVerdict(
        Optional<Trend> laplace,
        Optional<Trend> handbook,
        Optional<Trend> lewisRobinson,
        Optional<Trend> toEnd,
        Optional<ChiSquared> bartlett,
        boolean longTailed) {
    /** Above the usual 5%: a fitted trend takes up some irregularity, and most of all where it is spurious. */
    private static final double IRREGULAR_LEVEL = 0.2;

    /** What is shown. The rate can be mixed, as when it falls and then rises. */
    public enum Direction {
        IMPROVING,
        WORSENING,
        MIXED,
        NOT_SHOWN
    }

    public static TrendVerdict of(Fleet fleet, PoissonChecks checks) {
        return new TrendVerdict(
                TrendTests.laplace(fleet),
                TrendTests.militaryHandbook(fleet),
                TrendTests.lewisRobinson(fleet),
                TrendTests.lewisRobinsonToEnd(fleet),
                checks.irregularGaps(),
                checks.longTailExplainsGaps());
    }

    /** Whether the gaps are so irregular that the verdict goes by Lewis and Robinson's test. */
    public boolean goesByLewisRobinson() {
        return toEnd.isPresent()
                && bartlett.filter(test -> test.p() < IRREGULAR_LEVEL).isPresent();
    }

    /** The two-sided p-value of the verdict; NaN if no test is possible. */
    public double p() {
        if (laplace.isEmpty()) {
            return Double.NaN;
        }
        double first = laplace.get().p();
        if (goesByLewisRobinson()) {
            return Math.max(first, renewalP());
        }
        return handbook.map(Trend::p)
                .map(second -> Math.min(2 * Math.min(first, second), Math.max(first, second)))
                .orElse(first);
    }

    /** Whole gaps alone can vary little, since a long one is the likeliest to be unfinished. So the larger p counts. */
    private double renewalP() {
        return Stream.concat(lewisRobinson.stream(), toEnd.stream())
                .mapToDouble(Trend::p)
                .max()
                .orElse(0);
    }

    /** Whether a trend shown at this level could as well be a few very long gaps that came by chance. */
    public boolean isDoubtful(double level) {
        return longTailed && p() < level && renewalP() >= level;
    }

    /** The verdict at this level of significance. */
    public Direction at(double level) {
        if (!(p() < level)) {
            return Direction.NOT_SHOWN;
        }
        List<Boolean> improving = Stream.concat(
                        laplace.stream(), handbook.filter(test -> !goesByLewisRobinson()).stream())
                .filter(test -> test.p() < level)
                .map(test -> test.pImproving() < test.pWorsening())
                .distinct()
                .toList();
        return improving.size() > 1 ? Direction.MIXED : improving.get(0) ? Direction.IMPROVING : Direction.WORSENING;
    }
}
