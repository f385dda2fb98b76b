package org.nsbim.assembly.output;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Block;
import org.nsbim.api.kernel.Medium;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/** What the closed parts of a domain fail to conserve in one load. It is free, and a lower bound on the error. */
final class Balances {
    /** The name of the balance of a wave. */
    static final String POWER = "power";

    /** Where nothing is prescribed and the flux cancels on each surface, its magnitude is the load. */
    private static final double CANCELLED = 0.01;

    private final Solved solved;
    private final Model model;
    private final Topology topology;
    private final Trace trace;
    private final int load;

    private Balances(Solved solved, int load) {
        this.solved = solved;
        this.load = load;
        model = solved.model();
        topology = model.geometry().topology();
        trace = solved.trace(load);
    }

    /** Returns the worst imbalance of each kind, over the bounded regions that hold no background's source. */
    static Map<String, Double> of(Solved solved, int load) {
        Map<String, Double> balances = new LinkedHashMap<>();
        Model model = solved.model();
        int size = model.quantity().components();
        for (Region region : model.regions()) {
            if (!region.isBounded()
                    || model.sum().isPresent()
                    || region.nodeCount() == 0
                    || !model.load(load).backgrounds().sources(region).isEmpty()) {
                continue;
            }
            Balances own = new Balances(solved, load);
            if (region.conservesFlux()) {
                balances.merge(size == 1 ? "flux" : "force", own.ofFlux(region), Math::max);
            } else if (isLossless(region.medium(), size)
                    && region.medium().adjoint().isEmpty()
                    && region.remainder().isEmpty()
                    && !model.load(load).volumeLoads().has(region)
                    && Emitter.poles(model.load(load).sources(), region).isEmpty()) {
                balances.merge(POWER, own.ofPower(region), Math::max);
            }
            if (size == 3 && region.remainder().isEmpty() && isIncompressible(region.medium())) {
                balances.merge("mass", own.ofMass(region), Math::max);
            }
        }
        balances.values().removeIf(imbalance -> !Double.isFinite(imbalance));
        return balances;
    }

    /** A scalar wave that keeps its power falls off as 1 / r exactly. */
    private static boolean isLossless(Medium medium, int size) {
        if (size > 1 || medium.wavenumber() == 0) {
            return false;
        }
        double[] strengths = new double[2];
        for (int i = 0; i < 2; i++) {
            double r = 2 * Math.PI * (i + 1) / medium.wavenumber();
            Block value = new Block(1);
            medium.green(new Vector3(0, 0, r), Vector3.axis(2), value, new Block(1));
            strengths[i] = value.get(0, 0).abs() * r;
        }
        return Math.abs(strengths[1] / strengths[0] - 1) < 1e-9;
    }

    /** A medium keeps its volume if a pressure with no motion is a solution. */
    private static boolean isIncompressible(Medium medium) {
        return medium.nullModes().stream()
                .anyMatch(mode -> mode.flux().at(Vector3.ZERO, Vector3.axis(2)).norm() > 0);
    }

    /** Returns what passes from one patch to the others, of which each gives or takes some total. */
    private static double passing(DoubleSummaryStatistics totals) {
        return Math.min(totals.getMax(), totals.getSum() - totals.getMax());
    }

    /** Returns the net flux over the loads: what passes between surfaces, or the magnitude of what was prescribed. */
    private double ofFlux(Region region) {
        NetFlux flux = new NetFlux(model, region, load, face -> trace.onFace(face, Layer.FLUX));
        // Where there is no flux at all, as in a rigid motion, what is left is noise.
        double noise = solved.sizes(load).noise(region) * region.outline().area();
        double passing = Math.max(flux.prescribed(), passing(flux.totals()));
        boolean isLoaded = flux.prescribed() > 0
                || (passing > CANCELLED * flux.found() && flux.found() > CANCELLED * CANCELLED * noise);
        return flux.net().norm()
                / (isLoaded && !trace.isBalanced(region) ? passing : Math.max(passing, Math.max(flux.found(), noise)));
    }

    /** Returns the net flow over what passes through. A flow that only circulates has its speed in place of that. */
    private double ofMass(Region region) {
        FaceRule rule = new FaceRule(model.geometry().faces());
        Map<Integer, Value> totals = new TreeMap<>();
        double speed = 0;
        for (int face : region.faces().toArray()) {
            Points points = rule.on(face);
            Value[] values = trace.strained(face);
            for (int i = 0; i < points.size(); i++) {
                Value own = points.interpolate(i, Layer.VALUE, values).times(points.weights()[i]);
                int flush = topology.flush(face);
                Value flow = flush == 0 ? own : own.minus(topology.symmetry().image(own, flush));
                totals.merge(topology.patch(face).elements()[0], flow.dot(points.normalAt(i)), Value::plus);
                speed += flow.norm();
            }
        }
        double passing =
                passing(totals.values().stream().mapToDouble(Value::norm).summaryStatistics());
        return totals.values().stream().reduce(Value::plus).orElseThrow().norm()
                / (passing > CANCELLED * speed ? passing : speed);
    }

    /** Returns the net power over what it would be if the value and the flux were in phase. */
    private double ofPower(Region region) {
        FaceRule rule = new FaceRule(model.geometry().faces());
        double net = 0;
        double magnitude = 0;
        for (int face : region.faces().toArray()) {
            Points points = rule.on(face);
            Value[] values = trace.onFace(face, Layer.VALUE);
            Value[] fluxes = trace.onFace(face, Layer.FLUX);
            for (int i = 0; i < points.size(); i++) {
                Value value = points.interpolate(i, Layer.VALUE, values);
                Value flux = points.interpolate(i, Layer.FLUX, fluxes);
                double weight = points.weights()[i] * (topology.flush(face) == 0 ? 1 : 2);
                net += weight * (value.re(0) * flux.im(0) - value.im(0) * flux.re(0));
                magnitude += weight * value.norm() * flux.norm();
            }
        }
        return Math.abs(net) / magnitude;
    }
}
