package org.fiable.stats.system;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The nodes of a decision diagram, each stored once. Nodes 0 and 1 are the ends, and a node comes after its children. */
final class Nodes {
    private static final int END = Integer.MAX_VALUE;

    private record Triple(int a, int b, int c) {
        @Override
        public int hashCode() {
            return (a * 0x9e3779b1 + b) * 0x85ebca6b + c;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Triple same && a == same.a && b == same.b && c == same.c;
        }
    }

    private final Map<Triple, Integer> stored = new HashMap<>();
    private final Map<Triple, Integer> answers = new HashMap<>();
    private int[] cells = {END, 0, 0, END, 1, 1};
    private int size = 2;

    int size() {
        return size;
    }

    int variable(int node) {
        return cells[3 * node];
    }

    int low(int node) {
        return cells[3 * node + 1];
    }

    int high(int node) {
        return cells[3 * node + 2];
    }

    /** The node below this one when a variable, which is not later than its own, has this value. */
    int given(int node, int variable, boolean value) {
        return variable(node) != variable ? node : value ? high(node) : low(node);
    }

    int node(int variable, int low, int high) {
        return stored.computeIfAbsent(new Triple(variable, low, high), unused -> {
            if (3 * size == cells.length) {
                cells = Arrays.copyOf(cells, 2 * cells.length);
            }
            System.arraycopy(new int[] {variable, low, high}, 0, cells, 3 * size, 3);
            return size++;
        });
    }

    /** Memoises an operation on three nodes. It gives up past the limit, since the work can grow exponentially. */
    int remembered(int a, int b, int c, IntSupplier work) {
        var question = new Triple(a, b, c);
        Integer known = answers.get(question);
        if (known != null) {
            return known;
        }
        if (answers.size() > DecisionDiagram.MOST_STEPS) {
            throw new DecisionDiagram.TooEntangled();
        }
        int answer = work.getAsInt();
        answers.put(question, answer);
        return answer;
    }
}
