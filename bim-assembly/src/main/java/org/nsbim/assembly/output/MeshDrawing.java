package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.support.Indices;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Spacing;
import org.nsbim.mesh.element.Surfaces;

/** The drawing of a mesh's own triangles. Fields are found at the Lobatto nodes, and given at the evenly spaced ones. */
public final class MeshDrawing implements Drawing {
    private final MeshGeometry geometry;
    private final int[] faces;
    private final int[] nodes;
    private final Mesh mesh;

    MeshDrawing(MeshGeometry geometry) {
        this.geometry = geometry;
        faces = geometry.topology().shown();
        nodes = geometry.topology().nodesOf(faces);
        mesh = Surfaces.byName(meshOfFaces());
    }

    private Mesh meshOfFaces() {
        Topology topology = geometry.topology();
        Mesh cut = geometry.cut();
        if (topology.symmetry().mirrors().isEmpty() && faces.length == cut.elementCount()) {
            return cut;
        }
        ReferenceElement reference = ReferenceElement.even(cut.order());
        double[] coordinates = new double[3 * nodes.length];
        Arrays.setAll(coordinates, i -> cut.node(topology.front(nodes[i / 3])).get(i % 3));
        int[] elements = IntStream.of(faces)
                .flatMap(face -> IntStream.range(0, cut.nodesPerElement())
                        .map(local -> Arrays.binarySearch(
                                nodes,
                                topology.node(face, face < cut.elementCount() ? local : reference.reversed(local)))))
                .toArray();
        return Mesh.of(
                cut.order(),
                coordinates,
                elements,
                IntStream.of(faces)
                        .map(face -> cut.surfaceOf(topology.element(face)))
                        .toArray(),
                cut.surfaces());
    }

    /** Returns the welded mesh of a geometry without its mirror images. */
    public static Mesh realPart(MeshGeometry geometry) {
        return geometry.topology().symmetry().mirrors().isEmpty()
                ? geometry.welded()
                : part(geometry.welded(), geometry.topology()::isReal);
    }

    /** Returns some elements of a mesh, with their nodes alone. */
    static Mesh part(Mesh whole, IntPredicate isKept) {
        int[] kept = IntStream.range(0, whole.elementCount()).filter(isKept).toArray();
        int[] elements = IntStream.of(kept)
                .flatMap(element ->
                        IntStream.range(0, whole.nodesPerElement()).map(local -> whole.nodeOf(element, local)))
                .toArray();
        int[] used = Indices.distinct(elements);
        double[] coordinates = new double[3 * used.length];
        Arrays.setAll(coordinates, i -> whole.node(used[i / 3]).get(i % 3));
        Arrays.setAll(elements, i -> Arrays.binarySearch(used, elements[i]));
        return Mesh.of(
                whole.order(),
                coordinates,
                elements,
                IntStream.of(kept).map(whole::surfaceOf).toArray(),
                whole.surfaces());
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public Mesh solved() {
        return realPart(geometry);
    }

    @Override
    public int face(int element) {
        return faces[element];
    }

    @Override
    public boolean isEdge(int element, int side) {
        int front = geometry.topology().element(faces[element]);
        return front == faces[element] && geometry.isEdge(3 * front + side);
    }

    @Override
    public Value[] sample(Layer like, IntFunction<Value> atNode) {
        return Spacing.toEven(mesh, IntStream.of(nodes).mapToObj(atNode).toArray(Value[]::new));
    }
}
