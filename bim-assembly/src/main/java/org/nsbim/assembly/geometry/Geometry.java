package org.nsbim.assembly.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.topology.Bodies;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Spacing;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.ElementTree;

/** A topology with a place for each node, and the measures and searches that follow. A sweep reuses it. */
public final class Geometry {
    /** A ray that hits within this part of the diameter has only met the wall that it starts on, by rounding. */
    private static final double OWN_WALL = 1e-9;

    /** The least cosine between the normals of neighbours on one wall. */
    private static final double SAME_WALL = 0.2;

    private final Topology topology;
    private final Mesh welded;
    private final List<List<Integer>> contacts;
    private final ElementTree tree;
    private final Mesh nodes;
    private final Vector3[] normals;
    private final Vector3 origin;
    private final double diameter;
    private final Faces faces;
    private final List<String> warnings;

    /** The welded mesh has the topology's elements and winding, which the closed one may lack. */
    Geometry(Topology topology, Mesh welded, ClosedMesh closed, ElementTree tree, List<String> warnings) {
        this.topology = topology;
        this.welded = welded;
        this.tree = tree;
        this.warnings = warnings;
        contacts = Stream.concat(closed.contacts().stream(), topology.bodies().contacts().stream())
                .toList();
        nodes = Spacing.toLobatto(cut());
        normals = topology.split().normals(welded);
        double[] centred = nodes.coordinates();
        int[] elements = nodes.elements();
        Bounds bounds = Bounds.of(centred, elements);
        diameter = bounds.size();
        origin = bounds.max().minus(bounds.max().minus(bounds.min()).times(0.5));
        Arrays.setAll(centred, i -> centred[i] - origin.get(i % 3));
        faces = new Faces(
                topology, Mesh.of(nodes.order(), centred, elements, nodes.surfaceIndices(), nodes.surfaces()));
    }

    /** Returns how the faces are connected. */
    public Topology topology() {
        return topology;
    }

    /** Returns a body's measures. */
    public Bodies.Measures body(int body) {
        return topology.bodies().measures(body);
    }

    /** Returns two elements for each place at which parts touch. */
    public List<List<Integer>> contacts() {
        return contacts;
    }

    /** Returns the whole mesh, with its images, where the user put it. */
    public Mesh welded() {
        return welded;
    }

    /** Returns that mesh cut along its creases. Its nodes are numbered as the front nodes, but are evenly spaced. */
    public Mesh cut() {
        return topology.split().cut(welded);
    }

    /** Returns the unit normals at the nodes of {@link #cut()}. */
    public Vector3[] normalsOfCut() {
        return topology.order() <= 2
                ? normals.clone()
                : Stream.of(Spacing.toEven(
                                nodes, Stream.of(normals).map(Value::of).toArray(Value[]::new)))
                        .map(normal -> normal.vector().unit())
                        .toArray(Vector3[]::new);
    }

    /** Returns the user's coordinates of the point from which {@link #faces()} are measured. */
    public Vector3 origin() {
        return origin;
    }

    /** Returns the image in some mirror planes, given as bits, of a point of {@link #faces()}. */
    public Vector3 reflect(Vector3 point, int planes) {
        return topology.symmetry().reflect(point.plus(origin), planes).minus(origin);
    }

    /** Returns the diagonal of the bounding box. */
    public double diameter() {
        return diameter;
    }

    /** Returns the elements from either side, measured from {@link #origin()}. */
    public Faces faces() {
        return faces;
    }

    /** Returns what the user should know of the mesh, such as its repairs. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the search tree of the welded mesh. */
    public ElementTree tree() {
        return tree;
    }

    /** Returns the user's coordinates of a node of either side. */
    public Vector3 position(int node) {
        return nodes.node(topology.front(node));
    }

    /** Returns the unit normal at a node of either side. */
    public Vector3 normal(int node) {
        return normals[topology.front(node)].times(topology.front(node) == node ? 1 : -1);
    }

    /** Returns the mean distance between the nodes across the elements at a node. */
    public double spacing(int node) {
        double sum = 0;
        for (int face : topology.fan(node)) {
            sum += faces.width(face);
        }
        return sum / topology.valence(node) / topology.order();
    }

    /** Returns how far a ray along a normal runs from a point of {@link #faces()} before it meets the boundary again. */
    public double thickness(Vector3 point, Vector3 normal, int face) {
        return Math.min(diameter, meets(point, normal, face, diameter));
    }

    /** Returns the same for any unit direction, or infinity if the ray meets nothing within a reach. */
    public double meets(Vector3 point, Vector3 direction, int face, double reach) {
        double bulge = faces.triangle(face).bulge();
        Vector3 start = point.plus(origin);
        if (bulge > 0) {
            // The tree takes curved elements as facets, which may lie a bulge ahead of the surface or behind it.
            IntPredicate isOther = element -> !continues(topology.element(face), element);
            double rough =
                    tree.firstHit(start.minus(direction.times(bulge)), direction, 0, reach + bulge, isOther) - bulge;
            if (rough > 3 * bulge) {
                return rough;
            }
            ElementTree.Hit hit = tree.nearest(start.plus(direction.times(Math.max(0, rough) + bulge)));
            double exact = hit.point().minus(start).dot(direction);
            if (isOther.test(hit.element()) && exact > OWN_WALL * diameter) {
                return exact < reach ? exact : Double.POSITIVE_INFINITY;
            }
        }
        return tree.firstHit(start, direction, OWN_WALL * diameter + bulge, reach, element -> true);
    }

    /** Returns whether an element is the same wall as another: it shares a corner, and faces the same way. */
    private boolean continues(int element, int other) {
        boolean touches = false;
        for (int pair = 0; pair < 9; pair++) {
            touches |= welded.nodeOf(element, pair / 3) == welded.nodeOf(other, pair % 3);
        }
        return touches
                && faces.triangle(element)
                                .normal(1.0 / 3, 1.0 / 3)
                                .dot(faces.triangle(other).normal(1.0 / 3, 1.0 / 3))
                        > SAME_WALL;
    }

    /** Returns where a face is, for a message: its surface, and its centre without the noise of rounding. */
    public String describe(int face) {
        Vector3 centre = faces.centre(face).plus(origin);
        DoubleUnaryOperator clean = x -> Math.abs(x) < 1e-12 * diameter ? 0 : x;
        return "\"" + topology.surface(face).name() + "\" near "
                + new Vector3(
                        clean.applyAsDouble(centre.x()),
                        clean.applyAsDouble(centre.y()),
                        clean.applyAsDouble(centre.z()));
    }
}
