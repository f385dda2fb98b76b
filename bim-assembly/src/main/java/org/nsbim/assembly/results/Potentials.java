package org.nsbim.assembly.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Quantity;
import org.nsbim.api.Value;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.integral.Densities;
import org.nsbim.assembly.integral.Green;
import org.nsbim.assembly.integral.LayerIntegrator;
import org.nsbim.assembly.integral.SourceDerivative;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.model.Algebra;
import org.nsbim.assembly.model.Model;
import org.nsbim.assembly.model.Region;

/** The state that a solved boundary gives at points of one region. An instance is one thread's scratch space. */
final class Potentials {
    private final Quantity quantity;
    private final LayerIntegrator integrator;
    private final SourceDerivative derivative;
    private final Densities densities;

    Potentials(Model model, Densities densities) {
        quantity = model.quantity();
        this.densities = densities;
        integrator = new LayerIntegrator(model.geometry().faces(), quantity);
        derivative = new SourceDerivative(quantity);
    }

    /** Returns the states at a tile of targets, from some of a region's faces. Without derivatives, those are zero. */
    LocalState[] at(Region region, List<Target> targets, int[] faces, boolean withDerivatives) {
        int size = quantity.components();
        Green green =
                new Green(region.green().function(), region.green().rules().forDerivatives());
        Value[] values = integrate(green, targets, faces);
        Value[][] slopes = new Value[3][];
        for (int axis = 0; withDerivatives && axis < 3; axis++) {
            slopes[axis] = integrate(derivative.of(green, axis), targets, faces);
        }
        Optional<Value[]> pressures = region.medium()
                .volumeSource()
                .filter(source -> withDerivatives)
                .map(source -> integrate(green.with(source), targets, faces));
        return IntStream.range(0, values.length)
                .mapToObj(j -> new LocalState(
                        values[j],
                        withDerivatives ? Algebra.of(3 * size, i -> slopes[i % 3][j].get(i / 3)) : Value.zero(3 * size),
                        pressures.map(each -> each[j].get(0)).orElse(Complex.ZERO)))
                .toArray(LocalState[]::new);
    }

    /** Returns ∫ (Uᵀ q − Tᵀ u) dS. */
    private Value[] integrate(Green green, List<Target> targets, int[] faces) {
        Value[] values = new Value[targets.size()];
        Arrays.fill(values, Value.zero(quantity.components()));
        integrator.integrate(
                green,
                targets,
                faces,
                densities,
                (column, planes) -> {},
                (load, planes) -> Arrays.setAll(
                        values,
                        j -> Algebra.of(
                                quantity.components(),
                                k -> quantity.isComplex()
                                        ? new Complex(-planes[2 * k][j], -planes[2 * k + 1][j])
                                        : Complex.of(-planes[k][j]))));
        return values;
    }
}
