package org.nsbim.assembly.output;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.AnswerPath;
import org.nsbim.api.Complex;
import org.nsbim.api.Field;
import org.nsbim.api.InputException;
import org.nsbim.api.Integral;
import org.nsbim.api.Monitor;
import org.nsbim.api.Quantity;
import org.nsbim.api.SurfacePoint;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.DerivedField;
import org.nsbim.api.kernel.Kernel;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.IntegralChecks;
import org.nsbim.assembly.formulation.Model;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.NodePoint;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.TriangleFace;
import org.nsbim.assembly.space.FaceIntegrals;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.mesh.adapt.Sharpness;

/** The user's own integrals of one solution. They count the images in each mirror that counts the whole model. */
final class Integrals {

    /** An integral that cancels is measured against what this part of each field's usual size would add. */
    private static final double SILENT = 1e-3;

    private static final Change UNCHANGED = (place, quantity, own) -> own;

    private final Solved solved;
    private final Model model;
    private final Geometry geometry;
    private final Supplier<NodalStates> states;
    private final Derived derived;
    private final Function<Integer, Value[]> fluxes;
    private final Function<String, FaceIntegrals.Sum> sums = new Memo<>(name -> sum(name, FaceIntegrals.Rule.FINE));

    /** What an integrand sees in place of a field. */
    @FunctionalInterface
    private interface Change {
        Value of(Place place, String quantity, Value own);
    }

    Integrals(Solved solved, Supplier<NodalStates> states) {
        this.solved = solved;
        this.states = states;
        model = solved.model();
        geometry = model.geometry();
        derived = new Derived(model, DerivedField::onBoundary);
        fluxes = new Memo<>(face -> solved.trace(0).total(face, Layer.FLUX));
    }

    private Integral integral(String name) {
        return Objects.requireNonNull(model.problem().integrals().get(name));
    }

    private int[] faces(String name) {
        return IntegralChecks.faces(geometry.topology(), integral(name));
    }

    /** Returns how one is read. It is complex if its integrand is at the middle of any face. */
    Reading reading(String name) {
        if (solved.results().containsKey(name)) {
            throw new InputException("the kernel has a result called \"" + name + "\". Give the integral another name.")
                    .about("integrals", name);
        }
        int[] faces = faces(name);
        List<Value> samples = IntStream.of(faces)
                .mapToObj(face -> at(name, face, geometry.faces().get(face).middle(), level -> {}, UNCHANGED))
                .toList();
        Quantity shape = new Quantity(
                "integral", samples.get(0).size(), !samples.stream().allMatch(Value::isReal));
        Supplier<Double> ofRule = Memo.of(() -> sum(name, FaceIntegrals.Rule.COARSE)
                        .total()
                        .minus(sums.apply(name).total())
                        .norm()
                + missedAtEdges(name));
        Supplier<Double> scale = Memo.of(() -> sums.apply(name).magnitude()
                + IntStream.of(faces).mapToDouble(face -> noise(name, face)).sum());
        return new Reading(
                AnswerPath.of(shape.components(), "results", name),
                true,
                other -> Field.of(
                        shape, 1, any -> other.integrals().sums.apply(name).total()),
                any -> new Reading.Entry(
                        Reading.Kind.PLAIN,
                        scale.get(),
                        scale::get,
                        () -> IntStream.of(faces)
                                .mapToObj(face -> geometry.faces().centre(face).plus(geometry.origin()))
                                .toList(),
                        () -> solved.leastError(0),
                        ofRule::get));
    }

    /** Returns the size below which an integral over a face is noise, as that of a temperature less the ambient one may be. */
    private double noise(String name, int face) {
        Change nudged = (place, quantity, own) -> {
            double usual = quantity.equals(model.problem().kernel().flux().name())
                    ? solved.sizes(0).overall(Layer.FLUX)
                    : solved.derivatives().typical(quantity);
            return own.plus(Algebra.of(own.size(), any -> Complex.of(SILENT * usual)));
        };
        Face shape = geometry.faces().get(face);
        Value plain = at(name, face, shape.middle(), level -> {}, UNCHANGED);
        try {
            double change = at(name, face, shape.middle(), level -> {}, nudged)
                    .minus(plain)
                    .norm();
            return Double.isFinite(change) ? change * shape.area() : 0;
        } catch (InputException beyondItsRange) {
            return 0;
        }
    }

    /** Takes some part of each field's variation over its face away. */
    private Change flattened(double part) {
        return (place, quantity, own) -> own.times(1 - part)
                .plus(new Place(place.face, place.shape.middle(), place.planes, level -> {}, UNCHANGED)
                        .whole(quantity)
                        .times(part));
    }

