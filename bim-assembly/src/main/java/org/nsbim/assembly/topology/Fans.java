package org.nsbim.assembly.topology;

import java.util.Arrays;

/** The elements that meet at each node, in rising order. */
final class Fans {
    /** Where each node's elements start, and last where they end. */
    private final int[] starts;

    private final int[] elements;

    /** Takes the nodes of each element in turn, and where each element's start. */
    Fans(int[] nodes, int[] firsts, int nodeCount) {
        starts = new int[nodeCount + 1];
        elements = new int[nodes.length];
        for (int node : nodes) {
            starts[node]++;
        }
        for (int node = 1; node <= nodeCount; node++) {
            starts[node] += starts[node - 1];
        }
        for (int element = firsts.length - 2; element >= 0; element--) {
            for (int i = firsts[element]; i < firsts[element + 1]; i++) {
                elements[--starts[nodes[i]]] = element;
            }
        }
    }

    /** Returns a node's elements in a new array. */
    int[] at(int node) {
        return Arrays.copyOfRange(elements, starts[node], starts[node + 1]);
    }

    int size(int node) {
        return starts[node + 1] - starts[node];
    }
}
