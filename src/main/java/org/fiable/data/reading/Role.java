package org.fiable.data.reading;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.fiable.text.Text;

/** What a column holds. */
public enum Role {
    TIME,
    STATUS,
    LOWER,
    UPPER,
    INTERARRIVAL,
    COUNT,
    ENTRY,
    UNIT,
    GROUP,
    MODE,
    STRESS,
    /** The four roles from here are met only in files, and become a time and a status as they are read. */
    START,
    END,
    FAILURES,
    SUSPENSIONS,
    IGNORE;

    /** The name on the command line and in a study file. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Role> byId(String id) {
        return Arrays.stream(values())
                .filter(role -> role.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    public Text label() {
        return Text.named("role", this);
    }

    public boolean isNumeric() {
        return givesTime()
                || this == COUNT
                || this == ENTRY
                || this == STRESS
                || this == FAILURES
                || this == SUSPENSIONS;
    }

    /** Whether a row can be placed in time by this column. */
    public boolean givesTime() {
        return this == TIME || this == LOWER || this == UPPER || this == INTERARRIVAL;
    }

    public boolean isOnlyInFiles() {
        return this == START || this == END || this == FAILURES || this == SUSPENSIONS;
    }

    /** Whether one table cannot have both roles. */
    public boolean excludes(Role other) {
        boolean gapsAndTimes = givesTime() && other.givesTime() && (this == INTERARRIVAL || other == INTERARRIVAL);
        return this != IGNORE && (this == other || gapsAndTimes);
    }
}
