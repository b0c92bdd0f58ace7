package org.fiable.report;

import java.util.List;
import java.util.Optional;
import org.fiable.text.Text;

/**
 * How one published value was reached.
 *
 * @param id the key of that value
 * @param assumes a sentence on what the method takes for granted
 * @param chart a small plot that goes under the equations
 */
public record Working(String id, Text title, List<Step> steps, Text assumes, Optional<Chart> chart) implements Block {
    /** What an equation claims. */
    public enum Kind {
        /** Its formula gives its result. */
        WORKED,
        /** Its result is only quoted, as a simulated p-value is, so that the formula is no check on it. */
        QUOTED,
        /** It defines a function, such as a likelihood. Its result, if it has one, is the value at the estimate, and is not shown. */
        GENERAL
    }

    /**
     * One equation.
     *
     * @param left its left side, in LaTeX; empty for an equation that is solved, whose result is then its right side
     * @param result what the analysis found, which is what is shown
     */
    public record Step(String left, Formula formula, double result, Kind kind) {
        public Step(String left, Formula formula, double result) {
            this(left, formula, result, Kind.WORKED);
        }

        /** Whether the formula really gives the result. */
        public boolean holds() {
            return formula.value() == result
                    || (kind == Kind.GENERAL && Double.isNaN(result))
                    || Math.abs(formula.value() - result)
                            <= (result == 0 || left.isEmpty() ? 1e-4 : 0) + 1e-6 * Math.abs(result);
        }
    }
}
