package org.fiable.data.notation;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** What some dates show of the order of their parts. One date such as 25/06/2021 settles it for all. */
public final class OrderEvidence {
    private static final int FEWEST_YEARS_TO_DOUBT = 8;

    /** A date as it was written, and its row; −1 for one that is not in the table. */
    public record Example(String text, int row) {}

    private final Map<DateOrder, Example> proofs = new EnumMap<>(DateOrder.class);
    private final BitSet firstParts = new BitSet();
    private final BitSet lastParts = new BitSet();
    private Optional<Example> ambiguous = Optional.empty();
    private boolean yearFirstPossible = true;

    public void add(String text, int row) {
        Dates.written(text).ifPresent(date -> add(date, row));
    }

    public void add(WrittenDate date, int row) {
        if (date.fixed()) {
            return;
        }
        yearFirstPossible &= date.hasShortYear() && date.second() <= 12 && date.third() <= 31;
        if (yearFirstPossible) {
            firstParts.set(date.first());
            lastParts.set(date.third());
        }
        DateOrder only = date.first() > 31
                ? DateOrder.YMD
                : date.first() > 12 ? DateOrder.DMY : date.second() > 12 ? DateOrder.MDY : null;
        if (only != null && !proofs.containsKey(only)) {
            proofs.put(only, new Example(date.text(), row));
        } else if (only == null && ambiguous.isEmpty() && date.first() != date.second()) {
            ambiguous = Optional.of(new Example(date.text(), row));
        }
    }

    public OrderEvidence and(OrderEvidence other) {
        other.proofs.forEach(proofs::putIfAbsent);
        ambiguous = ambiguous.or(() -> other.ambiguous);
        yearFirstPossible &= other.yearFirstPossible;
        firstParts.or(other.firstParts);
        lastParts.or(other.lastParts);
        return this;
    }

    /** Whether every order gives the same dates. */
    public boolean isMoot() {
        return proofs.isEmpty() && ambiguous.isEmpty();
    }

    /** The one order that the dates allow. */
    public Optional<DateOrder> order() {
        return proofs.size() == 1 && !yearMayBeFirst()
                ? proofs.keySet().stream().findFirst()
                : Optional.empty();
    }

    /** In 23-01-15 the first part is more likely the year, if it takes few values while the last takes many. */
    public boolean yearMayBeFirst() {
        return yearFirstPossible
                && firstParts.nextSetBit(0) > 12
                && lastParts.cardinality() >= Math.max(FEWEST_YEARS_TO_DOUBT, 2 * firstParts.cardinality());
    }

    /** For each order, a date that is possible in no other. */
    public Map<DateOrder, Example> proofs() {
        return Collections.unmodifiableMap(proofs);
    }

    /** A date that depends on the order. */
    public Optional<Example> example() {
        return ambiguous.or(() -> proofs.values().stream().findFirst());
    }
}
