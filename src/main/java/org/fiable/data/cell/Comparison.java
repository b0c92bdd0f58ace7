package org.fiable.data.cell;

import java.time.LocalDateTime;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.selection.Selection;

/** How a cell is compared with a value, to keep or drop its row. */
public enum Comparison {
    EQUAL("="),
    DIFFERENT("!="),
    BELOW("<"),
    AT_MOST("<="),
    ABOVE(">"),
    AT_LEAST(">=");

    private final String sign;

    Comparison(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    public boolean needsOrder() {
        return this != EQUAL && this != DIFFERENT;
    }

    Selection select(DoubleColumn column, double value) {
        return switch (this) {
            case EQUAL -> column.isEqualTo(value);
            case DIFFERENT -> column.isNotEqualTo(value);
            case BELOW -> column.isLessThan(value);
            case AT_MOST -> column.isLessThanOrEqualTo(value);
            case ABOVE -> column.isGreaterThan(value);
            case AT_LEAST -> column.isGreaterThanOrEqualTo(value);
        };
    }

    /** A blank is before no date, and after none. */
    Selection select(DateTimeColumn column, LocalDateTime value) {
        Selection found = switch (this) {
            case EQUAL -> column.isEqualTo(value);
            case DIFFERENT -> column.isNotEqualTo(value);
            case BELOW -> column.isBefore(value);
            case AT_MOST -> column.isOnOrBefore(value);
            case ABOVE -> column.isAfter(value);
            case AT_LEAST -> column.isOnOrAfter(value);
        };
        return this == DIFFERENT ? found : found.andNot(column.isMissing());
    }
}
