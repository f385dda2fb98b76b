package org.nsbim.assembly.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.Settings;
import org.nsbim.api.Vector3;
import org.nsbim.api.kernel.LocalState;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.Remainder;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Target;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.element.ReferenceElement;

/**
 * Where each node's rows take the equation: at the node, or at the Gauss points of its faces with the shape function of its flux as the weight. The second is Galerkin's method with a plain outer rule. Its residual has no mean, so it puts no false
 * load on a part that would amplify one.
 */
final class Testing {
    /**
     * The factor on the equation at a dual point. Any imaginary one removes resonances. With outgoing waves exp(ikr) this
     * sign keeps the eigenvalues off the origin, and a small one keeps the accuracy of the equation on the boundary.
     */
    private static final Complex COUPLING = new Complex(0, -0.3);

    /**
     * A node on a crease moves this many times the first step along an edge towards the centre of an element, so that
     * each side has its own equation. Order 1 moves as order 2 does.
     */
    private static final double SHIFT = 0.6;

    private final Model model;
    private final Geometry geometry;
    private final Topology topology;
    private final BitSet weighted;
    private final boolean shiftsAll;
    /** The Gauss points of each face that has a weighted node. */
    private final Map<Integer, TestPoints> onFace = new HashMap<>();

    Testing(Model model, Settings.Rows kind, boolean shiftsAll) {
        this.shiftsAll = shiftsAll;
        this.model = model;
        geometry = model.geometry();
        topology = geometry.topology();
        weighted = RowChoice.weightedNodes(model, kind);
        Points points = new Points();
        for (Region region : model.regions()) {
            region.faces()
                    .filter(face -> !weighted.isEmpty() && topology.isReal(face) && topology.carries(face))
                    .forEach(face -> addGaussPoints(face, points));
        }
    }

    private void addGaussPoints(int face, Points points) {
        int[] locals = IntStream.range(0, topology.size(face))
                .filter(local -> weighted.get(topology.node(face, local)))
                .toArray();
        if (locals.length == 0) {
            return;
        }
        geometry.faces().get(face).outerRule(points);
        double[][] weights = new double[locals.length][points.size()];
        int[] rows = new int[locals.length];
        for (int i = 0; i < locals.length; i++) {
            int node = topology.node(face, locals[i]);
            double[] shape = points.shape(Layer.FLUX, locals[i]);
            // This keeps the node's rows in the unit of the value.
            double share = geometry.faces().share(node)
                    * model.sum().map(sum -> sum.front(face) + sum.back(face)).orElse(1.0);
            rows[i] = row(node);
            Arrays.setAll(weights[i], k -> points.weights()[k] * shape[k] / share);
        }
        List<Target> targets = IntStream.range(0, points.size())
                .mapToObj(k -> new Target(points.pointAt(k), face, points.xi()[k], points.eta()[k], -1))
                .toList();
        onFace.put(face, new TestPoints(targets, rows, weights, Complex.ONE));
    }

    /** Returns the first row of a real node. */
    int row(int node) {
        return model.unknowns().block(node) * model.quantity().components();
    }

    boolean isWeighted(int node) {
        return weighted.get(node);
    }

    /** Returns the Gauss points of a face, if it has a weighted node. */
    Optional<TestPoints> on(int face) {
        return Optional.ofNullable(onFace.get(face));
    }

    /** Returns the test points that are not the paper's: the Gauss points of faces, or all points if they are shifted. */
    Stream<TestPoints> insideFaces(Region region) {
        return shiftsAll
                ? region.nodes().mapToObj(node -> TestPoints.single(collocation(node), row(node), Complex.ONE))
                : region.faces().boxed().flatMap(face -> on(face).stream());
    }

    /** Returns the equations of a region's nodes, with dual points if they are wanted and a body may resonate. */
    List<Equations> equations(Region region, boolean curesResonances) {
        List<TestPoints> own = new ArrayList<>();
        region.nodes()
                .filter(node -> !weighted.get(node) && model.unknowns().hasBlock(node))
                .forEach(node -> own.add(TestPoints.single(collocation(node), row(node), Complex.ONE)));
        region.faces().forEach(face -> on(face).ifPresent(own::add));
        IntPredicate mayResonate =
                curesResonances && model.quantity().isComplex() ? mayResonate(region) : face -> false;
        List<TestPoints> all = own.stream()
                .flatMap(test -> {
                    int face = test.targets().get(0).face();
                    return mayResonate.test(face) && !topology.isFolded(face)
                            ? Stream.of(test, dual(region, test))
                            : Stream.of(test);
                })
                .toList();
        return Equations.ofParts(
                region,
                region.greens(),
                model.quantity().components(),
                all,
                Equations.Kind.BOUNDARY,
                LocalState::value,
                1);
    }

    private Target collocation(int node) {
        Faces faces = geometry.faces();
        int[] fan = topology.fan(node);
        int face = fan[0];
        for (int other : fan) {
            boolean isWider = faces.width(other) > faces.width(face) * (1 + 1e-6);
            face = topology.isReal(other) && (isWider || !topology.isReal(face)) ? other : face;
        }
        int local = topology.local(face, node);
        if (!shiftsAll && !topology.isShared(node)) {
            return Target.atNode(faces, face, local);
        }
        ReferenceElement reference = ReferenceElement.lobatto(faces.order());
        double shift = SHIFT * Math.min(0.5, reference.xi(reference.onEdge(0, 1)));
        return Target.inside(
                faces,
                face,
                (1 - shift) * reference.xi(local) + shift / 3,
                (1 - shift) * reference.eta(local) + shift / 3);
    }

    /** Returns the normal at a point of the boundary, on which its subtraction field is built. */
    Vector3 normal(Target target) {
        return target.node() >= 0
                ? geometry.normal(target.node())
                : geometry.faces().get(target.face()).normal(target.xi(), target.eta());
    }

    /**
     * Returns the faces of bodies that may resonate. By Faber and Krahn, none does below the ball of the same volume,
     * which does at kR = π. Waves along a plane resonate only in a body that crosses it, at over one radian across that.
     */
    private IntPredicate mayResonate(Region region) {
        if (region.holes()
                .mapToDouble(hole -> Math.cbrt(-3 * hole.volume() / (4 * Math.PI)))
                .anyMatch(radius -> region.medium().wavenumber() * radius > 0.7 * Math.PI)) {
            return face -> true;
        }
        double along = region.remainder().map(Remainder::wavenumber).orElse(0.0);
        BitSet faces = new BitSet();
        region.holes()
                .filter(hole ->
                        (hole.cuts() & topology.symmetry().bounding()) != 0 && along * Math.sqrt(hole.area()) > 1)
                .forEach(hole -> IntStream.of(hole.faces()).forEach(faces::set));
        return faces::get;
    }

    /** The dual-surface method: a third of a wavelength beyond the boundary, or a third of the thickness if that is less. */
    private TestPoints dual(Region region, TestPoints test) {
        double wavelength = Math.min(geometry.diameter(), 2 * Math.PI / region.wavenumber());
        List<Target> beyond = test.targets().stream()
                .map(target -> {
                    Vector3 normal = normal(target);
                    double depth = Math.min(
                                    wavelength,
                                    Math.min(
                                            geometry.meets(target.point(), normal, target.face(), wavelength),
                                            region.toImage(target.point(), normal)))
                            / 3;
                    return Target.at(target.point().plus(normal.times(depth)));
                })
                .toList();
        return new TestPoints(beyond, test.rows(), test.weights(), COUPLING);
    }
}
