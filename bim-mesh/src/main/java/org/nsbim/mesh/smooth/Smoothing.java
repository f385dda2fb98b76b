package org.nsbim.mesh.smooth;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;
import org.nsbim.mesh.geometry.TrueShape;

/**
 * The smooth part that a mesh stands for, as well as can be told: the true shape where that is known, a quadric where the nodes of a patch lie on one, and else the surface through the nodes that has no kinks but its creases. A solve on it shows what the mesh's shape costs.
 */
public final class Smoothing {
    private final Mesh given;
    private final Mesh curved;
    private final @Nullable Kinks kinks;
    private final @Nullable QuadricPatches quadrics;
    private final Edges edges;

    /** Takes a welded, consistently wound mesh, which may be open at mirror planes. */
    public Smoothing(Mesh given) {
        this.given = given;
        edges = Edges.of(given);
        curved = given.surfaces().stream().anyMatch(Smoothing::isFaceted)
                ? Curving.curve(given, Smoothing::isFaceted)
                : given;
        kinks = given.surfaces().stream().anyMatch(Smoothing::mayKink) ? new Kinks(curved) : null;
        quadrics = given.surfaces().stream().allMatch(Smoothing::isKnown)
                ? null
                : new QuadricPatches(given, edges, kinks != null ? kinks.creases() : Curving.creases(given, edges));
    }

    /** Returns whether a surface tells its smooth part, which then need not be found from its nodes. */
    static boolean isKnown(Surface surface) {
        return surface.projection().isPresent() || surface.smoothPart().isPresent();
    }

    private static boolean isFaceted(Surface surface) {
        return !surface.isSmooth() && !isKnown(surface);
    }

    private static boolean mayKink(Surface surface) {
        return surface.isSmooth() && !isKnown(surface);
    }

    private Surface surface(int element) {
        return given.surfaces().get(given.surfaceOf(element));
    }

    /** Returns the shift of a side from the curved mesh, by the fraction of the way along it. */
    private DoubleFunction<Vector3> shift(int side, Parametrisation plain) {
        QuadricPatches known = quadrics;
        if (known != null && known.holdsSide(side)) {
            return t -> {
                Vector3 point = plain.at(ReferenceElement.xiAlong(side % 3, t), ReferenceElement.etaAlong(side % 3, t));
                return known.onSide(side, point).minus(point);
            };
        }
        return kinks != null && mayKink(surface(side / 3)) ? kinks.shift(side) : t -> Vector3.ZERO;
    }

    /** Returns an element with its edges shifted. */
    private Parametrisation outlined(int element) {
        Parametrisation plain = Elevation.shapeOf(curved, element);
        if (quadrics == null || isKnown(surface(element))) {
            return plain;
        }
        List<DoubleFunction<Vector3>> shifts = IntStream.range(3 * element, 3 * element + 3)
                .mapToObj(side -> shift(side, plain))
                .toList();
        return (xi, eta) -> {
            Vector3 point = plain.at(xi, eta);
            for (int edge = 0; edge < 3; edge++) {
                point = point.plus(ReferenceElement.blend(edge, xi, eta, shifts.get(edge)));
            }
            return point;
        };
    }

    private Parametrisation shape(int element) {
        Parametrisation outlined = outlined(element);
        QuadricPatches known = quadrics;
        if (known != null && !isKnown(surface(element)) && known.holds(element)) {
            return (xi, eta) -> known.onElement(element, outlined.at(xi, eta));
        }
        Vector3 bubble =
                kinks != null && mayKink(surface(element)) ? kinks.bubble(element, this::outlined) : Vector3.ZERO;
        return (xi, eta) -> outlined.at(xi, eta).plus(bubble.times(xi * eta * (1 - xi - eta)));
    }

    /** Returns it with elements of an order from 2 on, which have the given ones' numbers and corners. */
    public Mesh mesh(int order) {
        Mesh flat = Elevation.corners(curved);
        Edges joined = Edges.of(flat);
        return Retreat.fromFolds(
                ontoSmoothParts(Elevation.of(flat, joined, order, this::shape, true)),
                () -> Elevation.of(flat, joined, order, element -> Elevation.shapeOf(given, element), false));
    }

