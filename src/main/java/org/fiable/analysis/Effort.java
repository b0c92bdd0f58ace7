package org.fiable.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.fiable.stats.numeric.Simulation;

/**
 * How much work a run may do. A quick run leaves out what must be simulated and counts it, so that the window can
 * show the rest at once and knows whether a full run must follow.
 */
public final class Effort {
    /** Runs for ordinary sizes, then for larger ones, each up to the cost beside it. */
    private static final int[][] RUNS_BY_COST = {{9_999, 600}, {999, 6_000}, {199, 30_000}};

    private final boolean simulating;
    private final int expected;
    private final DoubleConsumer progress;
    private final AtomicInteger asked;
    private final int groups;

    private Effort(boolean simulating, int expected, DoubleConsumer progress) {
        this(simulating, expected, progress, new AtomicInteger(), 1);
    }

    private Effort(boolean simulating, int expected, DoubleConsumer progress, AtomicInteger asked, int groups) {
        this.asked = asked;
        this.groups = groups;
        this.simulating = simulating;
        this.expected = expected;
        this.progress = progress;
    }

    public static Effort full() {
        return new Effort(true, 1, fraction -> {});
    }

    /**
     * A run without simulations.
     *
     * @param progress hears the fraction done, from several threads, and stops the run by throwing
     */
    public static Effort quick(DoubleConsumer progress) {
        return new Effort(false, 1, progress);
    }

    /** The full run that follows this quick one. */
    public Effort completed() {
        return new Effort(true, Math.max(1, asked.get()), progress);
    }

    /** The same run, for one of so many groups that share its budget for simulation. */
    public Effort sharedBy(int count) {
        return new Effort(simulating, expected, progress, asked, count);
    }

    /** How many groups share the budget. */
    public int groups() {
        return groups;
    }

    /** A quick run inside this one, which stops when this one does. */
    public Effort nested() {
        return quick(fraction -> checkpoint());
    }

    public boolean leftSomethingOut() {
        return !simulating && asked.get() > 0;
    }

    /** How many runs are affordable when each handles about so many observations; 0 if too few to be of use. */
    public static int runsFor(double cost) {
        return Arrays.stream(RUNS_BY_COST)
                .filter(tier -> cost <= tier[1])
                .mapToInt(tier -> tier[0])
                .findFirst()
                .orElse(0);
    }

    /** Empty in a quick run, and for no runs. */
    public Optional<Simulation> simulation(long seed, int runs) {
        int before = runs == 0 ? 0 : asked.getAndIncrement();
        return simulating && runs > 0
                ? Optional.of(new Simulation(
                        seed, runs, fraction -> progress.accept(Math.min(1, (before + fraction) / expected))))
                : Optional.empty();
    }

    /** Gives the listener a chance to stop the run. */
    public void checkpoint() {
        progress.accept(simulating ? Math.min(1, (double) asked.get() / expected) : 0);
    }
}
