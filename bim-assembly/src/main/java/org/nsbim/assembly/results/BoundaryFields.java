package org.nsbim.assembly.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.SurfaceSamples;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;

/** The fields of a solution at the real front nodes. */
final class BoundaryFields implements SurfaceSamples {
    private final Geometry geometry;
    private final int[] nodes;
    private final Mesh mesh;
    private final List<Field> fields = new ArrayList<>();

    BoundaryFields(Model model, Trace trace) {
        geometry = model.geometry();
        nodes = realNodes(geometry, geometry.split().mesh());
        mesh = realPart(geometry, geometry.split().mesh());
        Kernel kernel = model.problem().kernel();
        IntFunction<Region> region = i -> model.regionOf(geometry.bodies().of(geometry.fan(nodes[i])[0]));
        fields.add(Field.of(
                kernel.value(),
                nodes.length,
                i -> trace.atNode(nodes[i], 0)
                        .plus(trace.frame(region.apply(i)).at(geometry.faces().position(nodes[i]), Vector3.ZERO))));
        fields.add(Field.of(kernel.flux(), nodes.length, i -> trace.atNode(nodes[i], 1)));
        Derived derived = new Derived(model, DerivedField::onBoundary);
        if (!derived.isEmpty()) {
            LocalState[] states = new LocalState[nodes.length];
            Arrays.setAll(
                    states,
                    i -> trace.atRest(
                            WallState.atNode(geometry, region.apply(i).medium(), trace, nodes[i]),
                            region.apply(i),
                            geometry.faces().position(nodes[i])));
            fields.addAll(derived.fields(nodes.length, region, i -> states[i]));
        }
    }

    private static IntStream realElements(Geometry geometry) {
        return IntStream.range(0, geometry.welded().elementCount()).filter(geometry::isReal);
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
        if (geometry.symmetry().mirrors().isEmpty()) {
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
        return geometry.normal(nodes[index]);
    }

    @Override
    public String surface(int index) {
        return geometry.surface(geometry.fan(nodes[index])[0]).name();
    }

    @Override
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }
}
