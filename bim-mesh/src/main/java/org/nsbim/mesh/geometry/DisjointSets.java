package org.nsbim.mesh.geometry;

/** A partition of the numbers from 0, in which the least member stands for its set. */
public final class DisjointSets {
    private final int[] parent;

    /** Starts with each number in a set of its own. */
    public DisjointSets(int size) {
        parent = new int[size];
        for (int i = 0; i < size; i++) {
            parent[i] = i;
        }
    }

    /** Returns the least member of a number's set. */
    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Joins two sets, and returns whether they were apart. */
    public boolean join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parent[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }

    /** Returns each number's set, counted from 0 in order of their least members. */
    public int[] labels() {
        int[] labels = new int[parent.length];
        int count = 0;
        for (int i = 0; i < labels.length; i++) {
            labels[i] = parent[i] == i ? count++ : labels[parent[i]];
        }
        return labels;
    }

    /** Returns how many sets the labels name. */
    public static int count(int[] labels) {
        int count = 0;
        for (int label : labels) {
            count = Math.max(count, label + 1);
        }
        return count;
    }
}
