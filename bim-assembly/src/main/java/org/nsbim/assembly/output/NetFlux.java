package org.nsbim.assembly.output;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.VolumeLoads;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;

/** The flux of one load out of a bounded region, with its images, and what its sources give. An exact one sums to zero. */
final class NetFlux {
    /** By the first element of each patch. */
    private final Map<Integer, Value> totals = new TreeMap<>();

    private Value net;
    private double prescribed;
    private double found;

    /** Sums the flux that is given at the nodes of each face. */
    NetFlux(Model model, Region region, int load, IntFunction<Value[]> fluxes) {
        Topology topology = model.geometry().topology();
        FaceRule rule = new FaceRule(model.geometry().faces());

        for (int face : region.faces().toArray()) {
            Points points = rule.on(face);
            Value[] nodal = fluxes.apply(face);
            Value[] atPoints = new Value[points.size()];
            double magnitude = 0;
            for (int i = 0; i < atPoints.length; i++) {
                Value own = points.interpolate(i, Layer.FLUX, nodal);
                int flush = topology.flush(face);
                atPoints[i] = flush == 0 ? own : own.plus(topology.symmetry().image(own, flush));
                magnitude += points.weights()[i] * atPoints[i].norm();
            }
            totals.merge(
                    topology.patch(face).elements()[0], Value.combination(points.weights(), atPoints), Value::plus);
            boolean isFound = model.unknowns().isUnknown(face, Layer.FLUX);
            found += isFound ? magnitude : 0;
            prescribed += isFound ? 0 : magnitude;
        }
        net = totals.values().stream().reduce(Value::plus).orElseThrow();
        for (Pole pole : Emitter.poles(model.load(load).sources(), region)) {
            if (pole.axis() == Pole.PLAIN) {
                net = net.plus(pole.strength());
                prescribed += pole.strength().norm();
            }
        }
        VolumeLoads within = model.load(load).volumeLoads();
        if (within.has(region)) {
            Value zero = Value.zero(net.size());
            net = net.plus(Functional.of(
                            model.geometry().faces(),
                            region.faces().toArray(),
                            Layer.FLUX,
                            SurfaceFunction.constant(1),
                            1)
                    .apply((face, layer) -> within.subtractFrom(
                            Collections.nCopies(topology.size(face), zero).toArray(Value[]::new), face, layer)));
            prescribed += within.magnitude(region);
        }
    }

    Value net() {
        return net;
    }

    /** Returns the magnitudes of the patches' totals. */
    DoubleSummaryStatistics totals() {
        return totals.values().stream().mapToDouble(Value::norm).summaryStatistics();
    }

    /** Returns the integral of the magnitude where the flux is prescribed, with the sources'. */
    double prescribed() {
        return prescribed;
    }

    /** Returns that integral where the solve finds the flux. */
    double found() {
        return found;
    }
}
