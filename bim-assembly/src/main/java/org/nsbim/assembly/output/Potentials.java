package org.nsbim.assembly.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.hmatrix.KnownIntegrals;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.SourceDerivative;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Workers;

/** The state that a solved boundary gives at points of one region. */
final class Potentials {
    private final Quantity quantity;
    private final double[] values;

    /** The derivative along each axis; none if they are not wanted. */
    private final double[][] slopes;

    private final Optional<double[]> pressures;

    /** Integrates. Without derivatives, those are zero. */
    Potentials(
            Model model,
            Region region,
            Densities known,
            List<Target> targets,
            boolean withDerivatives,
            Workers workers) {
        quantity = model.quantity();
        KnownIntegrals integrals = new KnownIntegrals(model, region, known, targets, withDerivatives, workers);
        Green green =
                new Green(region.green().function(), region.green().rules().forDerivatives());
        values = integrals.integrate("probing", green)[0];
        slopes = IntStream.range(0, withDerivatives ? 3 : 0)
                .mapToObj(axis -> integrals
                        .integrate(
                                "probing along " + "xyz".charAt(axis),
                                SourceDerivative.of(model.quantity(), green, axis))[0])
                .toArray(double[][]::new);
        pressures = region.medium()
                .volumeSource()
                .filter(source -> withDerivatives)
                .map(source -> integrals.integrate("probing the pressure", green.with(source))[0]);
    }

    LocalState at(int target) {
        int size = quantity.components();
        return new LocalState(
                Algebra.of(size, k -> entry(values, target, k)),
                Algebra.of(3 * size, i -> slopes.length == 0 ? Complex.ZERO : entry(slopes[i % 3], target, i / 3)),
                pressures.map(each -> entry(each, target, 0)).orElse(Complex.ZERO));
    }

    /** Returns a component of ∫ (Uᵀ q − Tᵀ u) dS. */
    private Complex entry(double[] integrals, int target, int component) {
        int at = target * quantity.components() + component;
        return quantity.isComplex()
                ? new Complex(-integrals[2 * at], -integrals[2 * at + 1])
                : Complex.of(-integrals[at]);
    }
}
