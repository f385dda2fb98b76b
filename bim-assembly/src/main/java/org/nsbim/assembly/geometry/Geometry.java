package org.nsbim.assembly.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Problem;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.quadrature.Triangle;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.ElementTree;
import org.nsbim.mesh.topology.SplitMesh;

/** All that depends on a problem's mesh, domain, interfaces and mirrors, and not on its numbers. A sweep reuses it. */
public final class Geometry {
    private static final int[] REVERSED = {0, 2, 1, 5, 4, 3};

    private final List<Object> key;
    private final Bodies bodies;
    private final Partition partition;
    private final Mesh welded;
    private final SplitMesh split;
    private final Symmetry symmetry;
    private final Vector3 origin;
    private final double diameter;
    private final Faces faces;
    private final List<String> repairs;
    private final int[] fanStart;
    private final int[] fans;
    private final ElementTree tree;

    /** Checks and repairs the mesh, and winds it so that normals point out of the domain. */
    public Geometry(Problem problem) {
        key = keyOf(problem);
        Images images = new Images(problem.mesh(), problem.mirrors());
        ClosedMesh closed = close(images.whole(), problem);
        repairs = closed.notableRepairs();
        bodies = new Bodies(closed, images);
        Set<String> regions = problem.regions().keySet();
        for (String name : regions) {
            if (!bodies.names().contains(name)) {
                throw InputException.unknown("surface", name, bodies.names()).about("regions", name);
            }
        }
        partition = new Partition(closed.bodies(), problem.domain(), body -> bodies.keyAmong(regions, body));
        welded = wound(closed.mesh());
        tree = closed.treeOf(welded);
        split = SplitMesh.of(welded);
        Mesh cut = split.mesh();
        symmetry = new Symmetry(images, cut, tree);
        diameter = diagonal(cut).norm();
        origin = corner(cut, 1).minus(diagonal(cut).times(0.5));
        // Differences of nearby points keep their digits only if the points are near the origin.
        double[] centred = cut.coordinates();
        Arrays.setAll(centred, i -> centred[i] - origin.get(i % 3));
        int[] elements = cut.elements();
        faces = new Faces(Mesh.of(cut.order(), centred, elements, cut.surfaceIndices(), cut.surfaces()));
        fanStart = new int[cut.nodeCount() + 1];
        fans = new int[elements.length];
        for (int node : elements) {
            fanStart[node]++;
        }
        for (int node = 1; node < fanStart.length; node++) {
            fanStart[node] += fanStart[node - 1];
        }
        for (int i = elements.length - 1; i >= 0; i--) {
            fans[--fanStart[elements[i]]] = i / cut.nodesPerElement();
        }
    }

    private static ClosedMesh close(Mesh whole, Problem problem) {
        try {
            return ClosedMesh.of(whole);
        } catch (InputException defect) {
            String more = (problem.mirrors().isEmpty() ? "" : " This counts the mesh's mirror images too.")
                    + (problem.regions().isEmpty()
                            ? ""
                            : " Each region needs a closed surface of its own: regions cannot share an edge with a third.");
            throw new InputException(defect.getMessage() + more, defect).about("mesh");
        }
    }

    private Mesh wound(Mesh outward) {
        int size = outward.nodesPerElement();
        int[] elements = new int[outward.elementCount() * size];
        Arrays.setAll(elements, i -> {
            boolean isHole = partition.outside(bodies.of(i / size)) != Partition.NONE;
            return outward.nodeOf(i / size, isHole ? reversed(i % size) : i % size);
        });
        return Mesh.of(outward.order(), outward.coordinates(), elements, outward.surfaceIndices(), outward.surfaces());
    }

    private static List<Object> keyOf(Problem problem) {
        return List.of(
                problem.mesh(), problem.domain(), Set.copyOf(problem.regions().keySet()), problem.mirrors());
    }

    static int reversed(int local) {
        return REVERSED[local];
    }

    static Vector3 middle(Mesh mesh, int element) {
        return Triangle.of(mesh, element, 1).point(1.0 / 3, 1.0 / 3);
    }

    static Vector3 diagonal(Mesh mesh) {
        return corner(mesh, 1).minus(corner(mesh, -1));
    }

