package org.nsbim.assembly.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Mesh;
import org.nsbim.api.Solution;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.model.Algebra;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Moments;
import org.nsbim.assembly.quadrature.Points;

/** The integrals over one surface. */
final class SurfaceTotals implements Solution.Totals {
    private final Kernel kernel;
    private final Value[] sums;
    private Value moment = Value.zero(3);
    private double area;

    private SurfaceTotals(Kernel kernel) {
        this.kernel = kernel;
        Value zero = Value.zero(kernel.value().components());
        sums = new Value[] {zero, zero};
    }

    static Map<String, Solution.Totals> of(Model model, Trace trace) {
        Geometry geometry = model.geometry();
        Mesh mesh = geometry.welded();
        SurfaceTotals[] totals = new SurfaceTotals[mesh.surfaces().size()];
        Arrays.setAll(totals, surface -> new SurfaceTotals(model.problem().kernel()));
        Moments moments = new Moments(geometry.faces());
        for (int face = 0; face < mesh.elementCount(); face++) {
            if (geometry.isReal(face)) {
                totals[mesh.surfaceOf(face)].add(
                        moments.rule(face), trace.total(face, 0), trace.total(face, 1), geometry.origin());
            }
        }
        Map<String, Solution.Totals> byName = new LinkedHashMap<>();
        for (int surface = 0; surface < totals.length; surface++) {
            if (totals[surface].area > 0) {
                byName.put(mesh.surfaces().get(surface).name(), totals[surface]);
            }
        }
        return Collections.unmodifiableMap(byName);
    }

    private void add(Points points, Value[] value, Value[] flux, Vector3 origin) {
        double[] shares = new double[value.length];
        for (int local = 0; local < value.length; local++) {
            Vector3 arm = Vector3.ZERO;
            for (int i = 0; i < points.size(); i++) {
                shares[local] += points.weights(local)[i];
                arm = arm.plus(points.pointAt(i).plus(origin).times(points.weights(local)[i]));
            }
            area += shares[local];
            if (flux[local].size() == 3) {
                Value cross = Value.of(0, -arm.z(), arm.y(), arm.z(), 0, -arm.x(), -arm.y(), arm.x(), 0);
                moment = moment.plus(Algebra.times(cross, flux[local]));
            }
        }
        sums[0] = sums[0].plus(Value.combination(shares, value));
        sums[1] = sums[1].plus(Value.combination(shares, flux));
    }

    @Override
    public double area() {
        return area;
    }

    @Override
    public Map<String, Value> integrals() {
        Map<String, Value> integrals = new LinkedHashMap<>();
        integrals.put(kernel.value().name(), sums[0]);
        integrals.put(kernel.flux().name(), sums[1]);
        return integrals;
    }

    // With n out of the domain, the flux is what the surface exerts on the medium.
    @Override
    public Optional<Value> force() {
        return Optional.of(sums[1].times(-1)).filter(force -> force.size() == 3);
    }

    @Override
    public Optional<Value> torque() {
        return force().map(force -> moment.times(-1));
    }
}
