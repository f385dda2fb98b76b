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
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.support.Workers;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.mesh.adapt.Sharpness;

/** The user's own integrals of one solution. They count the images in each mirror that counts the whole model. */
final class Integrals {

    private final Solved solved;
    private final Model model;
    private final Geometry geometry;
    private final Supplier<NodalStates> states;
    private final Derived derived;
    private final Function<Integer, Value[]> fluxes;
    private final Function<String, FaceIntegrals.Sum> sums = new Memo<>(name -> sum(name, FaceIntegrals.Rule.FINE));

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
                .mapToObj(face -> at(name, face, geometry.faces().get(face).middle(), level -> {}, 1))
                .toList();
        Quantity shape = new Quantity(
                "integral", samples.get(0).size(), !samples.stream().allMatch(Value::isReal));
        Supplier<Double> ofRule = Memo.of(() -> sum(name, FaceIntegrals.Rule.COARSE)
                        .total()
                        .minus(sums.apply(name).total())
                        .norm()
                + missedAtEdges(name));
        return new Reading(
                AnswerPath.of(shape.components(), "results", name),
                true,
                other -> Field.of(
                        shape, 1, any -> other.integrals().sums.apply(name).total()),
                any -> new Reading.Entry(
                        Reading.Kind.PLAIN,
                        sums.apply(name).magnitude(),
                        () -> sums.apply(name).magnitude(),
                        () -> IntStream.of(faces)
                                .mapToObj(face -> geometry.faces().centre(face).plus(geometry.origin()))
                                .toList(),
                        () -> solved.leastError(0),
                        ofRule::get));
    }

    private FaceIntegrals.Sum sum(String name, FaceIntegrals.Rule rule) {
        FaceIntegrals.Sum sum = sum(faces(name), (face, place, levels) -> at(name, face, place, levels, 1), rule);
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
        FaceIntegrals.Integrand second = (face, place, levels) -> at(name, face, place, levels, 1)
                .plus(at(name, face, place, level -> {}, 0))
                .minus(at(name, face, place, level -> {}, 0.5).times(2));
        return 2 * sum(faces, second, FaceIntegrals.Rule.COARSE).total().norm();
    }

    private boolean hasSingularSide(int face) {
        return Stream.of(new Vector3(0.5, 0, 0), new Vector3(0, 0.5, 0), new Vector3(0.5, 0.5, 0))
                .anyMatch(middle ->
                        solved.singularities().nearness(geometry, face, middle.x(), middle.y(), Sharpness.SINGULAR)
                                == 1);
    }

    /** Returns the sum of the integrand at a place and at its counted images, with some part of each field's variation over the face. */
    private Value at(String name, int face, Vector3 place, DoubleConsumer levels, double variation) {
        try {
            return geometry.topology()
                    .symmetry()
                    .counted()
                    .mapToObj(
                            planes -> integral(name).integrand().at(new Place(face, place, planes, levels, variation)))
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
        private final double variation;
        private final Symmetry symmetry = geometry.topology().symmetry();
        private @Nullable LocalState state;

        Place(int face, Vector3 place, int planes, DoubleConsumer levels, double variation) {
            this.variation = variation;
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
            Value own = whole(quantity);
            return variation == 1
                    ? own
                    : own.times(variation)
                            .plus(new Place(face, shape.middle(), planes, levels, 1)
                                    .whole(quantity)
                                    .times(1 - variation));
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
