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
 */
public record Use(Role role, Optional<Doubt> doubt, Map<String, String> merges) {
    public static final Use NONE = of(Role.IGNORE);

    public Use {
        merges = Collections.unmodifiableMap(new TreeMap<>(merges));
    }

    public static Use of(Role role) {
        return new Use(role, Optional.empty(), Map.of());
    }

    /** With a role that is in no doubt. */
    public Use as(Role other) {
        return new Use(other, Optional.empty(), merges);
    }

    public Use doubted(Doubt reason) {
        return new Use(role, Optional.of(reason), merges);
    }

    /** Reads one label as another. Merging a label with itself takes it apart again. */
    public Use merging(String from, String to) {
        Map<String, String> all = new HashMap<>(merges);
        all.keySet().removeIf(label -> Labels.key(label).equals(Labels.key(from)));
        if (!from.equals(to)) {
            all.put(from, to);
        }
        return new Use(role, doubt, all);
    }
}
