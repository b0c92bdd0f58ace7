package org.fiable.report;

import java.util.List;
import org.fiable.text.Text;

/**
 * One thing that the data show. The choice of sides changes none of it: its limits are two-sided.
 *
 * @param code a fixed name for programs, such as {@code wear_out}
 * @param verdict a few words
 * @param numbers what the verdict rests on, the main one first
 */
public record Finding(String code, Text verdict, List<Measure> numbers) {
    /**
     * A number of a finding.
     *
     * @param phrase the value in words, with its unit and its limits
     */
    public record Measure(Text label, Value value, Text phrase) {}

    /** The verdict and its numbers as one sentence. */
    public Text text() {
        List<Text> parts = numbers.stream()
                .map(number -> Text.of("row.equals", number.label, number.phrase))
                .toList();
        return parts.isEmpty()
                ? Text.of("finding.alone", verdict)
                : Text.of("finding.with_numbers", verdict, Text.join(", ", parts));
    }

    /** The same finding, said of a group or of one analysis of a study. */
    public Finding about(String name) {
        return new Finding(code, Text.of("fault.in", name, verdict), numbers);
    }
}
