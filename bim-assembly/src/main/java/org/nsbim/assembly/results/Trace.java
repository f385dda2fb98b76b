package org.nsbim.assembly.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.integral.FaceLoad;
import org.nsbim.assembly.integral.Faces;
import org.nsbim.assembly.integral.Link;
import org.nsbim.assembly.model.Algebra;
import org.nsbim.assembly.model.Frame;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;
import org.nsbim.assembly.model.RigidWall;

/** The value and the flux of one solved load on the boundary. In a stiff region the value is that in its frame. */
public final class Trace {
    private final Model model;
    private final double[] x;
    private final int load;
    private final @Nullable Value[][] solved;

    /** The unknowns are those of that load. */
    public Trace(Model model, double[] x, int load) {
        this.model = model;
        this.x = x;
        this.load = load;
        solved = new Value[2][2 * model.geometry().faces().mesh().nodeCount()];
    }

    /** Returns the part that comes from the unknowns. Threads may race here, and then store equal values. */
    private Value solved(int node, int layer) {
        Value sum = solved[layer][node];
        if (sum == null) {
            Quantity quantity = model.quantity();
            sum = Value.zero(quantity.components());
            for (Link link : model.unknowns().links(node)) {
                if (link.gain(layer) != null) {
                    sum = sum.plus(Algebra.times(
                            link.gain(layer),
                            Algebra.slice(x, quantity.isComplex(), link.block() * sum.size(), sum.size())));
                }
            }
            solved[layer][node] = sum;
        }
        return sum;
    }

    /** Returns the first load's value (layer 0) or flux (layer 1) at a real node, for its nodal normal. */
    Value atNode(int node, int layer) {
        return solved(node, layer).plus(model.unknowns().nodalData(node, layer));
    }

    /** Returns the value (layer 0) or the flux (layer 1) at the nodes of a face. */
    public Value[] onFace(int face, int layer) {
        Value[] nodal = new Value[model.geometry().welded().nodesPerElement()];
        Arrays.setAll(nodal, local -> solved(model.geometry().faces().node(face, local), layer));
        for (FaceLoad known : model.unknowns().loads(face)) {
            Value[] data = known.data(layer);
            if (known.load() == load && data != null) {
                Arrays.setAll(nodal, local -> nodal[local].plus(data[local]));
            }
        }
        return nodal;
    }

    /** Returns the motion of a region's frame, for points measured as the faces are. */
    SurfaceFunction frame(Region region) {
        SurfaceFunction sum =
                SurfaceFunction.constant(Value.zero(model.quantity().components()));
        for (Frame frame : model.frames()) {
            if (frame.holds(region)) {
                SurfaceFunction outer = sum;
                SurfaceFunction own = frame.motion(x);
                sum = (point, normal) -> outer.at(point, normal).plus(own.at(point, normal));
            }
        }
        return sum;
    }

    /** Like {@link #onFace}, for a front face and with the motion of its frame. */
    public Value[] total(int face, int layer) {
        Value[] nodal = onFace(face, layer);
        if (layer == 0 && !model.frames().isEmpty()) {
            Faces faces = model.geometry().faces();
            SurfaceFunction frame =
                    frame(model.regionOf(model.geometry().bodies().of(face)));
            Arrays.setAll(
                    nodal, local -> nodal[local].plus(frame.at(faces.position(faces.node(face, local)), Vector3.ZERO)));
        }
        return nodal;
    }

    /** Returns a state in a region's frame as it is seen from rest. */
    LocalState atRest(LocalState state, Region region, Vector3 point) {
        if (model.frames().isEmpty()) {
            return state;
        }
        SurfaceFunction frame = frame(region);
        return state.plus(new LocalState(
                frame.at(point, Vector3.ZERO),
                Algebra.gradient(frame, model.geometry().diameter()),
                Complex.ZERO));
    }

    /** Returns how each rigid wall moves. */
    Map<String, Solution.Motion> motions() {
        Map<String, Solution.Motion> motions = new LinkedHashMap<>();
        for (RigidWall wall : model.rigidWalls()) {
            Solution.Motion own = wall.motion(x);
            SurfaceFunction frame = frame(model.regionOf(wall.body()));
            motions.put(
                    motions.containsKey(wall.name()) ? wall.name() + "." + (motions.size() + 1) : wall.name(),
                    new Solution.Motion(
                            own.translation().plus(frame.at(wall.centre(), Vector3.ZERO)),
                            own.rotation()
                                    .map(spin -> spin.plus(Algebra.rotation(Algebra.gradient(
                                            frame, model.geometry().diameter()))))));
        }
        return Collections.unmodifiableMap(motions);
    }
}
