package org.fiable.data.reading;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How one column is read.
 *
 * @param merges labels that are read as others
 * @param unit what it is measured in, if it is a stress
 * @param order a stress comes before those of a higher order, and before those of the same order to its right
 */
public record Use(Role role, Optional<Doubt> doubt, Map<String, String> merges, StressUnit unit, int order) {
    public static final Use NONE = of(Role.IGNORE);

    public Use {
        merges = Collections.unmodifiableMap(new TreeMap<>(merges));
        unit = role == Role.STRESS ? unit : StressUnit.UNKNOWN;
        order = role == Role.STRESS ? order : 0;
    }

    public static Use of(Role role) {
        return new Use(role, Optional.empty(), Map.of(), StressUnit.UNKNOWN, 0);
    }

    /** With a role that is in no doubt. */
    public Use as(Role other) {
        return new Use(other, Optional.empty(), merges, unit, order);
    }

    public Use doubted(Doubt reason) {
        return new Use(role, Optional.of(reason), merges, unit, order);
    }

    public Use measuredIn(StressUnit other) {
        return new Use(role, doubt, merges, other, order);
    }

    public Use inOrder(int other) {
        return new Use(role, doubt, merges, unit, other);
    }

    /** Reads one label as another. Merging a label with itself takes it apart again. */
    public Use merging(String from, String to) {
        Map<String, String> all = new HashMap<>(merges);
        all.keySet().removeIf(label -> Labels.key(label).equals(Labels.key(from)));
        if (!from.equals(to)) {
            all.put(from, to);
        }
        return new Use(role, doubt, all, unit, order);
    }
}
