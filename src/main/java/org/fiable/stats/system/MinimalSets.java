package org.fiable.stats.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * The minimal path sets, whose working is enough, or cut sets, whose failure is. They are kept as a zero-suppressed
 * diagram, so that they can be counted when there are far too many to list.
 *
 * <p>Source: Rauzy 1993, Reliability Engineering and System Safety 40.
 */
public final class MinimalSets {
    private final Nodes system;
    private final boolean paths;
    private final List<String> names;
    private final Nodes sets = new Nodes();
    private final int root;
    private final double[] counts;
    private final BitSet[] sizes;

    MinimalSets(Nodes system, int top, boolean paths, List<String> names) {
        this.system = system;
        this.paths = paths;
        this.names = names;
        root = minimal(top);
        counts = new double[sets.size()];
        sizes = Stream.generate(BitSet::new).limit(sets.size()).toArray(BitSet[]::new);
        counts[1] = 1;
        sizes[1].set(0);
        for (int node = 2; node < sets.size(); node++) {
            BitSet own = sizes[node];
            counts[node] = counts[sets.low(node)] + counts[sets.high(node)];
            own.or(sizes[sets.low(node)]);
            sizes[sets.high(node)].stream().forEach(size -> own.set(size + 1));
        }
    }

    public double count() {
        return counts[root];
    }

    /** Up to so many sets, the smallest first. */
    public List<List<String>> smallest(int most) {
        List<List<String>> found = new ArrayList<>();
        sizes[root].stream().forEach(size -> collect(root, size, new ArrayDeque<>(), found, most));
        return found;
    }

    private void collect(int node, int size, Deque<String> chosen, List<List<String>> found, int most) {
        if (size < 0 || !sizes[node].get(size) || found.size() >= most) {
            return;
        }
        if (node == 1) {
            found.add(List.copyOf(chosen));
            return;
        }
        chosen.addLast(names.get(sets.variable(node)));
        collect(sets.high(node), size - 1, chosen, found, most);
        chosen.removeLast();
        collect(sets.low(node), size, chosen, found, most);
    }

    private boolean isEnough(int end) {
        return (end == 1) == paths;
    }

    /** A set with the first component is minimal if the rest of it is, and is not enough without that component. */
    private int minimal(int node) {
        if (node < 2) {
            return isEnough(node) ? 1 : 0;
        }
        return sets.remembered(-1, node, 0, () -> {
            int variable = system.variable(node);
            int absent = system.given(node, variable, !paths);
            return family(variable, minimal(absent), notEnough(minimal(system.given(node, variable, paths)), absent));
        });
    }

    private int notEnough(int family, int node) {
        if (family == 0 || node < 2) {
            return node < 2 && isEnough(node) ? 0 : family;
        }
        return sets.remembered(family, node, 0, () -> {
            int top = Math.min(sets.variable(family), system.variable(node));
            int absent = system.given(node, top, !paths);
            return sets.variable(family) != top
                    ? notEnough(family, absent)
                    : family(
                            top,
                            notEnough(sets.low(family), absent),
                            notEnough(sets.high(family), system.given(node, top, paths)));
        });
    }

    private int family(int variable, int without, int with) {
        return with == 0 ? without : sets.node(variable, without, with);
    }
}
