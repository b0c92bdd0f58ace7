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
     */
    public record Step(String left, Formula formula, double result) {
        /** Whether the formula really gives the result. */
        public boolean holds() {
            return formula.value() == result
                    || Math.abs(formula.value() - result)
                            <= (result == 0 || left.isEmpty() ? 1e-4 : 0) + 1e-6 * Math.abs(result);
        }
    }
}
