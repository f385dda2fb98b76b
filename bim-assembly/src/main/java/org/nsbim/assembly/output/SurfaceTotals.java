package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mirror;
import org.nsbim.api.Solution;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.assembly.topology.Topology;

/** The integrals over one surface. */
final class SurfaceTotals implements Solution.Totals {
    private final Kernel kernel;
    private final Value[] sums;
    private final Optional<Value> moment;
    private final double area;
    private final List<Mirror> cuts;
    private final Optional<Value> flowRate;
    private final Solution.Role role;

    private SurfaceTotals(Model model, Trace trace, int[] faces) {
        kernel = model.problem().kernel();
        Geometry geometry = model.geometry();
        Functional integral = Functional.of(geometry.faces(), faces, Layer.VALUE, SurfaceFunction.constant(1), 1);
        Value[] ones = new Value[geometry.topology().mostNodes()];
        Arrays.fill(ones, Value.of(1));
        Topology topology = geometry.topology();
        Symmetry symmetry = topology.symmetry();
        area = symmetry.copies()
                * integral.apply((face, layer) -> Arrays.copyOf(ones, topology.size(face)))
                        .scalar();
        Value flux = Functional.of(geometry.faces(), faces, Layer.FLUX, SurfaceFunction.constant(1), 1)
                .apply(trace::total);
        sums = Stream.of(integral.apply(trace::total), flux)
                .map(real -> counted(symmetry, planes -> symmetry.image(real, planes)))
                .toArray(Value[]::new);
        SurfaceFunction cross = (point, normal) -> Algebra.cross(point.plus(geometry.origin()));
        // The moment is an axial vector, so each reflection also reverses it. An image has its own origin.
        moment = Optional.of(cross)
                .filter(any -> model.regions().get(0).hasTraction())
                .map(arm -> Functional.of(geometry.faces(), faces, Layer.FLUX, arm, 1)
                        .apply(trace::total))
                .map(real -> counted(
                        symmetry,
                        planes -> symmetry.image(real, planes)
                                .times(Integer.bitCount(planes) % 2 == 0 ? 1 : -1)
                                .plus(Algebra.times(
                                        Algebra.cross(symmetry.reflect(Vector3.ZERO, planes)),
                                        symmetry.image(flux, planes)))));
        flowRate = Optional.of(kernel.value())
                .filter(value -> value.components() == 3 && value.name().equals("velocity"))
                .map(any -> Functional.of(geometry.faces(), faces, Layer.VALUE, (point, normal) -> Value.of(normal), 1)
                        .apply(trace::total))
                .map(real -> counted(symmetry, planes -> symmetry.image(real, planes)));
        role = role(model, faces);
        cuts = symmetry.parting(IntStream.of(faces)
                .map(face -> topology.bodies().cuts(topology.patch(face).body()))
                .reduce(0, (a, b) -> a | b));
    }

    private static Solution.Role role(Model model, int[] faces) {
        if (IntStream.of(faces)
                .anyMatch(face -> model.geometry().topology().patch(face).isInterface())) {
            return Solution.Role.INTERFACE;
        }
        return IntStream.of(faces)
                        .allMatch(face -> !model.unknowns().isUnknown(face, Layer.FLUX)
                                || model.border().rigidWalls().stream().anyMatch(wall -> wall.has(face)))
                ? Solution.Role.LOADED
                : Solution.Role.HELD;
    }

    private static Value counted(Symmetry symmetry, IntFunction<Value> ofCopy) {
        return symmetry.counted().mapToObj(ofCopy).reduce(Value::plus).orElseThrow();
    }

    static Map<String, Solution.Totals> of(Model model, Trace trace) {
        Map<String, Solution.Totals> byName = new LinkedHashMap<>();
        model.geometry()
                .topology()
                .realFacesBySurface()
                .forEach((name, faces) -> byName.put(name, new SurfaceTotals(model, trace, faces)));
        return Collections.unmodifiableMap(byName);
    }

    @Override
    public List<Mirror> cuts() {
        return cuts;
    }

    @Override
    public Optional<Value> flowRate() {
        return flowRate;
    }

    @Override
    public Solution.Role role() {
        return role;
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
        return moment.map(any -> sums[1].times(-1));
    }

    @Override
    public Optional<Value> torque() {
        return moment.map(sum -> sum.times(-1));
    }
}
