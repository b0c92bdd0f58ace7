package org.fiable.validation;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fiable.stats.numeric.Simulation;

/** Counts how often things happen in simulated tests, and prints Markdown rows. */
public final class Shares {
    private Shares() {}

    /** The percentage of runs in which each outcome is true; an outcome that is null in a run does not count there. */
    public static List<Double> of(int runs, Function<UniformRandomProvider, List<Boolean>> experiment) {
        List<List<Boolean>> all =
                Simulation.of(20_260_101, runs).repeat(random -> Optional.ofNullable(experiment.apply(random)));
        return IntStream.range(0, all.get(0).size())
                .mapToObj(i -> all.stream()
                        .map(run -> run.get(i))
                        .filter(Objects::nonNull)
                        .mapToDouble(held -> held ? 100 : 0)
                        .average()
                        .orElse(Double.NaN))
                .toList();
    }

    static void header(String... cells) {
        System.out.println("\n| " + String.join(" | ", cells) + " |\n|---" + "|--:".repeat(cells.length - 1) + "|");
    }

    static void row(String label, List<Double> shares) {
        System.out.println("| " + label
                + shares.stream()
                        .map(share -> share.isNaN() ? "–" : String.format(Locale.ROOT, "%.1f", share))
                        .collect(Collectors.joining(" | ", " | ", " |")));
    }
}
