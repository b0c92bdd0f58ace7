package org.fiable.stats.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** At each time with an event, the events d and the number at risk Y just before. Events precede exits at a tie. */
public final class RiskTable {
    private final Tally events;
    private final Tally exits;
    private final Tally entries;
    private final double initial;
    private final boolean recurrent;
    private final double[] times;
    private final double[] atRisk;

    private RiskTable(Tally events, Tally exits, Tally entries, boolean recurrent) {
        this.events = events;
        this.exits = exits;
        this.entries = entries;
        this.recurrent = recurrent;
        initial = exits.total() + (recurrent ? 0 : events.total()) - entries.total();
        times = events.times();
        atRisk = new double[times.length];
        double present = initial;
        int exit = 0;
        int entry = 0;
        for (int i = 0; i < times.length; i++) {
            for (; exit < exits.size() && exits.time(exit) < times[i]; exit++) {
                present -= exits.count(exit);
            }
            for (; entry < entries.size() && entries.time(entry) < times[i]; entry++) {
                present += entries.count(entry);
            }
            atRisk[i] = present;
            present -= recurrent ? 0 : events.count(i);
        }
    }

    /** For units, which leave when they fail. The sample must have no spans. */
    public static RiskTable of(LifeSample sample) {
        return new RiskTable(sample.failures(), sample.suspensions(), sample.entries(), false);
    }

    /** For repaired systems, which stay until their observation ends. */
    public static RiskTable recurrent(Tally failures, Tally exits, Tally entries) {
        return new RiskTable(failures, exits, entries, true);
    }

    public int size() {
        return times.length;
    }

    public double time(int index) {
        return times[index];
    }

    public double events(int index) {
        return events.count(index);
    }

    public double totalEvents() {
        return events.total();
    }

    public double atRisk(int index) {
        return atRisk[index];
    }

    /** The index of the latest event not after this time; −1 before the first. */
    public int indexAt(double time) {
        return Tally.floor(times, time);
    }

    /** When observation begins: 0 unless every unit entered late. */
    public double start() {
        return initial > 0 ? 0 : entries.first();
    }

    /** When observation ends. */
    public double end() {
        return Math.max(events.last(), exits.last());
    }

    /** Y(t), the number at risk just before a time. */
    public double atRiskAt(double time) {
        return initial - net(at -> at < time ? 1 : 0);
    }

    /** ∫Y from 0 to a time. */
    public double exposureTo(double time) {
        return initial * time - net(at -> Math.max(0, time - at));
    }

    /** The times at which Y changes. */
    public double[] changes() {
        return new Tally.Builder()
                .addAll(events)
                .addAll(exits)
                .addAll(entries)
                .build()
                .times();
    }

    /** Y just before each of some increasing times, in one pass. */
    public double[] atRiskAt(double[] increasing) {
        double[] present = new double[increasing.length];
        Arrays.fill(present, initial);
        subtractBefore(exits, 1, increasing, present);
        subtractBefore(entries, -1, increasing, present);
        subtractBefore(events, recurrent ? 0 : 1, increasing, present);
        return present;
    }

    private static void subtractBefore(Tally tally, int sign, double[] increasing, double[] present) {
        double gone = 0;
        int next = 0;
        for (int i = 0; i < increasing.length; i++) {
            for (; next < tally.size() && tally.time(next) < increasing[i]; next++) {
                gone += tally.count(next);
            }
            present[i] -= sign * gone;
        }
    }

    private double net(DoubleUnaryOperator weight) {
        return exits.sum(weight) + (recurrent ? 0 : events.sum(weight)) - entries.sum(weight);
    }
}
