package org.fiable.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fiable.text.Text;

/**
 * One thing that the data show. The choice of sides changes none of it: its limits are two-sided.
 *
 * @param code a fixed name for programs, such as {@code wear_out}
 * @param verdict a few words
 * @param numbers what the verdict rests on, the main one first
 * @param gloss for a verdict that holds its main number, what to say beside it, such as the law's name
 */
public record Finding(String code, Text verdict, List<Measure> numbers, Optional<Text> gloss) {
    /**
     * A number of a finding.
     *
     * @param amount the value, with its unit, rounded to what its limits justify
     * @param limits the limits and their level, rounded likewise; empty text if there are none
     */
    public record Measure(Text label, Value value, Text amount, Text limits) {
        /** A number that has no limits, and is shown as given. */
        public static Measure plain(Text label, double value, Text amount) {
            return new Measure(label, Value.of(value), amount, Text.empty());
        }

        private Text named() {
            return Text.of("finding.number", label, amount);
        }
    }

    /** What goes beside the verdict: the main number or, if the verdict holds that, the gloss. */
    public Text support() {
        return gloss.orElseGet(
                () -> numbers.isEmpty() ? Text.empty() : numbers.get(0).named());
    }

    /** The limits of the main number. */
    public Text limits() {
        return numbers.isEmpty() ? Text.empty() : numbers.get(0).limits;
    }

    /** The verdict and all its numbers as one sentence. */
    public Text text() {
        List<Text> parts = Stream.concat(
                        Stream.of(withLimits(support(), limits())),
                        numbers.stream().skip(1).map(number -> withLimits(number.named(), number.limits)))
                .filter(part -> !part.equals(Text.empty()))
                .toList();
        return parts.isEmpty()
                ? Text.of("finding.alone", verdict)
                : Text.of(
                        support().equals(Text.empty()) ? "finding.with_limits" : "finding.with_numbers",
                        verdict,
                        Text.join(", ", parts));
    }

    private static Text withLimits(Text number, Text limits) {
        return number.equals(Text.empty())
                ? limits
                : limits.equals(Text.empty()) ? number : Text.join(" ", List.of(number, limits));
    }

    /** The same finding, said of a group or of one analysis of a study. */
    public Finding about(String name) {
        return new Finding(code, Text.of("fault.in", name, verdict), numbers, gloss);
    }
}
