package org.fiable.stats.system;

import java.util.List;

/** How a system's working depends on its components'. A name that appears twice is one component. */
public sealed interface Structure {
    /** One component. */
    record Part(String name) implements Structure {}

    /** Works when at least {@code needed} of its members do. */
    record Group(Kind kind, int needed, List<Structure> members) implements Structure {
        public static Group of(Kind kind, int needed, List<Structure> members) {
            return new Group(
                    kind,
                    kind == Kind.SERIES ? members.size() : kind == Kind.PARALLEL ? 1 : needed,
                    List.copyOf(members));
        }
    }

    /** How a group is written and drawn. */
    enum Kind {
        SERIES,
        PARALLEL,
        KOFN
    }

    /** The components, in order of first appearance. */
    default List<String> names() {
        return this instanceof Group group
                ? group.members.stream()
                        .flatMap(member -> member.names().stream())
                        .distinct()
                        .toList()
                : List.of(((Part) this).name);
    }
}
