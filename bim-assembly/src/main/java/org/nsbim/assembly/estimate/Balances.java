package org.nsbim.assembly.estimate;

import org.nsbim.assembly.space.FaceRule;
import java.util.Map;
import java.util.LinkedHashMap;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.output.Solved;
import java.util.function.BinaryOperator;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.Medium;
import java.util.function.ToDoubleBiFunction;
import org.nsbim.api.kernel.Block;
import org.nsbim.assembly.support.Layer;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Region;
/** What the closed parts of a domain fail to conserve. It is free, and a lower bound on the error. */
final class Balances {
    private Balances() {}

    /** Returns the worst imbalance of each kind, over the bounded regions that hold no source. */
    static Map<String, Double> of(Solved solved) {
        Model model = solved.model();
        Map<String, Double> balances = new LinkedHashMap<>();
        int size = model.quantity().components();
        for (Region region : model.regions()) {
            if (!region.isBounded() || region.nodeCount() == 0 || !model.backgrounds().sources(region).isEmpty()) {
                continue;
            }
            if (region.admitsConstants(size)) {
                balances.merge(size == 1 ? "flux" : "force", imbalance(solved, region, (value, flux) -> flux, (value, flux) -> flux.norm()), Math::max);
            } else if (isLossless(region.medium(), size)) {
                balances.merge("power", imbalance(solved, region, Balances::power, (value, flux) -> value.norm() * flux.norm()), Math::max);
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

    private static Value power(Value value, Value flux) {
        return Value.of(value.re(0) * flux.im(0) - value.im(0) * flux.re(0));
    }

    private static double imbalance(Solved solved, Region region, BinaryOperator<Value> density, ToDoubleBiFunction<Value, Value> magnitude) {
        FaceRule rule = new FaceRule(solved.model().geometry().faces());
        Value sum = Value.zero(solved.model().quantity().components());
        double total = 0;
        for (int face : region.faces().toArray()) {
            Points points = rule.on(face);
            Value[] values = solved.trace(0).onFace(face, Layer.VALUE);
            Value[] fluxes = solved.trace(0).onFace(face, Layer.FLUX);
            for (int i = 0; i < points.size(); i++) {
                Value value = points.interpolate(i, values);
                Value flux = points.interpolate(i, fluxes);
                sum = sum.plus(density.apply(value, flux).times(points.weights()[i]));
                total += points.weights()[i] * magnitude.applyAsDouble(value, flux);
            }
        }
        return sum.norm() / total;
    }
}
