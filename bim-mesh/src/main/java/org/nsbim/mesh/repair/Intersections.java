package org.nsbim.mesh.repair;

import java.util.ArrayList;
import java.util.List;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/** Finds elements that cut or touch each other, by descending the tree of boxes against itself. */
public final class Intersections {
    /** The search stops here, since a badly tangled mesh has pairs by the square of its size. */
    private static final int MOST_PAIRS = 1000;
    /** Curved elements of two bodies touch when closer than this fraction of the smaller one. */
    private static final double BETWEEN_BODIES = 1e-5;
    /** The same within a body, where slivers put elements that share no node very close together. */
    private static final double WITHIN_BODY = 1e-9;

    private static final int LARGE_FAN = 100;

    private final Repair repair;
    private final Mesh mesh;
    private final Edges edges;
    private final BoxTree tree;
    private final boolean isBetweenBodies;
    private final double gap;
    private final Separation separation;
    private final Contacts contacts;
    private final boolean[] plain;
    /** For each box a plain node that all its elements share, or -1. It spares a fan the test of all its pairs. */
    private final int[] hubs;

    /** The centre and the radius of a ball around the element at each place of the tree. */
    private final double[] balls;

    private final List<List<Integer>> pairs = new ArrayList<>();

    private Intersections(Repair repair, BoxTree tree, boolean isBetweenBodies) {
        this.isBetweenBodies = isBetweenBodies;
        this.repair = repair;
        this.tree = tree;
        mesh = repair.mesh();
        edges = repair.edges();
        gap = 16 * Math.ulp(Bounds.of(mesh.coordinates(), mesh.elements()).reach());
        separation = new Separation(gap);
        contacts = new Contacts(repair, new Separation(gap));
        plain = plainNodes();
        balls = new double[4 * mesh.elementCount()];
        for (int at = 0; at < mesh.elementCount(); at++) {
            enclose(at);
        }
        hubs = new int[tree.boxCount()];
        for (int box = hubs.length - 1; box >= 0; box--) {
            hubs[box] = tree.isLeaf(box) || hubs[box + 1] >= 0 ? hubOf(box) : -1;
        }
    }

    /** Returns the elements of a mesh of order 1 or 2 that cut or touch others, two by two, and reports nothing. */
    public static List<List<Integer>> pairs(Repair repair) {
        Intersections search = new Intersections(repair, new BoxTree(repair.mesh()), false);
        search.descend(0, 0);
        return search.pairs;
    }

    /** Reports them, and returns two elements for each point at which bodies only touch. */
    static List<List<Integer>> check(Repair repair, BoxTree tree, boolean isBetweenBodies) {
        if (repair.mesh().elementCount() == 0) {
            return List.of();
        }
        Intersections search = new Intersections(repair, tree, isBetweenBodies);
        search.descend(0, 0);
        if (!search.pairs.isEmpty()) {
            List<Integer> first = search.pairs.get(0);
            repair.findings()
                    .problem(search.describe(first.get(0), first.get(1)) + ": "
                            + (search.isCutShort() ? "at least " : "")
                            + Findings.count(search.pairs.size(), "pair")
                            + " of elements cut or touch in all. Move the parts apart, or unite them before meshing."
                            + " If only the coarse facets of smooth surfaces cross, rebuild those with curved: true.");
        }
        return search.contacts.pairs();
    }

    /**
     * Finds the nodes whose elements, seen along their mean normal, all face the viewer and go round once. No two of
     * those can overlap.
     */
    private boolean[] plainNodes() {
        double[] normals = new double[3 * mesh.nodeCount()];
        int[] spoke = new int[mesh.nodeCount()];
        int[] valence = new int[mesh.nodeCount()];
        for (int corner = 0; corner < edges.sides(); corner++) {
            Vector3 u = towards(corner, Edges.next(corner)).unit();
            Vector3 v = towards(corner, Edges.previous(corner)).unit();
            // The chord between the unit edges stands in for their angle.
            Vector3 weighted = u.cross(v).unit().times(u.minus(v).norm());
            int node = edges.from(corner);
            normals[3 * node] += weighted.x();
            normals[3 * node + 1] += weighted.y();
            normals[3 * node + 2] += weighted.z();
            spoke[node] = edges.to(corner);
            valence[node]++;
        }
        int[] turns = new int[mesh.nodeCount()];
        for (int corner = 0; corner < edges.sides(); corner++) {
            int node = edges.from(corner);
            Vector3 normal = new Vector3(normals[3 * node], normals[3 * node + 1], normals[3 * node + 2]);
            Vector3 across = normal.cross(mesh.node(spoke[node]).minus(mesh.node(node)));
            Vector3 u = towards(corner, Edges.next(corner));
            Vector3 v = towards(corner, Edges.previous(corner));
            int twin = edges.twin(corner);
            if (twin < 0 || edges.from(twin) == node || !(u.cross(v).unit().dot(normal.unit()) > 1e-6)) {
                turns[node] += 2;
            } else if (u.dot(across) < 0 && v.dot(across) >= 0) {
                turns[node]++;
            }
        }
        // A mesh that is refused already is not worth testing all the pairs of a large, broken fan.
        boolean refused = !repair.findings().problems().isEmpty();
        boolean[] result = new boolean[turns.length];
        for (int node = 0; node < turns.length; node++) {
            result[node] = turns[node] == 1 || (refused && valence[node] > LARGE_FAN);
        }
        return result;
    }

