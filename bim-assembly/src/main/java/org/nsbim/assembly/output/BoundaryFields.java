package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.Spacing;
import org.nsbim.mesh.element.Surfaces;

/** The fields of a solution at the nodes of the shown faces. They are found at the Lobatto nodes, and given at the mesh's own. */
final class BoundaryFields implements SurfaceSamples {

    private final int[] nodes;
    private final Mesh mesh;
    private final Vector3[] normals;
    private final int[] surfaces;
    private final List<Field> fields = new ArrayList<>();

    BoundaryFields(Model model, Trace trace, NodalStates states) {
        Geometry geometry = model.geometry();
        int[] faces = geometry.topology().shown();
        nodes = geometry.topology().nodesOf(faces);
        mesh = Surfaces.byName(meshOf(geometry, faces, nodes));
        normals = Stream.of(sample(node -> Value.of(geometry.normal(node))))
                .map(normal -> normal.vector().unit())
                .toArray(Vector3[]::new);
        surfaces = new int[mesh.nodeCount()];
        Region[] regions = new Region[mesh.nodeCount()];

        for (int cell = 0; cell < mesh.elementCount(); cell++) {
            for (int local = 0; local < mesh.nodesPerElement(); local++) {
                surfaces[mesh.nodeOf(cell, local)] = mesh.surfaceOf(cell);
                regions[mesh.nodeOf(cell, local)] = model.regionOf(faces[cell]);
            }
        }
        Value[] values = sample(node -> states.at(node).value());
        fields.add(field(model.quantity(), values));
        fields.add(field(model.problem().kernel().flux(), sample(node -> trace.atNode(node, Layer.FLUX))));
        Derived derived = new Derived(model, DerivedField::onBoundary);
        if (!derived.isEmpty()) {
            // States are linear in the solution and derived fields need not be, so it is the states that are sampled.
            Value[] gradients = sample(node -> states.at(node).gradient());
            Value[] pressures = sample(node -> Value.of(states.at(node).pressure()));
            fields.addAll(derived.fields(
                    values.length, i -> regions[i], i -> new LocalState(values[i], gradients[i], pressures[i].get(0))));
        }
    }

    private Value[] sample(IntFunction<Value> atNode) {
        return Spacing.toEven(mesh, IntStream.of(nodes).mapToObj(atNode).toArray(Value[]::new));
    }

    private static Field field(Quantity quantity, Value[] values) {
        return Field.of(quantity, values.length, i -> values[i]);
    }

    /** Returns some faces as a mesh on their nodes. The back of a sheet is wound the other way. */
    private static Mesh meshOf(Geometry geometry, int[] faces, int[] nodes) {
        Topology topology = geometry.topology();
        Mesh cut = geometry.cut();
        if (topology.symmetry().mirrors().isEmpty() && faces.length == cut.elementCount()) {
            return cut;
        }
        double[] coordinates = new double[3 * nodes.length];
        Arrays.setAll(coordinates, i -> cut.node(topology.front(nodes[i / 3])).get(i % 3));
        int[] elements = IntStream.of(faces)
                .flatMap(face -> IntStream.range(0, cut.nodesPerElement())
                        .map(local -> Arrays.binarySearch(
                                nodes,
                                topology.node(
                                        face,
                                        face < cut.elementCount()
                                                ? local
                                                : topology.reference().reversed(local)))))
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

    private static IntStream realElements(Geometry geometry) {
        return IntStream.range(0, geometry.topology().elementCount()).filter(geometry.topology()::isReal);
    }

    private static int[] realNodes(Geometry geometry, Mesh whole) {
        BitSet used = new BitSet();
        realElements(geometry).forEach(element -> {
            for (int local = 0; local < whole.nodesPerElement(); local++) {
                used.set(whole.nodeOf(element, local));
            }
        });
        return used.stream().toArray();
    }

    /** Returns a mesh of the geometry without its mirror images. */
    static Mesh realPart(Geometry geometry, Mesh whole) {
        if (geometry.topology().symmetry().mirrors().isEmpty()) {
            return whole;
        }
        int[] kept = realNodes(geometry, whole);
        double[] coordinates = new double[3 * kept.length];
        Arrays.setAll(coordinates, i -> whole.node(kept[i / 3]).get(i % 3));
        int[] elements = realElements(geometry)
                .flatMap(element -> IntStream.range(0, whole.nodesPerElement())
                        .map(local -> Arrays.binarySearch(kept, whole.nodeOf(element, local))))
                .toArray();
        return Mesh.of(
                whole.order(),
                coordinates,
                elements,
                realElements(geometry).map(whole::surfaceOf).toArray(),
                whole.surfaces());
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public Vector3 normal(int index) {
        return normals[index];
    }

    @Override
    public String surface(int index) {
        return mesh.surfaces().get(surfaces[index]).name();
    }

    @Override
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }
}
