package org.nsbim.assembly.output;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/** The state of a solution at each node of the shown faces, seen from rest. Without derived fields, only its value is found. */
final class NodalStates {
    private final Model model;
    private final @Nullable LocalState[] states;

    NodalStates(Model model, Trace trace) {
        this.model = model;
        Geometry geometry = model.geometry();
        boolean hasDerived = !new Derived(model, DerivedField::onBoundary).isEmpty();
        Value flat = Value.zero(3 * model.quantity().components());
        states = new LocalState[2 * geometry.topology().nodeCount()];

        for (int node : geometry.topology().nodesOf(geometry.topology().shown())) {
            Region region = model.regionOf(geometry.topology().fan(node)[0]);
            LocalState own = hasDerived
                    ? WallState.atNode(geometry, region.medium(), trace, node)
                    : new LocalState(trace.atNode(node, Layer.VALUE), flat, Complex.ZERO);
            states[node] = trace.atRest(own, region, geometry.faces().position(node));
        }
    }

    LocalState at(int node) {
        return Objects.requireNonNull(states[node]);
    }

    /** The states at one face's nodes. */
    static final class OnFace {
        private final Face shape;
        private final Value[][] parts;

        private OnFace(Face shape, Value[][] parts) {
            this.shape = shape;
            this.parts = parts;
        }

        /** Interpolates them. Towards a singular edge, derivatives grow as the flux does. */
        LocalState at(double xi, double eta) {
            return new LocalState(
                    shape.interpolate(Layer.VALUE, parts[0], xi, eta),
                    shape.interpolate(Layer.FLUX, parts[1], xi, eta),
                    shape.interpolate(Layer.FLUX, parts[2], xi, eta).get(0));
        }
    }

    /** Returns those of a shown face. */
    OnFace on(int face) {
        Topology topology = model.geometry().topology();
        Face shape = model.geometry().faces().get(face);
        Value[][] parts = new Value[3][shape.size()];
        for (int local = 0; local < shape.size(); local++) {
            LocalState state = at(topology.node(face, local));
            parts[0][local] = state.value();
            parts[1][local] = state.gradient();
            parts[2][local] = Value.of(state.pressure());
        }
        return new OnFace(shape, parts);
    }
}
