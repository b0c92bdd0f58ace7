package org.fiable.validation;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Prints the tables of docs/validation.md. Arguments name some of them: intervals, tests, bands, growth, entry. */
public final class Validation {
    private static final int RUNS = 10_000;

    private Validation() {}

    public static void main(String[] arguments) {
        Map<String, IntConsumer> parts = Map.of(
                "intervals",
                IntervalCoverage::print,
                "tests",
                TestLevels::print,
                "bands",
                BandCoverage::print,
                "growth",
                ProcessCoverage::print,
                "entry",
                LateEntryLevels::print);
        for (String part : arguments.length == 0
                ? List.of("intervals", "tests", "bands", "growth", "entry")
                : List.of(arguments)) {
            parts.get(part).accept(RUNS);
        }
    }
}
