package org.fiable.report;

import java.util.List;
import org.fiable.text.Text;

/**
 * How one published value was reached.
 *
 * @param id the key of that value
 * @param assumes a sentence on what the method takes for granted
 */
public record Working(String id, Text title, List<Step> steps, Text assumes) implements Block {
    /**
     * One equation.
     *
     * @param left its left side, in LaTeX; empty for an equation that is solved, whose result is then its right side
     * @param result what the analysis found, which is what is shown
     * @param quoted whether the result is only quoted, as a simulated p-value is, so that the formula is no check on it
     */
    public record Step(String left, Formula formula, double result, boolean quoted) {
        public Step(String left, Formula formula, double result) {
            this(left, formula, result, false);
        }

        /** Whether the formula really gives the result. */
        public boolean holds() {
            return formula.value() == result
                    || Math.abs(formula.value() - result)
                            <= (result == 0 || left.isEmpty() ? 1e-4 : 0) + 1e-6 * Math.abs(result);
        }
    }
}
