package org.nsbim.assembly.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.TriangleFace;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Spacing;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.ElementTree;
import org.nsbim.mesh.topology.SplitMesh;

/** The geometry whose faces are a mesh's own triangles. A sweep reuses it. */
public final class MeshGeometry implements Geometry {
    /** A ray that hits within this part of the diameter has only met the wall that it starts on, by rounding. */
    private static final double OWN_WALL = 1e-9;

    /** The least cosine between the normals of neighbours on one wall. */
    private static final double SAME_WALL = 0.2;

    private final Topology topology;
    private final Mesh welded;
    private final SplitMesh split;
    private final List<List<Integer>> contacts;
    private final ElementTree tree;
    private final Mesh nodes;
    private final Vector3[] normals;
    private final Vector3 origin;
    private final double diameter;
    private final Faces faces;
    private final List<String> warnings;

    /** The welded mesh has the topology's elements and winding, which the closed one may lack. */
    MeshGeometry(
            Topology topology,
            Mesh welded,
            SplitMesh split,
            ClosedMesh closed,
            ElementTree tree,
            List<String> warnings) {
        this.topology = topology;
        this.welded = welded;
        this.split = split;
        this.tree = tree;
        this.warnings = warnings;
        contacts = Stream.concat(closed.contacts().stream(), topology.bodies().contacts().stream())
                .toList();
        nodes = Spacing.toLobatto(cut());
        normals = split.normals(welded);
        double[] centred = nodes.coordinates();
        int[] elements = nodes.elements();
        Bounds bounds = Bounds.of(centred, elements);
        diameter = bounds.size();
        origin = bounds.max().minus(bounds.max().minus(bounds.min()).times(0.5));
        Arrays.setAll(centred, i -> centred[i] - origin.get(i % 3));
        Mesh moved = Mesh.of(nodes.order(), centred, elements, nodes.surfaceIndices(), nodes.surfaces());
        faces = new Faces(
                topology,
                face -> face(moved, topology.element(face), face < moved.elementCount() ? 1 : -1),
                moved::node,
                moved.order() > 2);
    }

    private static Face face(Mesh lobatto, int element, int side) {
        Vector3[] points = new Vector3[lobatto.nodesPerElement()];
        for (int local = 0; local < points.length; local++) {
            points[local] = lobatto.node(lobatto.nodeOf(element, local));
        }
        return new TriangleFace(new Triangle(ReferenceElement.lobatto(lobatto.order()), points, side));
    }

    @Override
    public Topology topology() {
        return topology;
    }

    @Override
    public MeshGeometry mesh() {
        return this;
    }

    /** Returns the cut along the creases. */
    public SplitMesh split() {
        return split;
    }

    /** Returns the shape of a face. */
    public Triangle triangle(int face) {
        return ((TriangleFace) faces.get(face)).triangle();
    }

    @Override
    public ElementTree.Hit onFace(ElementTree.Hit ofMesh, Vector3 point) {
        return ofMesh;
    }

    @Override
    public IntStream over(int element) {
        return IntStream.of(element);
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
        return split.cut(welded);
    }

    /** Returns the unit normals at the nodes of {@link #cut()}. */
    public Vector3[] normalsOfCut() {
        return welded.order() <= 2
                ? normals.clone()
                : Stream.of(Spacing.toEven(
                                nodes, Stream.of(normals).map(Value::of).toArray(Value[]::new)))
                        .map(normal -> normal.vector().unit())
                        .toArray(Vector3[]::new);
    }

    @Override
    public Vector3 origin() {
        return origin;
    }

    @Override
    public double diameter() {
        return diameter;
    }

    @Override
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

    @Override
    public Vector3 position(int node) {
        return nodes.node(topology.front(node));
    }

    @Override
    public Vector3 normal(int node) {
        return normals[topology.front(node)].times(topology.front(node) == node ? 1 : -1);
    }

    @Override
    public double meets(Vector3 point, Vector3 direction, int face, double reach) {
        double bulge = triangle(face).bulge();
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
                && triangle(element)
                                .normal(1.0 / 3, 1.0 / 3)
                                .dot(triangle(other).normal(1.0 / 3, 1.0 / 3))
                        > SAME_WALL;
    }

    /** Returns whether side 3e + k lies on an edge of the part: a crease, or where two CAD faces meet without one. */
    public boolean isEdge(int side) {
        return split().isSharp(side)
                || !Surfaces.of(welded(), side / 3)
                        .face()
                        .equals(Surfaces.of(welded(), split().edges().twin(side) / 3)
                                .face());
    }
}
