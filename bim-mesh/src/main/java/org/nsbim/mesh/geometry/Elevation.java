package org.nsbim.mesh.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.SideBlend;
import org.nsbim.mesh.element.Spacing;
import org.nsbim.mesh.element.Triangle;

/** Builds a conforming mesh of any order on given corners, from a shape for each element. */
public final class Elevation {
    /** An element is a needle if one side is shorter than this part of the others. */
    private static final double NEEDLE = 0.25;

    private final Mesh flat;
    private final Edges edges;
    private final ReferenceElement reference;
    private final boolean ontoTrueShape;
    private final int[] elements;
    private final double[] coordinates;

    private Elevation(Mesh flat, Edges edges, int order, boolean ontoTrueShape) {
        this.flat = flat;
        this.edges = edges;
        reference = ReferenceElement.lobatto(order);
        this.ontoTrueShape = ontoTrueShape;
        int size = reference.size();
        elements = new int[size * flat.elementCount()];
        int count = flat.nodeCount();
        for (int side = 0; side < edges.sides(); side++) {
            int first = edges.first(side);
            elements[side / 3 * size + side % 3] = edges.from(side);
            for (int steps = 1; steps < order; steps++) {
                elements[slot(side, steps)] = first == side
                        ? count++
                        : elements[slot(first, edges.from(first) == edges.from(side) ? steps : order - steps)];
            }
        }
        for (int element = 0; element < flat.elementCount(); element++) {
            for (int local = 3 * order; local < size; local++) {
                elements[element * size + local] = count++;
            }
        }
        coordinates = Arrays.copyOf(flat.coordinates(), 3 * count);
    }

    /**
     * Returns the mesh of an order on the elements of one of order 1. An edge follows the shape of its first element,
     * and the inside of each element bends with its edges.
     *
     * @param ontoTrueShape whether new nodes go onto the true curves and surfaces
     */
    public static Mesh of(
            Mesh flat, Edges edges, int order, IntFunction<Parametrisation> shapes, boolean ontoTrueShape) {
        Elevation elevation = new Elevation(flat, edges, order, ontoTrueShape);
        for (int element = 0; element < flat.elementCount(); element++) {
            elevation.placeEdges(element, shapes.apply(element));
        }
        for (int element = 0; order > 2 && element < flat.elementCount(); element++) {
            elevation.placeInside(element, shapes.apply(element));
        }
        return Spacing.toEven(
                Mesh.of(order, elevation.coordinates, elevation.elements, flat.surfaceIndices(), flat.surfaces()));
    }

    /** Returns the mesh of order 1 on the corners of a mesh. */
    public static Mesh corners(Mesh mesh) {
        int[] corners = Edges.triples(mesh, 0);
        BitSet used = new BitSet();
        Arrays.stream(corners).forEach(used::set);
        double[] from = mesh.coordinates();
        double[] coordinates = new double[3 * used.cardinality()];
        int[] renumbered = new int[mesh.nodeCount()];
        for (int node = used.nextSetBit(0), count = 0; node >= 0; node = used.nextSetBit(node + 1)) {
            System.arraycopy(from, 3 * node, coordinates, 3 * count, 3);
            renumbered[node] = count++;
        }
        Arrays.setAll(corners, side -> renumbered[corners[side]]);
        return Mesh.of(1, coordinates, corners, mesh.surfaceIndices(), mesh.surfaces());
    }

    /** Returns the shape that an element of a mesh has. */
    public static Parametrisation shapeOf(Mesh mesh, int element) {
        if (mesh.order() > 2) {
            return Triangle.of(mesh, element, 1)::point;
        }
        // Sums of the nodes give an edge the same bits from either side.
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        return (xi, eta) -> {
            double[] weights = reference.values(xi, eta);
            Vector3 sum = Vector3.ZERO;
            for (int local = 0; local < weights.length; local++) {
                sum = sum.plus(mesh.node(mesh.nodeOf(element, local)).times(weights[local]));
            }
            return sum;
        };
    }