    /** Moves the nodes of the surfaces that remember their smooth parts, corners included. */
    private Mesh ontoSmoothParts(Mesh mesh) {
        double[] steps = new double[3 * mesh.nodeCount()];
        BitSet done = new BitSet();
        for (int element = 0; element < mesh.elementCount(); element++) {
            Optional<UnaryOperator<Vector3>> onto = surface(element).smoothPart();
            for (int local = 0; onto.isPresent() && local < mesh.nodesPerElement(); local++) {
                int node = mesh.nodeOf(element, local);
                if (!done.get(node)) {
                    done.set(node);
                    Vector3 step = onto.get().apply(mesh.node(node)).minus(mesh.node(node));
                    IntStream.range(0, 3).forEach(axis -> steps[3 * node + axis] = step.get(axis));
                }
            }
        }
        return shifted(mesh, steps);
    }

    /** Returns the mean step from an element to the smooth part. */
    private Vector3 gap(int element) {
        Parametrisation own = Elevation.shapeOf(given, element);
        Parametrisation smooth = shape(element);
        UnaryOperator<Vector3> truth = surface(element).smoothPart().orElseGet(() -> TrueShape.of(surface(element)));
        Vector3 sum = Vector3.ZERO;
        for (int point = 0; point < 6; point++) {
            // The Gauss rule of degree 4.
            double near = point < 3 ? 0.445948490915965 : 0.091576213509771;
            double xi = point % 3 == 1 ? 1 - 2 * near : near;
            double eta = point % 3 == 2 ? 1 - 2 * near : near;
            sum = sum.plus(truth.apply(smooth.at(xi, eta))
                    .minus(own.at(xi, eta))
                    .times(point < 3 ? 0.223381589678011 : 0.109951743655322));
        }
        return sum;
    }

    /** Returns the given mesh with its nodes moved, so that its elements lie on the smooth part on average. */
    public Mesh straddling() {
        double[] steps = new double[3 * given.nodeCount()];
        double[] areas = new double[given.nodeCount()];
        for (int element = 0; element < given.elementCount(); element++) {
            double area = Element.of(given, element).flatJacobian().norm();
            Vector3 step = gap(element).times(area);
            for (int local = 0; local < given.nodesPerElement(); local++) {
                int node = given.nodeOf(element, local);
                areas[node] += area;
                for (int axis = 0; axis < 3; axis++) {
                    steps[3 * node + axis] += step.get(axis);
                }
            }
        }
        Arrays.setAll(steps, i -> steps[i] == 0 ? 0 : steps[i] / areas[i / 3]);
        return shifted(given, steps);
    }

    /** Adds steps to the nodes of a mesh with the given one's elements. An open edge lies in a mirror plane, and stays there. */
    private Mesh shifted(Mesh mesh, double[] steps) {
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        for (int side = 0; side < edges.sides(); side++) {
            for (int axis = 0; axis < 3 && edges.isOpen(side); axis++) {
                boolean isLevel = given.node(edges.from(side)).get(axis)
                        == given.node(edges.to(side)).get(axis);
                for (int local = 0; isLevel && local < reference.size(); local++) {
                    if (reference.isOnEdge(local, side % 3)) {
                        steps[3 * mesh.nodeOf(side / 3, local) + axis] = 0;
                    }
                }
            }
        }
        double[] coordinates = mesh.coordinates();
        Arrays.setAll(coordinates, i -> coordinates[i] + steps[i]);
        return Mesh.of(mesh.order(), coordinates, mesh.elements(), mesh.surfaceIndices(), mesh.surfaces());
    }

    /** Returns the largest mean gap of an element over its width, among the surfaces that pass a test. */
    public double largestGap(Predicate<Surface> counts) {
        return IntStream.range(0, given.elementCount())
                .filter(element -> counts.test(surface(element)))
                .mapToDouble(element ->
                        gap(element).norm() / Triangle.of(given, element, 1).width())
                .max()
                .orElse(0);
    }
}
