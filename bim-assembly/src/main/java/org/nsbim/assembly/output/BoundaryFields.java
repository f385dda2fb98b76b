package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.element.Spacing;

/** The fields of a solution at the real front nodes. They are found at the Lobatto nodes, and given at the mesh's own. */
final class BoundaryFields implements SurfaceSamples {
    private final Geometry geometry;
    private final int[] nodes;
    private final Mesh mesh;
    private final Vector3[] normals;
    private final List<Field> fields = new ArrayList<>();

    BoundaryFields(Model model, Trace trace) {
        geometry = model.geometry();
        Mesh cut = geometry.cut();
        nodes = realNodes(geometry, cut);
        mesh = realPart(geometry, cut);
        normals = geometry.normalsOfCut();
        Kernel kernel = model.problem().kernel();
        IntFunction<Region> region = i -> model.regionOf(geometry.topology().fan(nodes[i])[0]);
        fields.add(field(
                kernel.value(),
                i -> trace.atNode(nodes[i], Layer.VALUE)
                        .plus(trace.frame(region.apply(i)).at(geometry.faces().position(nodes[i]), Vector3.ZERO))));
        fields.add(field(kernel.flux(), i -> trace.atNode(nodes[i], Layer.FLUX)));
        Derived derived = new Derived(model, DerivedField::onBoundary);
        if (!derived.isEmpty()) {
            LocalState[] states = new LocalState[nodes.length];
            Arrays.setAll(
                    states,
                    i -> trace.atRest(
                            WallState.atNode(geometry, region.apply(i).medium(), trace, nodes[i]),
                            region.apply(i),
                            geometry.faces().position(nodes[i])));
            fields.addAll(derived.fields(nodes.length, region, evenStates(states)));
        }
    }

    private Value[] even(IntFunction<Value> atLobatto) {
        return Spacing.toEven(
                mesh, IntStream.range(0, nodes.length).mapToObj(atLobatto).toArray(Value[]::new));
    }

    private Field field(Quantity quantity, IntFunction<Value> atLobatto) {
        Value[] values = even(atLobatto);
        return Field.of(quantity, values.length, i -> values[i]);
    }

    /** States are linear in the solution and derived fields need not be, so it is the states that are interpolated. */
    private IntFunction<@Nullable LocalState> evenStates(LocalState[] states) {
        Value[] values = even(i -> states[i].value());
        Value[] gradients = even(i -> states[i].gradient());
        Value[] pressures = even(i -> Value.of(states[i].pressure()));
        return i -> new LocalState(values[i], gradients[i], pressures[i].get(0));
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
        return normals[nodes[index]];
    }

    @Override
    public String surface(int index) {
        return geometry.topology()
                .surface(geometry.topology().fan(nodes[index])[0])
                .name();
    }

    @Override
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }
}