    private int slot(int side, int steps) {
        return side / 3 * reference.size() + reference.onEdge(side % 3, steps);
    }

    private Vector3 get(int slot) {
        int at = 3 * elements[slot];
        return new Vector3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
    }

    private void set(int slot, Vector3 point) {
        for (int axis = 0; axis < 3; axis++) {
            coordinates[3 * elements[slot] + axis] = point.get(axis);
        }
    }

    private void placeEdges(int element, Parametrisation shape) {
        for (int side = 3 * element; side < 3 * element + 3; side++) {
            int edge = side % 3;
            if (edges.first(side) == side && reference.order() > 1) {
                UnaryOperator<Vector3> onto = ontoTrueShape
                        ? TrueShape.ofEdge(
                                flat,
                                edges,
                                side,
                                () -> shape.at(
                                        ReferenceElement.xiAlong(edge, 0.5), ReferenceElement.etaAlong(edge, 0.5)))
                        : UnaryOperator.identity();
                for (int steps = 1; steps < reference.order(); steps++) {
                    int local = reference.onEdge(edge, steps);
                    set(slot(side, steps), onto.apply(shape.at(reference.xi(local), reference.eta(local))));
                }
            }
        }
    }

    /** Returns the blend of the gaps between an element's edges and its true surface. */
    private Parametrisation gaps(int element, UnaryOperator<Vector3> onto) {
        Vector3[] gaps = new Vector3[3 * reference.order()];
        Arrays.setAll(gaps, local -> {
            Vector3 node = get(element * reference.size() + local);
            return node.minus(onto.apply(node));
        });
        return SideBlend.of(IntStream.range(0, 3)
                .<DoubleFunction<Vector3>>mapToObj(edge -> t -> alongEdge(edge, t, gaps))
                .toList())::at;
    }

    private void placeInside(int element, Parametrisation shape) {
        int order = reference.order();
        Vector3[] shifts = new Vector3[3 * order];
        Arrays.setAll(
                shifts,
                local -> get(element * reference.size() + local)
                        .minus(shape.at(reference.xi(local), reference.eta(local))));
        Surface surface = flat.surfaces().get(flat.surfaceOf(element));
        UnaryOperator<Vector3> onto = ontoTrueShape ? TrueShape.of(surface) : UnaryOperator.identity();
        Parametrisation gaps =
                ontoTrueShape && TrueShape.isCadFace(surface) ? gaps(element, onto) : (xi, eta) -> Vector3.ZERO;
        Parametrisation exact = (xi, eta) -> {
            Vector3 point = shape.at(xi, eta);
            for (int edge = 0; edge < 3; edge++) {
                int own = edge;
                point = point.plus(ReferenceElement.blend(edge, xi, eta, t -> alongEdge(own, t, shifts)));
            }
            return onto.apply(point).plus(gaps.at(xi, eta));
        };
        int apex = apexOfNeedle(element);
        for (int local = 3 * order; local < reference.size(); local++) {
            Vector3 point = exact.at(reference.xi(local), reference.eta(local));
            set(
                    element * reference.size() + local,
                    apex < 0 ? point : point.plus(missOfLongEdges(element, apex, local, exact)));
        }
    }

    /** Returns the corner opposite a very short side, or −1. */
    private int apexOfNeedle(int element) {
        Element corners = Element.of(flat, element);
        return IntStream.range(0, 3)
                .filter(corner -> corners.chord(corner + 1).norm()
                        < NEEDLE * corners.chord(corner).norm())
                .findFirst()
                .orElse(-1);
    }