    private static Vector3 corner(Mesh mesh, int sign) {
        double[] most = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double[] coordinates = mesh.coordinates();
        for (int node : mesh.elements()) {
            for (int axis = 0; axis < 3; axis++) {
                most[axis] = Math.max(most[axis], sign * coordinates[3 * node + axis]);
            }
        }
        return new Vector3(most[0], most[1], most[2]).times(sign);
    }

    /** Returns whether this is also the geometry of another problem. */
    public boolean serves(Problem problem) {
        return key.equals(keyOf(problem));
    }

    /** Returns the bodies. */
    public Bodies bodies() {
        return bodies;
    }

    /** Returns the volumes. */
    public Partition partition() {
        return partition;
    }

    /** Returns the whole mesh, with its images, where the user put it. */
    public Mesh welded() {
        return welded;
    }

    /** Returns that mesh cut along its creases. Its nodes are the front nodes of {@link #faces()}. */
    public SplitMesh split() {
        return split;
    }

    /** Returns how images match real elements. */
    public Symmetry symmetry() {
        return symmetry;
    }

    /** Returns the user's coordinates of the point from which {@link #faces()} are measured. */
    public Vector3 origin() {
        return origin;
    }

    /** Returns the diagonal of the bounding box. */
    public double diameter() {
        return diameter;
    }

    /** Returns the elements from either side, measured from {@link #origin()}. */
    public Faces faces() {
        return faces;
    }

    /** Returns the repairs that the user should know of. */
    public List<String> repairs() {
        return repairs;
    }

    /** Returns the search tree of the welded mesh. */
    public ElementTree tree() {
        return tree;
    }

    /** Returns the faces that meet at a node of either side. */
    public int[] fan(int node) {
        int front = faces.front(node);
        int[] fan = Arrays.copyOfRange(fans, fanStart[front], fanStart[front + 1]);
        for (int i = 0; front != node && i < fan.length; i++) {
            fan[i] += welded.elementCount();
        }
        return fan;
    }

    /** Returns the number of faces that meet at a node of either side. */
    public int valence(int node) {
        int front = faces.front(node);
        return fanStart[front + 1] - fanStart[front];
    }

    /** Returns the user's coordinates of a node of either side. */
    public Vector3 position(int node) {
        return split.mesh().node(faces.front(node));
    }

    /** Returns the unit normal at a node of either side. */
    public Vector3 normal(int node) {
        return split.normal(faces.front(node)).times(faces.front(node) == node ? 1 : -1);
    }

    /** Returns the surface of a face. */
    public Surface surface(int face) {
        return welded.surfaces().get(welded.surfaceOf(faces.element(face)));
    }

    /** Returns whether a face is one that the user gave, and not an image. */
    public boolean isReal(int face) {
        return symmetry.planesOfElement(faces.element(face)) == 0;
    }

    /** Returns a body's real faces, on the front or the back. */
    public int[] realFaces(int body, boolean back) {
        return bodies.elements(body)
                .filter(this::isReal)
                .map(element -> back ? element + welded.elementCount() : element)
                .toArray();
    }

    /** Returns the distinct nodes of some faces. */
    public int[] nodesOf(int[] some) {
        int size = welded.nodesPerElement();
        int[] nodes = new int[some.length * size];
        Arrays.setAll(nodes, i -> faces.node(some[i / size], i % size));
        if (nodes.length > faces.mesh().nodeCount() / Long.SIZE) {
            BitSet seen = new BitSet();
            for (int node : nodes) {
                seen.set(node);
            }
            return seen.stream().toArray();
        }
        Arrays.sort(nodes);
        return IntStream.range(0, nodes.length)
                .filter(i -> i == 0 || nodes[i] != nodes[i - 1])
                .map(i -> nodes[i])
                .toArray();
    }

    /** Returns the width of the elements at a node. */
    public double spacing(int node) {
        int front = faces.front(node);
        double sum = 0;
        for (int i = fanStart[front]; i < fanStart[front + 1]; i++) {
            sum += faces.width(fans[i]);
        }
        return sum / (fanStart[front + 1] - fanStart[front]) / welded.order();
    }

    /** Returns how far a ray along a normal runs from a point of {@link #faces()} before it meets the boundary again. */
    public double thickness(Vector3 point, Vector3 normal, int face) {
        // The tree takes curved elements as facets, so the ray may first meet its own.
        double own = 1e-9 * diameter + faces.triangle(face).bulge();
        return Math.min(diameter, tree().firstHit(point.plus(origin), normal, own));
    }
}
