package org.nsbim.mesh.topology;

import java.util.Arrays;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.FanNormals;

/** A mesh with a copy of each node for each side of a crease and each surface, so that every node has one normal. */
public final class SplitMesh {
    private final Mesh mesh;
    private final int[] original;
    private final int[] copies;
    private final Vector3[] normals;

    private SplitMesh(Mesh whole) {
        Edges edges = Edges.of(whole);
        Creases creases = Creases.withBorders(whole, edges);
        int[] fanOf = creases.fans();
        int count = DisjointSets.count(fanOf);
        int[] middles = new int[whole.order() == 2 ? edges.sides() : 0];
        for (int side = 0; side < middles.length; side++) {
            middles[side] = creases.isSharp(side) || edges.first(side) == side ? count++ : middles[edges.first(side)];
        }
        int[] groups = Edges.interleave(fanOf, middles);
        int[] nodes = whole.elements();
        int[] nodeOfGroup = new int[count];
        for (int i = 0; i < groups.length; i++) {
            nodeOfGroup[groups[i]] = nodes[i];
        }
        copies = new int[whole.nodeCount()];
        for (int node : nodeOfGroup) {
            copies[node]++;
        }
        int[] place = new int[copies.length];
        for (int node = 1; node < place.length; node++) {
            place[node] = place[node - 1] + copies[node - 1];
        }
        Vector3[] ofGroup =
                whole.order() == 1 ? FanNormals.of(whole, edges, creases, fanOf) : curvedNormals(whole, groups, count);
        original = new int[count];
        normals = new Vector3[count];
        int[] copyOfGroup = new int[count];
        double[] from = whole.coordinates();
        double[] coordinates = new double[3 * count];
        for (int group = 0; group < count; group++) {
            int copy = place[nodeOfGroup[group]]++;
            copyOfGroup[group] = copy;
            original[copy] = nodeOfGroup[group];
            normals[copy] = ofGroup[group];
            System.arraycopy(from, 3 * original[copy], coordinates, 3 * copy, 3);
        }
        Arrays.setAll(nodes, i -> copyOfGroup[groups[i]]);
        mesh = Mesh.of(whole.order(), coordinates, nodes, whole.surfaceIndices(), whole.surfaces());
    }

    /** Splits a welded, consistently wound mesh, which may be open. Copies follow the order of their originals. */
    public static SplitMesh of(Mesh mesh) {
        return new SplitMesh(mesh);
    }

    /** Averages the elements' own normals by their angles at the node, so that a sliver counts for little. */
    private static Vector3[] curvedNormals(Mesh mesh, int[] groups, int count) {
        Vector3[] sums = new Vector3[count];
        Arrays.fill(sums, Vector3.ZERO);
        for (int index = 0; index < mesh.elementCount(); index++) {
            Element element = Element.of(mesh, index, mesh.node(mesh.nodeOf(index, 0)));
            for (int local = 0; local < 6; local++) {
                double weight = 1;
                if (local < 3) {
                    Vector3 ahead = element.control(3 + local).minus(element.corner(local));
                    Vector3 behind = element.control(3 + (local + 2) % 3).minus(element.corner(local));
                    // The sine also discounts a nearly straight corner, where the normal is ill-conditioned.
                    weight = ahead.unit().cross(behind.unit()).norm();
                }
                Vector3 normal =
                        element.jacobian(Element.xi(local), Element.eta(local)).unit();
                int group = groups[6 * index + local];
                if (Double.isFinite(weight * normal.x())) {
                    sums[group] = sums[group].plus(normal.times(weight));
                }
            }
        }
        Arrays.setAll(sums, group -> sums[group].unit());
        return sums;
    }

    /** Returns the same elements in the same order, on the copies. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the node of which this one is a copy. */
    public int original(int node) {
        return original[node];
    }

    /** Returns whether this node's original has several copies. */
    public boolean isShared(int node) {
        return copies[original[node]] > 1;
    }

    /** Returns the unit right-hand normal, from the elements on this node's side alone. */
    public Vector3 normal(int node) {
        return normals[node];
    }
}
