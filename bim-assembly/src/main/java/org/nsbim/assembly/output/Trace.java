package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.constraints.MovingFrame;
import org.nsbim.assembly.constraints.RigidWall;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.Link;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/** The value and the flux of one solved load on the boundary. In a stiff region the value is that in its frame. */
public final class Trace {
    private final Model model;
    private final double[] x;
    private final int load;
    private final IntFunction<Value> throughInterfaces;
    private final @Nullable Value[][] solved;
    private final Supplier<Map<Contact, Value>> lacking = Memo.of(this::lacking);

    /** The unknowns are those of that load. */
    public Trace(Model model, double[] x, int load) {
        this(model, x, load, node -> Value.zero(model.quantity().components()));
    }

    /** Takes the flux at the nodes of interfaces too, for a summed model, whose unknowns leave that out. */
    public Trace(Model model, double[] x, int load, IntFunction<Value> throughInterfaces) {
        this.throughInterfaces = throughInterfaces;
        this.model = model;
        this.x = x;
        this.load = load;
        solved = new Value[2][2 * model.geometry().topology().nodeCount()];
    }

    /** Returns the part that comes from the unknowns. Threads may race here, and then store equal values. */
    private Value solved(int node, Layer layer) {
        Value sum = solved[layer.index][node];
        if (sum == null) {
            Quantity quantity = model.quantity();
            Topology topology = model.geometry().topology();
            sum = layer == Layer.FLUX
                            && model.sum().isPresent()
                            && topology.patch(topology.fan(node)[0]).isInterface()
                    ? throughInterfaces.apply(node)
                    : Value.zero(quantity.components());
            for (Link link : model.unknowns().links(node)) {
                if (link.gain(layer) != null) {
                    sum = sum.plus(Algebra.times(
                            link.gain(layer),
                            Algebra.slice(x, quantity.isComplex(), link.block() * sum.size(), sum.size())));
                }
            }
            solved[layer.index][node] = sum;
        }
        return sum;
    }

    /** Returns the first load's value or flux at a real node, for its nodal normal. */
    Value atNode(int node, Layer layer) {
        return solved(node, layer).plus(model.unknowns().nodalData(node, layer));
    }

    /** Returns the value or the flux at the nodes of a face. */
    public Value[] onFace(int face, Layer layer) {
        Value[] nodal = new Value[model.geometry().topology().size(face)];
        Arrays.setAll(nodal, local -> solved(model.geometry().topology().node(face, local), layer));
        for (FaceLoad known : model.unknowns().loads(face)) {
            Value[] data = known.data(layer);
            if (known.load() == load && data != null) {
                Arrays.setAll(nodal, local -> nodal[local].plus(data[local]));
            }
        }
        return nodal;
    }

    /** Returns the value at those nodes, less what a {@linkplain org.nsbim.api.kernel.RegionLoad#freeGradient free gradient} gives. */
    Value[] strained(int face) {
        Value[] nodal = onFace(face, Layer.VALUE);
        Geometry geometry = model.geometry();
        model.load(load)
                .volumeLoads()
                .freeGradient(model.regionOf(face))
                .ifPresent(free -> Arrays.setAll(
                        nodal,
                        local -> nodal[local].minus(free.dot(
                                geometry.faces().position(geometry.topology().node(face, local))))));
        return nodal;
    }

    /** Returns the motion of a region's frame, for points measured as the faces are. */
    private SurfaceFunction frame(Region region) {
        return frame(model, x, region);
    }

    /** Returns the same for the unknowns of any load. */
    static SurfaceFunction frame(Model model, double[] x, Region region) {
        SurfaceFunction sum =
                SurfaceFunction.constant(Value.zero(model.quantity().components()));
        for (MovingFrame frame : model.border().frames()) {
            if (frame.holds(region)) {
                SurfaceFunction outer = sum;
                SurfaceFunction own = frame.motion(x);
                sum = (point, normal) -> outer.at(point, normal).plus(own.at(point, normal));
            }
        }
        return sum;
    }

    /** A stiff part may lie within another, so each takes what those before it have added. */
    private Map<Contact, Value> lacking() {
        Map<Contact, Value> added = new LinkedHashMap<>();
        Contact.all(model)
                .forEach(contact -> added.put(contact, contact.flux(model, load, face -> balanced(face, added))));
        return added;
    }

    private Value[] balanced(int face, Map<Contact, Value> added) {
        Value[] nodal = onFace(face, Layer.FLUX);
        added.forEach((contact, flux) -> {
            if (contact.faces().get(face)) {
                Arrays.setAll(nodal, local -> nodal[local].plus(flux));
            }
        });
        return nodal;
    }

    /** Returns whether a region's flux is made to balance at a {@link Contact}. */
    boolean isBalanced(Region region) {
        return lacking.get().keySet().stream()
                .anyMatch(contact -> contact.regions().contains(region));
    }

    /** Returns the faces of the contact that a face belongs to, if it does. */
    Optional<BitSet> contact(int face) {
        return lacking.get().keySet().stream()
                .map(Contact::faces)
                .filter(faces -> faces.get(face))
                .findFirst();
    }

    /** Like {@link #onFace}, as totals take it: with the motion of its frame, and the flux that a contact lacks. */
    public Value[] total(int face, Layer layer) {
        if (layer == Layer.FLUX) {
            return balanced(face, lacking.get());
        }
        Value[] nodal = onFace(face, layer);
        if (!model.border().frames().isEmpty()) {
            Faces faces = model.geometry().faces();
            SurfaceFunction frame = frame(model.regionOf(face));
            Arrays.setAll(
                    nodal,
                    local -> nodal[local].plus(
                            frame.at(faces.position(faces.topology().node(face, local)), Vector3.ZERO)));
        }
        return nodal;
    }

    /** Returns a state in a region's frame as it is seen from rest. */
    LocalState atRest(LocalState state, Region region, Vector3 point) {
        if (model.border().frames().isEmpty()) {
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
        for (RigidWall wall : model.border().rigidWalls()) {
            Solution.Motion own = wall.motion(x);
            SurfaceFunction frame = frame(wall.region());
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
