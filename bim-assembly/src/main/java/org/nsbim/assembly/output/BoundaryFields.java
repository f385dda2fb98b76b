package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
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
import org.nsbim.assembly.support.Layer;

/** The fields of a solution at the nodes of its drawing. */
final class BoundaryFields implements SurfaceSamples {
    private final Drawing drawing;
    private final Supplier<Singularities> singularities;
    private final Mesh mesh;
    private final Vector3[] normals;
    private final int[] surfaces;
    private final List<Field> fields = new ArrayList<>();

    BoundaryFields(
            Model model, Drawing drawing, Trace trace, NodalStates states, Supplier<Singularities> singularities) {
        this.singularities = singularities;
        this.drawing = drawing;
        mesh = drawing.mesh();
        normals = Stream.of(drawing.sample(
                        Layer.VALUE, node -> Value.of(model.geometry().normal(node))))
                .map(normal -> normal.vector().unit())
                .toArray(Vector3[]::new);
        surfaces = new int[mesh.nodeCount()];
        Region[] regions = new Region[mesh.nodeCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int local = 0; local < mesh.nodesPerElement(); local++) {
                surfaces[mesh.nodeOf(element, local)] = mesh.surfaceOf(element);
                regions[mesh.nodeOf(element, local)] = model.regionOf(drawing.face(element));
            }
        }
        Value[] values = drawing.sample(Layer.VALUE, node -> states.at(node).value());
        fields.add(field(model.quantity(), values));
        fields.add(field(
                model.problem().kernel().flux(), drawing.sample(Layer.FLUX, node -> trace.atNode(node, Layer.FLUX))));
        Derived derived = new Derived(model, DerivedField::onBoundary);
        if (!derived.isEmpty()) {
            // States are linear in the solution and derived fields need not be, so it is the states that are sampled.
            Value[] gradients =
                    drawing.sample(Layer.FLUX, node -> states.at(node).gradient());
            Value[] pressures =
                    drawing.sample(Layer.FLUX, node -> Value.of(states.at(node).pressure()));
            fields.addAll(derived.fields(
                    values.length, i -> regions[i], i -> new LocalState(values[i], gradients[i], pressures[i].get(0))));
        }
    }

    private static Field field(Quantity quantity, Value[] values) {
        return Field.of(quantity, values.length, i -> values[i]);
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public boolean isEdge(int element, int side) {
        return drawing.isEdge(element, side);
    }

    @Override
    public boolean hasSingularEdge() {
        return singularities.get().hasSingularEdge();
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