    private Vector3 towards(int corner, int other) {
        return mesh.node(edges.from(other)).minus(mesh.node(edges.from(corner)));
    }

    private int hubOf(int box) {
        int first = tree.element(tree.start(box));
        for (int corner = 3 * first; corner < 3 * first + 3; corner++) {
            int node = edges.from(corner);
            boolean common = plain[node];
            for (int at = tree.start(box) + 1; at < tree.end(box) && common; at++) {
                common = has(tree.element(at), node);
            }
            if (common) {
                return node;
            }
        }
        return -1;
    }

    private boolean has(int element, int node) {
        return edges.from(3 * element) == node
                || edges.from(3 * element + 1) == node
                || edges.from(3 * element + 2) == node;
    }

    private boolean isCutShort() {
        return pairs.size() >= MOST_PAIRS || separation.isExhausted();
    }

    private void descend(int one, int other) {
        if (isCutShort()
                || (hubs[one] >= 0 && hubs[one] == hubs[other])
                || (one != other && tree.areApart(one, other, gap))) {
            return;
        }
        if (tree.isLeaf(one) && tree.isLeaf(other)) {
            for (int i = tree.start(one); i < tree.end(one); i++) {
                for (int j = one == other ? i + 1 : tree.start(other); j < tree.end(other) && !isCutShort(); j++) {
                    if (!areBallsApart(i, j)) {
                        test(tree.element(i), tree.element(j));
                    }
                }
            }
        } else if (one == other) {
            descend(one + 1, one + 1);
            descend(tree.second(one), tree.second(one));
            descend(one + 1, tree.second(one));
        } else if (tree.end(one) - tree.start(one) > tree.end(other) - tree.start(other)) {
            descend(one + 1, other);
            descend(tree.second(one), other);
        } else {
            descend(one, other + 1);
            descend(one, tree.second(other));
        }
    }

    private void enclose(int at) {
        Element element = Element.of(mesh, tree.element(at));
        Vector3 centre = element.center();
        double radius = 0;
        for (int corner = 0; corner < 3; corner++) {
            balls[4 * at + corner] = centre.get(corner);
            radius = Math.max(radius, element.corner(corner).minus(centre).norm());
        }
        balls[4 * at + 3] = (1 + BETWEEN_BODIES) * (radius + element.bulge()) + gap;
    }

    private boolean areBallsApart(int one, int other) {
        double x = balls[4 * one] - balls[4 * other];
        double y = balls[4 * one + 1] - balls[4 * other + 1];
        double z = balls[4 * one + 2] - balls[4 * other + 2];
        double reach = balls[4 * one + 3] + balls[4 * other + 3];
        return x * x + y * y + z * z > reach * reach;
    }

    private void test(int one, int other) {
        if (isBetweenBodies && repair.bodyOf(one) == repair.bodyOf(other)) {
            return;
        }
        if (repair.isInverted(one)
                || repair.isInverted(other)
                || (repair.isAtDefect(one) && repair.isAtDefect(other))) {
            return; // That is reported already, and a wild node would take without end to subdivide.
        }
        boolean adjacent = false;
        for (int corner = 3 * one; corner < 3 * one + 3; corner++) {
            if (has(other, edges.from(corner))) {
                if (plain[edges.from(corner)]) {
                    return;
                }
                adjacent = true;
            }
        }
        if ((adjacent ? neighboursMeet(one, other) : strangersMeet(one, other))
                && (!pairs.isEmpty() || !contacts.admit(one, other))) {
            pairs.add(List.of(Math.min(one, other), Math.max(one, other)));
        }
    }

    private boolean strangersMeet(int one, int other) {
        Vector3 origin = mesh.node(edges.from(3 * one));
        Element first = Element.of(mesh, one, origin);
        Element second = Element.of(mesh, other, origin);
        double fraction = repair.bodyOf(one) == repair.bodyOf(other) ? WITHIN_BODY : BETWEEN_BODIES;
        return separation.meet(first, second, fraction * Math.min(first.size(), second.size()));
    }

    /** Curved neighbours are compared as the flat triangles between their nodes, which share nodes as they do. */
    private boolean neighboursMeet(int one, int other) {
        int parts = mesh.order() * mesh.order();
        for (int i = 0; i < parts; i++) {
            for (int j = 0; j < parts; j++) {
                if (separation.meetBeyondShared(mesh, part(one, i), part(other, j))) {
                    return true;
                }
            }
        }
        return false;
    }

    private int[] part(int element, int quarter) {
        int[] nodes = new int[3];
        for (int corner = 0; corner < 3; corner++) {
            nodes[corner] = mesh.nodeOf(element, mesh.order() == 1 ? corner : Element.quarterNode(quarter, corner));
        }
        return nodes;
    }

    private String describe(int one, int other) {
        Element first = Element.of(mesh, one);
        Element second = Element.of(mesh, other);
        String name = mesh.surfaces().get(mesh.surfaceOf(one)).name();
        String otherName = mesh.surfaces().get(mesh.surfaceOf(other)).name();
        String within = repair.bodyOf(one) == repair.bodyOf(other)
                ? "surface \"" + name + "\" intersects itself"
                : "two parts of surface \"" + name + "\" intersect";
        return (name.equals(otherName) ? within : "surfaces \"" + name + "\" and \"" + otherName + "\" intersect")
                + " near " + (first.size() <= second.size() ? first : second).center();
    }
}
