package org.fiable.stats.system;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A structure as a reduced, ordered binary decision diagram, which is exact however components are shared.
 *
 * <p>Source: Bryant 1986, IEEE Transactions on Computers 35.
 */
public final class DecisionDiagram {
    public static final int MOST_STEPS = 1_000_000;

    /** The structure shares components in too intricate a way to be evaluated within {@link #MOST_STEPS}. */
    public static final class TooEntangled extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The chances that the system works and that it does not, each accurate when small. */
    public record Chance(double works, double fails) {
        public static Chance ofHazard(double hazard) {
            return new Chance(Math.exp(-hazard), -Math.expm1(-hazard));
        }

        public double hazard() {
            return fails < 0.5 ? -Math.log1p(-fails) : -Math.log(works);
        }
    }

    private final List<String> names;
    private final Nodes nodes = new Nodes();
    private final int root;

    private DecisionDiagram(Structure structure, List<String> names) {
        this.names = names;
        var working = new Nodes();
        Map<String, Integer> variables =
                IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, index -> index));
        int built = build(working, structure, variables);
        root = keep(working, built, new int[working.size()]);
    }

    /** The size depends on the order of the components, so a second order is tried before giving up. */
    public static DecisionDiagram of(Structure structure) {
        try {
            return new DecisionDiagram(structure, structure.names());
        } catch (TooEntangled e) {
            return new DecisionDiagram(structure, smallGroupsFirst(structure));
        }
    }

    private static List<String> smallGroupsFirst(Structure structure) {
        return Stream.concat(
                        groups(structure)
                                .map(Structure::names)
                                .sorted(Comparator.comparingInt(List::size))
                                .flatMap(List::stream),
                        structure.names().stream())
                .distinct()
                .toList();
    }

    private static Stream<Structure> groups(Structure structure) {
        return structure instanceof Structure.Group group
                ? Stream.concat(Stream.of(group), group.members().stream().flatMap(DecisionDiagram::groups))
                : Stream.empty();
    }

    /** From the last member back, {@code atLeast[k]} is "k or more of the members so far work". */
    private static int build(Nodes nodes, Structure structure, Map<String, Integer> variables) {
        if (structure instanceof Structure.Part part) {
            return nodes.node(Objects.requireNonNull(variables.get(part.name())), 0, 1);
        }
        var group = (Structure.Group) structure;
        int[] atLeast = new int[group.needed() + 1];
        atLeast[0] = 1;
        for (int i = group.members().size() - 1; i >= 0; i--) {
            int member = build(nodes, group.members().get(i), variables);
            for (int k = group.needed(); k >= Math.max(1, group.needed() - i); k--) {
                atLeast[k] = choose(nodes, member, atLeast[k - 1], atLeast[k]);
            }
        }
        return atLeast[group.needed()];
    }

    private static int choose(Nodes nodes, int test, int yes, int no) {
        if (test < 2 || yes == no) {
            return test == 0 ? no : yes;
        }
        if (yes == 1 && no == 0) {
            return test;
        }
        return nodes.remembered(test, yes, no, () -> {
            int top = Math.min(nodes.variable(test), Math.min(nodes.variable(yes), nodes.variable(no)));
            int low = choose(
                    nodes, nodes.given(test, top, false), nodes.given(yes, top, false), nodes.given(no, top, false));
            int high = choose(
                    nodes, nodes.given(test, top, true), nodes.given(yes, top, true), nodes.given(no, top, true));
            return low == high ? low : nodes.node(top, low, high);
        });
    }

    /** Copies only the nodes that the answer uses. */
    private int keep(Nodes working, int node, int[] copies) {
        if (node >= 2 && copies[node] == 0) {
            copies[node] = nodes.node(
                    working.variable(node),
                    keep(working, working.low(node), copies),
                    keep(working, working.high(node), copies));
        }
        return node < 2 ? node : copies[node];
    }

    /** The components, in the order in which their chances are given. */
    public List<String> names() {
        return names;
    }

    /** The cost of one evaluation. */
    public int size() {
        return nodes.size();
    }

    public Chance chance(Chance[] components) {
        double[] below = below(components);
        return new Chance(below[2 * root], below[2 * root + 1]);
    }

    /** Birnbaum's importance of each component: the system's reliability when it works, less that when it has failed. */
    public double[] importance(Chance[] components) {
        double[] below = below(components);
        double[] reached = new double[nodes.size()];
        double[] importance = new double[names.size()];
        reached[root] = 1;
        for (int node = root; node >= 2; node--) {
            int low = nodes.low(node);
            int high = nodes.high(node);
            Chance own = components[nodes.variable(node)];
            importance[nodes.variable(node)] += reached[node]
                    * Math.max(
                            0,
                            below[2 * low] > 0.5
                                    ? below[2 * low + 1] - below[2 * high + 1]
                                    : below[2 * high] - below[2 * low]);
            reached[low] += reached[node] * own.fails;
            reached[high] += reached[node] * own.works;
        }
        return importance;
    }

    public MinimalSets pathSets() {
        return new MinimalSets(nodes, root, true, names);
    }

    public MinimalSets cutSets() {
        return new MinimalSets(nodes, root, false, names);
    }

    /** For each node, the chances of ending at "works" and at "fails". */
    private double[] below(Chance[] components) {
        double[] below = new double[2 * nodes.size()];
        below[1] = 1;
        below[2] = 1;
        for (int node = 2; node < nodes.size(); node++) {
            Chance own = components[nodes.variable(node)];
            int low = 2 * nodes.low(node);
            int high = 2 * nodes.high(node);
            below[2 * node] = Math.min(1, own.works * below[high] + own.fails * below[low]);
            below[2 * node + 1] = Math.min(1, own.works * below[high + 1] + own.fails * below[low + 1]);
        }
        return below;
    }
}