    private FaceIntegrals.Sum sum(String name, FaceIntegrals.Rule rule) {
        FaceIntegrals.Sum sum =
                sum(faces(name), (face, place, levels) -> at(name, face, place, levels, UNCHANGED), rule);
        if (!Double.isFinite(sum.magnitude())) {
            throw new InputException("the integrand of \"" + name + "\" has no finite value on a part of its surfaces.")
                    .about("integrals", name);
        }
        return sum;
    }

    private FaceIntegrals.Sum sum(int[] faces, FaceIntegrals.Integrand integrand, FaceIntegrals.Rule rule) {
        try (Workers workers = new Workers(1, Monitor.NONE)) {
            return FaceIntegrals.of(
                    geometry, faces, integrand, rule, model.problem().settings().tolerance(), workers);
        }
    }

    /**
     * A triangle is not graded, so at a singular edge it misses about as much of the flux's variance as it holds, at any order. What the
     * integrand owes to that is twice its second difference, as the variation is taken away. A linear one has none.
     */
    private double missedAtEdges(String name) {
        int[] faces = IntStream.of(faces(name))
                .filter(face -> geometry.faces().get(face) instanceof TriangleFace && hasSingularSide(face))
                .toArray();
        if (faces.length == 0) {
            return 0;
        }
        FaceIntegrals.Integrand second = (face, place, levels) -> at(name, face, place, levels, UNCHANGED)
                .plus(at(name, face, place, level -> {}, flattened(1)))
                .minus(at(name, face, place, level -> {}, flattened(0.5)).times(2));
        return 2 * sum(faces, second, FaceIntegrals.Rule.COARSE).total().norm();
    }

    private boolean hasSingularSide(int face) {
        return Stream.of(new Vector3(0.5, 0, 0), new Vector3(0, 0.5, 0), new Vector3(0.5, 0.5, 0))
                .anyMatch(middle ->
                        solved.singularities().nearness(geometry, face, middle.x(), middle.y(), Sharpness.SINGULAR)
                                == 1);
    }

    /** Returns the sum of the integrand at a place and at its counted images, with some change to the fields. */
    private Value at(String name, int face, Vector3 place, DoubleConsumer levels, Change change) {
        try {
            return geometry.topology()
                    .symmetry()
                    .counted()
                    .mapToObj(planes -> integral(name).integrand().at(new Place(face, place, planes, levels, change)))
                    .reduce(Value::plus)
                    .orElseThrow();
        } catch (InputException mistake) {
            throw mistake.about("integrals", name);
        }
    }

    /** A place on a shown face, or its image in some planes. */
    private final class Place implements SurfacePoint {
        private final int face;
        private final Face shape;
        private final Vector3 place;
        private final int planes;
        private final DoubleConsumer levels;
        private final Change change;
        private final Symmetry symmetry = geometry.topology().symmetry();
        private @Nullable LocalState state;

        Place(int face, Vector3 place, int planes, DoubleConsumer levels, Change change) {
            this.change = change;
            this.face = face;
            this.place = place;
            this.planes = planes;
            this.levels = levels;
            shape = geometry.faces().get(face);
        }

        @Override
        public Vector3 position() {
            return symmetry.reflect(shape.point(place).plus(geometry.origin()), planes);
        }

        @Override
        public Vector3 normal() {
            return symmetry.turn(shape.normal(place.x(), place.y()), planes);
        }

        @Override
        public double curvature() {
            Value[] nodal = new Value[shape.size()];
            Arrays.setAll(
                    nodal,
                    local -> Value.of(NodePoint.of(geometry, geometry.topology().node(face, local))
                            .curvature()));
            return shape.interpolate(Layer.VALUE, nodal, place.x(), place.y()).scalar();
        }

        @Override
        public Optional<String> surface() {
            return Optional.of(geometry.topology().surface(face).name());
        }

        @Override
        public void breaksAt(double level) {
            levels.accept(level);
        }

        @Override
        public Value field(String quantity) {
            return change.of(this, quantity, whole(quantity));
        }

        private Value whole(String quantity) {
            Kernel kernel = model.problem().kernel();
            if (quantity.equals(kernel.flux().name())) {
                return symmetry.image(
                        Value.combination(shape.values(Layer.FLUX, place.x(), place.y()), fluxes.apply(face)), planes);
            }
            if (state == null) {
                state = symmetry.image(states.get().on(face).at(place.x(), place.y()), planes);
            }
            if (quantity.equals(kernel.value().name())) {
                return state.value();
            }
            return derived.field(model.regionOf(face), quantity)
                    .orElseThrow(() -> InputException.unknown(
                            "quantity",
                            quantity,
                            Stream.concat(Stream.of(kernel.value(), kernel.flux()), derived.quantities().stream())
                                    .map(Quantity::name)
                                    .toList()))
                    .formula()
                    .apply(state);
        }
    }
}