    /**
     * Returns how far a needle's long edges miss the true shape beside an inner node. That may be more than its width, so
     * the node must miss alike, or the needle would fold.
     */
    private Vector3 missOfLongEdges(int element, int apex, int local, Parametrisation exact) {
        double[] weights = {1 - reference.xi(local) - reference.eta(local), reference.xi(local), reference.eta(local)};
        Vector3 miss = Vector3.ZERO;
        for (int edge : new int[] {apex, (apex + 2) % 3}) {
            double t = edge == apex ? 1 - weights[apex] : weights[apex];
            double xi = ReferenceElement.xiAlong(edge, t);
            double eta = ReferenceElement.etaAlong(edge, t);
            double[] shapes = reference.values(xi, eta);
            Vector3 onShape = exact.at(xi, eta);
            double share = weights[edge == apex ? (apex + 1) % 3 : edge] / (1 - weights[apex]);
            for (int node = 0; node < 3 * reference.order(); node++) {
                if (reference.isOnEdge(node, edge)) {
                    miss = miss.plus(get(element * reference.size() + node)
                            .minus(onShape)
                            .times(share * shapes[node]));
                }
            }
        }
        return miss;
    }

    /** Lagrange's polynomial through the shifts of an edge's inner nodes, which vanishes at its ends. */
    private Vector3 alongEdge(int edge, double t, Vector3[] shifts) {
        Vector3 sum = Vector3.ZERO;
        for (int steps = 0; steps <= reference.order(); steps++) {
            double own = reference.xi(reference.onEdge(0, steps));
            double weight = 1;
            for (int other = 0; other <= reference.order(); other++) {
                double place = reference.xi(reference.onEdge(0, other));
                weight *= other == steps ? 1 : (t - place) / (own - place);
            }
            sum = sum.plus(shifts[reference.onEdge(edge, steps)].times(weight));
        }
        return sum;
    }

    /** Splits element e into the elements 4e to 4e + 3, of some order. */
    public static Mesh quarter(Mesh mesh, int order, boolean ontoTrueShape) {
        Mesh parent = mesh;
        if (mesh.order() != 2) {
            Mesh flat = mesh.order() == 1 ? mesh : corners(mesh);
            parent = of(flat, Edges.of(flat), 2, element -> shapeOf(mesh, element), ontoTrueShape);
        }
        int[] corners = new int[12 * mesh.elementCount()];
        for (int side = 0; side < corners.length; side++) {
            corners[side] = parent.nodeOf(side / 12, Element.quarterNode(side / 3 % 4, side % 3));
        }
        int[] surfaceOf = new int[4 * mesh.elementCount()];
        Arrays.setAll(surfaceOf, element -> mesh.surfaceOf(element / 4));
        Mesh flat = Mesh.of(1, parent.coordinates(), corners, surfaceOf, mesh.surfaces());
        return order == 1
                ? flat
                : of(flat, Edges.of(flat), order, element -> quarterOf(mesh, flat, element), ontoTrueShape);
    }

    /** The quarter's corners may have moved onto the true shape, and it moves with them. */
    private static Parametrisation quarterOf(Mesh mesh, Mesh flat, int element) {
        Parametrisation whole = shapeOf(mesh, element / 4);
        Parametrisation part = (xi, eta) -> {
            Vector3 place = inWhole(element % 4, xi, eta);
            return whole.at(place.x(), place.y());
        };
        Element moves = Element.flat(
                flat.node(flat.nodeOf(element, 0)).minus(part.at(0, 0)),
                flat.node(flat.nodeOf(element, 1)).minus(part.at(1, 0)),
                flat.node(flat.nodeOf(element, 2)).minus(part.at(0, 1)));
        return (xi, eta) -> part.at(xi, eta).plus(moves.point(xi, eta));
    }

    /** Returns (ξ, η, 0) in an element for a point of one of its quarters. */
    public static Vector3 inWhole(int quarter, double xi, double eta) {
        return Element.flat(Vector3.ZERO, Vector3.axis(0), Vector3.axis(1))
                .quarter(quarter)
                .point(xi, eta);
    }
}
