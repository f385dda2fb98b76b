package org.nsbim.mesh.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;

/**
 * Which triangles share each edge. Side 3e + k is the edge of element e that runs from its corner k to the next; the
 * same number also stands for that corner.
 */
public final class Edges {
    private final int[] corners;
    /** The sides on one edge form a ring. */
    private final int[] ring;

    private final int[] first;

    /** Connects triangles given by three nodes each, in linear time. The array is kept, not copied. */
    public Edges(int[] corners, int nodeCount) {
        this.corners = corners;
        ring = new int[corners.length];
        first = new int[corners.length];
        int[] head = new int[nodeCount];
        int[] later = new int[corners.length];
        Arrays.fill(head, -1);
        for (int side = corners.length - 1; side >= 0; side--) {
            int low = Math.min(from(side), to(side));
            later[side] = head[low];
            head[low] = side;
        }
        int[] firstTo = new int[nodeCount];
        int[] seenFrom = new int[nodeCount];
        Arrays.fill(seenFrom, -1);
        for (int low = 0; low < nodeCount; low++) {
            for (int side = head[low]; side >= 0; side = later[side]) {
                int high = Math.max(from(side), to(side));
                if (seenFrom[high] != low) {
                    seenFrom[high] = low;
                    firstTo[high] = side;
                    ring[side] = side;
                } else {
                    ring[side] = ring[firstTo[high]];
                    ring[firstTo[high]] = side;
                }
                first[side] = firstTo[high];
            }
        }
    }

    /** Connects the elements of a mesh by their corners. */
    public static Edges of(Mesh mesh) {
        return new Edges(triples(mesh, 0), mesh.nodeCount());
    }

    /** Returns three nodes of each element: the corners from local node 0, or the middles from 3. */
    public static int[] triples(Mesh mesh, int local) {
        int[] nodes = new int[3 * mesh.elementCount()];
        for (int side = 0; side < nodes.length; side++) {
            nodes[side] = mesh.nodeOf(side / 3, local + side % 3);
        }
        return nodes;
    }

    /** Returns the element array of a mesh from the corners and the middles, of which order 1 has none. */
    public static int[] interleave(int[] corners, int[] middles) {
        if (middles.length == 0) {
            return corners;
        }
        int[] elements = new int[2 * corners.length];
        for (int side = 0; side < corners.length; side++) {
            elements[side / 3 * 6 + side % 3] = corners[side];
            elements[side / 3 * 6 + side % 3 + 3] = middles[side];
        }
        return elements;
    }

    /** Returns the following side of the same element. */
    public static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    /** Returns the preceding side of the same element. */
    public static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    /** Returns three times the number of elements. */
    public int sides() {
        return corners.length;
    }

    /** Returns the node at which a side starts. */
    public int from(int side) {
        return corners[side];
    }

    /** Returns the node at which a side ends. */
    public int to(int side) {
        return corners[next(side)];
    }

    /** Returns the least side on the same edge, which stands for the edge. */
    public int first(int side) {
        return first[side];
    }

    /** Returns whether no other element has this edge. */
    public boolean isOpen(int side) {
        return ring[side] == side;
    }

    /** Returns the other side on an edge that exactly two elements share, else -1. */
    public int twin(int side) {
        return ring[side] != side && ring[ring[side]] == side ? ring[side] : -1;
    }

    /** Joins the corners that two sides on one edge have at each end of it. */
    public void joinCorners(DisjointSets fans, int side, int other) {
        boolean alike = from(side) == from(other);
        fans.join(side, alike ? other : next(other));
        fans.join(next(side), alike ? next(other) : other);
    }

    /** Returns all the sides on an edge, from one on. */
    public int[] all(int side) {
        return IntStream.concat(
                        IntStream.of(side), IntStream.iterate(ring[side], other -> other != side, other -> ring[other]))
                .toArray();
    }

    /** Returns whether three elements or more share a side's edge. */
    public boolean isJunction(int side) {
        return ring[ring[side]] != side;
    }
}
