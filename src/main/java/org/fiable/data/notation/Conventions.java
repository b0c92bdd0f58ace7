package org.fiable.data.notation;

import java.util.Optional;

/** How a table writes what could be read in two ways, such as 1,250 and 03/02/2021. Either part may be unknown. */
public record Conventions(Optional<Decimal> decimal, Optional<DateOrder> dates) {
    public static final Conventions UNKNOWN = new Conventions(Optional.empty(), Optional.empty());

    public Conventions with(Decimal sign) {
        return new Conventions(Optional.of(sign), dates);
    }

    public Conventions with(DateOrder order) {
        return new Conventions(decimal, Optional.of(order));
    }
}
