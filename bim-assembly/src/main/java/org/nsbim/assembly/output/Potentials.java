package org.nsbim.assembly.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.hmatrix.KnownIntegrals;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.integral.PoleField;
import org.nsbim.assembly.integral.SourceDerivative;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Columns;
import org.nsbim.assembly.support.Loops;
import org.nsbim.assembly.support.SpatialOrder;
import org.nsbim.assembly.support.Workers;

/** The state that a solved boundary and the sources give at points of one region: ∫ (Uᵀ q − Tᵀ u) dS + Σ Uᵀ s. */
final class Potentials {
    /** A point is on a source within this part of the model's size, which allows for the rounding of a mirror image. */
    private static final double SAME_PLACE = 1e-13;

    private final Quantity quantity;
    private final double same;
    private final double[] values;

    /** The derivative along each axis; none if they are not wanted. */
    private final double[][] slopes;

    private final Optional<double[]> pressures;

    /** Integrates. Without derivatives, those are zero. */
    Potentials(
            Model model,
            Region region,
            Densities known,
            List<Pole> poles,
            List<Target> targets,
            boolean withDerivatives,
            Workers workers) {
        quantity = model.quantity();
        same = SAME_PLACE * model.geometry().diameter();

        values = new double[targets.size() * quantity.width()];
        slopes = new double[withDerivatives ? 3 : 0][values.length];
        pressures = region.medium()
                .volumeSource()
                .filter(source -> withDerivatives)
                .map(source -> new double[values.length]);
        for (int i = 0; i < region.greens().size(); i++) {
            Green part = region.greens().get(i);
            KnownIntegrals integrals =
                    new KnownIntegrals(model, region, part, known, targets, withDerivatives, workers);
            Green green = part.with(part.rules().forDerivatives());
            Map<Green, Map.Entry<String, double[]>> wanted =
                    new LinkedHashMap<>(Map.of(green, Map.entry("probing", values)));
            for (int axis = 0; axis < slopes.length; axis++) {
                wanted.put(
                        SourceDerivative.of(quantity, green, axis),
                        Map.entry("probing along " + "xyz".charAt(axis), slopes[axis]));
            }
            if (pressures.isPresent()) {
                wanted.put(
                        green.with(region.pressures().get(i).function()),
                        Map.entry("probing the pressure", pressures.get()));
            }
            wanted.forEach((function, into) -> {
                Columns.add(into.getValue(), -1, integrals.integrate(into.getKey(), function)[0]);
                addSources(function, poles, targets, into.getValue(), workers);
            });
        }
    }

    private void addSources(Green green, List<Pole> poles, List<Target> targets, double[] sums, Workers workers) {
        int[] starts = SpatialOrder.tiles(poles.isEmpty() ? 0 : targets.size(), LayerIntegrator.TILE);
        workers.forEach(starts.length - 1, () -> new PoleField(quantity), (field, tile) -> {
            int count = starts[tile + 1] - starts[tile];
            double[][] planes = new double[quantity.width()][count];
            field.aim(targets.subList(starts[tile], starts[tile + 1]).stream()
                    .map(green::place)
                    .toList());
            poles.forEach(pole -> field.addBesideOwn(green, pole, same, planes));
            Loops.interleave(planes, 0, count, new double[][] {sums}, starts[tile]);
        });
    }

    LocalState at(int target) {
        int size = quantity.components();
        return new LocalState(
                Algebra.of(size, k -> entry(values, target, k)),
                Algebra.of(3 * size, i -> slopes.length == 0 ? Complex.ZERO : entry(slopes[i % 3], target, i / 3)),
                pressures.map(each -> entry(each, target, 0)).orElse(Complex.ZERO));
    }

    private Complex entry(double[] integrals, int target, int component) {
        int at = target * quantity.components() + component;
        return quantity.isComplex() ? new Complex(integrals[2 * at], integrals[2 * at + 1]) : Complex.of(integrals[at]);
    }
}
