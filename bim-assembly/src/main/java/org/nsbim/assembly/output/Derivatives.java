package org.nsbim.assembly.output;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.adapt.Sharpness;

/** Tells which of a solution's fields are made of derivatives, and where those have no limit. */
final class Derivatives {
    /** A probe is on an edge within this part of an element's width, since a user types its place to a few digits. */
    private static final double ON_EDGE = 1e-3;

    /** A peak at least this near to an edge belongs to it. That is half of the way across an element, less a margin for rounding. */
    private static final double BESIDE_EDGE = 0.49;

    private final Geometry geometry;
    private final Solved solved;
    private final Function<String, Double> typical = new Memo<>(this::measure);
    private final Map<String, DerivedField> fields = new HashMap<>();
    private final Set<String> ofDerivatives = new HashSet<>();

    Derivatives(Solved solved) {
        this.solved = solved;
        geometry = solved.model().geometry();
        int size = solved.model().quantity().components();
        Value value = Algebra.of(size, k -> Complex.ONE);
        LocalState level = new LocalState(value, Value.zero(3 * size), Complex.ZERO);
        LocalState sloped = new LocalState(value, Algebra.of(3 * size, k -> Complex.of(1 + k * k)), Complex.ONE);
        for (DerivedField field :
                solved.problem().medium().derivedFields(solved.model().quantity())) {
            fields.put(field.quantity().name(), field);
            if (!field.formula().apply(level).equals(field.formula().apply(sloped))) {
                ofDerivatives.add(field.quantity().name());
            }
        }
    }

    /** Returns whether a field follows from the value alone, as a level in decibels does. */
    boolean restatesValue(String quantity) {
        return fields.containsKey(quantity) && !ofDerivatives.contains(quantity);
    }

    /** Returns the usual size of a derived field, or of the value. */
    double typical(String quantity) {
        return typical.apply(quantity);
    }

    private double measure(String quantity) {
        DerivedField field = fields.get(quantity);
        return field == null
                ? solved.sizes(0).overall(Layer.VALUE)
                : solved.sizes(0).typical(field);
    }

    boolean isDerivative(String quantity) {
        return ofDerivatives.contains(quantity);
    }

    /** A peak at a singular edge may show a node away from it. */
    boolean hasNoLimit(Peaks.Spot peak) {
        return kind(geometry, peak.face(), peak.xi(), peak.eta(), BESIDE_EDGE) == Reading.Kind.NO_LIMIT;
    }

    Reading.Kind kind(String quantity, Peaks.Spot peak) {
        return isDerivative(quantity)
                ? kind(geometry, peak.face(), peak.xi(), peak.eta(), BESIDE_EDGE)
                : Reading.Kind.PLAIN;
    }

    Reading.Kind kind(String quantity, Vector3 point) {
        if (!isDerivative(quantity)) {
            return Reading.Kind.PLAIN;
        }
        return Optional.of(point)
                .filter(any -> solved.singularities().hasEdges())
                .map(geometry.mesh().tree()::nearest)
                .filter(hit ->
                        hit.distance() < ON_EDGE * geometry.mesh().faces().width(hit.element()))
                .map(hit -> kind(geometry.mesh(), hit.element(), hit.xi(), hit.eta(), 1 - ON_EDGE))
                .orElse(Reading.Kind.DERIVATIVE);
    }

    private Reading.Kind kind(Geometry own, int face, double xi, double eta, double near) {
        if (solved.singularities().nearness(own, face, xi, eta, Sharpness.FAINT) >= near) {
            return Reading.Kind.NO_LIMIT;
        }
        return solved.singularities().nearness(own, face, xi, eta, Sharpness.JOINT) >= near
                ? Reading.Kind.DERIVATIVE_AT_EDGE
                : Reading.Kind.DERIVATIVE;
    }
}
