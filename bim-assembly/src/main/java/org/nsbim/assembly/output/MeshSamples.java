package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Field;
import org.nsbim.api.Mesh;
import org.nsbim.api.Quantity;
import org.nsbim.api.Samples;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.NodePoint;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.quadrature.TriangleRule;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/** The fields of a solution at the nodes of a caller's mesh, or their means over its elements. */
final class MeshSamples implements Samples {
    /** A point is on the boundary within this part of its element's length, and this cosine between the two normals. */
    private static final double NEAR = 0.25;

    private static final double ALIKE = 0.5;

    private final Model model;
    private final Geometry geometry;
    private final Trace trace;
    private final NodalStates states;
    private final Derived derived;
    private final List<Quantity> quantities = new ArrayList<>();
    private final Map<Integer, Value> curvatures = new HashMap<>();
    private final List<Vector3> points;
    private final double[] weights;

    /** For each point, the weighted sum of each field. */
    private final Value[] @Nullable [] sums;

    private final List<Field> fields;

    MeshSamples(Model model, Trace trace, NodalStates states, Mesh mesh, boolean isByElement) {
        this.model = model;
        this.trace = trace;
        this.states = states;
        geometry = model.geometry();
        derived = new Derived(model, DerivedField::onBoundary);
        quantities.addAll(List.of(model.quantity(), model.problem().kernel().flux()));
        quantities.addAll(derived.quantities());
        quantities.addAll(List.of(Quantity.vector("normal"), Quantity.scalar("curvature")));
        points = isByElement
                ? IntStream.range(0, mesh.elementCount())
                        .mapToObj(element -> Triangle.of(mesh, element, 1).centre())
                        .toList()
                : Vector3.listOf(mesh.coordinates());
        weights = new double[points.size()];
        sums = new Value[points.size()][];
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        TriangleRule rule = TriangleRule.ofDegree(
                2 * Math.min(Mesh.MAX_ORDER, geometry.faces().order()) + 2);
        Points gauss = new Points();
        for (int element = 0; element < mesh.elementCount(); element++) {
            Triangle triangle = Triangle.of(mesh, element, 1);
            if (triangle.flatArea() > 0 && isByElement) {
                rule.place(triangle, gauss);
                for (int k = 0; k < gauss.size(); k++) {
                    add(element, triangle, gauss.xi()[k], gauss.eta()[k], gauss.weights()[k]);
                }
            }
            for (int local = 0; triangle.flatArea() > 0 && !isByElement && local < reference.size(); local++) {
                add(
                        mesh.nodeOf(element, local),
                        triangle,
                        reference.xi(local),
                        reference.eta(local),
                        triangle.flatArea());
            }
        }
        fields = IntStream.range(0, quantities.size()).mapToObj(this::mean).toList();
    }

    private Field mean(int index) {
        Quantity quantity = quantities.get(index);
        boolean isNormal = index == quantities.size() - 2;
        return Field.of(quantity, points.size(), i -> {
            Value[] own = sums[i];
            return own == null
                    ? Derived.missing(quantity)
                    : own[index].times(1 / (isNormal ? own[index].norm() : weights[i]));
        });
    }

    /** A point just inside the triangle finds the side of a crease, and then steps back along that face. */
    private void add(int index, Triangle triangle, double xi, double eta, double weight) {
        double nudge = NodePoint.NUDGE;
        Vector3 point = triangle.point(xi, eta);
        Vector3 within = triangle.point((1 - nudge) * xi + nudge / 3, (1 - nudge) * eta + nudge / 3);
        ElementTree.Hit hit = geometry.nearest(within);
        Topology topology = geometry.topology();
        double cosine =
                geometry.faces().get(hit.element()).normal(hit.xi(), hit.eta()).dot(triangle.normal(xi, eta));
        // A point in a mirror plane belongs to the real side, whichever side its element is on.
        Vector3 image = topology.symmetry().reflect(within, topology.symmetry().planesOfElement(hit.element()));
        if (!topology.isReal(hit.element()) && image.minus(point).norm() < 10 * nudge * triangle.length()) {
            hit = geometry.nearest(image);
        }
        if (!topology.isReal(hit.element()) || hit.distance() > NEAR * triangle.length() || Math.abs(cosine) < ALIKE) {
            return;
        }
        int face =
                topology.patch(hit.element()).isTwoSided() && cosine > 0 ? topology.back(hit.element()) : hit.element();
        ElementTree.Hit foot = geometry.nearest(hit.element(), point);
        Value[] values = at(face, foot.xi(), foot.eta());
        Value[] before = sums[index];
        Arrays.setAll(values, k -> before == null ? values[k].times(weight) : before[k].plus(values[k].times(weight)));
        sums[index] = values;
        weights[index] += weight;
    }

    private Value[] at(int face, double xi, double eta) {
        Topology topology = geometry.topology();
        Face shape = geometry.faces().get(face);
        double[] shapes = shape.values(Layer.VALUE, xi, eta);
        LocalState state = states.on(face).at(xi, eta);
        Value[] normals = new Value[shapes.length];
        Value[] bends = new Value[shapes.length];
        for (int local = 0; local < shapes.length; local++) {
            int node = topology.node(face, local);
            normals[local] = Value.of(geometry.normal(node));
            bends[local] = curvatures.computeIfAbsent(
                    node, any -> Value.of(NodePoint.of(geometry, node).curvature()));
        }
        List<Value> values = new ArrayList<>(
                List.of(state.value(), shape.interpolate(Layer.FLUX, trace.onFace(face, Layer.FLUX), xi, eta)));
        values.addAll(derived.values(model.regionOf(face), state));
        values.addAll(List.of(Value.combination(shapes, normals), Value.combination(shapes, bends)));
        return values.toArray(Value[]::new);
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public Vector3 point(int index) {
        return points.get(index);
    }

    @Override
    public boolean inDomain(int index) {
        return sums[index] != null;
    }

    @Override
    public List<Field> fields() {
        return fields;
    }
}
