package org.fiable.stats.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fiable.stats.sample.Tally;

/** The ages at which a system was under observation: one window from its entry, or several with holes between them. */
public final class ObservedAges {
    /** The ages in (from, to]. */
    public record Window(double from, double to) {}

    private final List<Window> windows;
    private final double[] starts;
    private final double[] lengthBefore;

    /** @param windows in order of age, and apart from one another */
    public ObservedAges(List<Window> windows) {
        this.windows = List.copyOf(windows);
        starts = new double[windows.size()];
        lengthBefore = new double[windows.size() + 1];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = windows.get(i).from;
            lengthBefore[i + 1] = lengthBefore[i] + (windows.get(i).to - starts[i]);
        }
    }

    public static ObservedAges between(double entry, double end) {
        return new ObservedAges(List.of(new Window(entry, end)));
    }

    /** The ages that at least one of these windows holds. */
    static ObservedAges union(List<Window> windows) {
        List<Window> merged = new ArrayList<>();
        for (Window next : windows.stream()
                .sorted(Comparator.comparingDouble(Window::from))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && next.from <= merged.get(last).to) {
                merged.set(last, new Window(merged.get(last).from, Math.max(merged.get(last).to, next.to)));
            } else if (next.to > next.from) {
                merged.add(next);
            }
        }
        return new ObservedAges(merged.isEmpty() ? windows.subList(0, 1) : merged);
    }

    public List<Window> windows() {
        return windows;
    }

    public double entry() {
        return starts[0];
    }

    public double end() {
        return windows.get(starts.length - 1).to;
    }

    /** Whether observation ran from age 0 without a break. */
    public boolean isWhole() {
        return starts.length == 1 && starts[0] == 0;
    }

    /** The time under observation. */
    public double length() {
        return lengthBefore[starts.length];
    }

    /** The time under observation up to an age. */
    public double lengthTo(double age) {
        int i = Tally.floor(starts, age);
        return i < 0 ? 0 : lengthBefore[i] + (Math.min(age, windows.get(i).to) - starts[i]);
    }

    /** The start of the window that holds an observed age. */
    public double entryBefore(double age) {
        return starts[Math.max(0, Tally.floor(starts, age))];
    }

    /** How much a cumulative function grows under observation, up to an age. */
    public double increase(DoubleUnaryOperator cumulative, double age) {
        double sum = 0;
        for (Window window : windows) {
            if (window.from < age) {
                sum += cumulative.applyAsDouble(Math.min(age, window.to))
                        - (window.from == 0 ? 0 : cumulative.applyAsDouble(window.from));
            }
        }
        return sum;
    }
}
