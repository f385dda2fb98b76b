package org.nsbim.mesh.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;

/** The conforming mesh on some cells. */
final class Triangulation {
    private final Nodes nodes;
    private final IntStream.Builder elementNodes = IntStream.builder();
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Elevation.Shape> shapes = new ArrayList<>();
    private final Mesh mesh;

    /**
     * Where an element comes from.
     *
     * @param cell the index of its cell
     * @param sides for each of its edges, the side of the cell that holds it as a bit; no bit for a diagonal
     * @param halved the sides of the cell that two elements share, as bits
     */
    record Piece(int cell, List<Integer> sides, int halved) {}

    /** A point of a cell's outline, with the sides that it lies on as bits. */
    private record Vertex(Place place, int sides) {
        Vertex at(double u, double v) {
            return new Vertex(new Place(place.node(), u, v), sides);
        }
    }

    Triangulation(List<Cell> cells, Nodes corners, List<Surface> surfaces) {
        nodes = new Nodes(corners, Marking.EVEN);
        for (int index = 0; index < cells.size(); index++) {
            cut(index, cells.get(index), corners);
        }
        int[] elements = elementNodes.build().toArray();
        int[] used = IntStream.of(elements).sorted().distinct().toArray();
        double[] coordinates = new double[3 * used.length];
        Arrays.setAll(coordinates, i -> nodes.position(used[i / 3]).get(i % 3));
        Arrays.setAll(elements, i -> Arrays.binarySearch(used, elements[i]));
        int[] surfaceOf = pieces.stream()
                .mapToInt(piece -> cells.get(piece.cell).chart().surface())
                .toArray();
        mesh = Mesh.of(2, coordinates, elements, surfaceOf, surfaces);
    }

    Mesh mesh() {
        return mesh;
    }

    Mesh mesh(int order) {
        Mesh flat = Elevation.corners(mesh);
        return order == 1 ? flat : order == 2 ? mesh : Elevation.of(flat, Edges.of(flat), order, shapes::get, false);
    }

    Piece piece(int element) {
        return pieces.get(element);
    }

    /** Cuts off the corner with the shortest diagonal, until one triangle is left. */
    private void cut(int index, Cell cell, Nodes corners) {
        List<Vertex> outline = new ArrayList<>();
        int halved = 0;
        for (int side = 0; side < cell.sides(); side++) {
            outline.add(new Vertex(cell.corner(side), 1 << side | 1 << (side + cell.sides() - 1) % cell.sides()));
            for (Place place : corners.between(cell.corner(side), cell.corner(side + 1))) {
                outline.add(new Vertex(place, 1 << side));
                halved |= 1 << side;
            }
        }
        while (outline.size() >= 3) {
            int count = outline.size();
            int ear = 0;
            double shortest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < count; k++) {
                Vertex before = outline.get((k + count - 1) % count);
                Vertex after = outline.get((k + 1) % count);
                double length = nodes.distance(before.place, after.place);
                // Equal diagonals are chosen by their order, not by rounding.
                if ((before.sides & after.sides) == 0 && length < shortest * (1 - 1e-9)) {
                    shortest = length;
                    ear = k;
                }
            }
            add(
                    index,
                    cell.chart(),
                    halved,
                    outline.get((ear + count - 1) % count),
                    outline.get(ear),
                    outline.get((ear + 1) % count));
            outline.remove(ear);
        }
    }

    private void add(int cell, Chart chart, int halved, Vertex a, Vertex b, Vertex c) {
        if (chart.isFlat()) {
            // The lines of a trapezium's chart are not all straight, and elements with no bend cost a solve less.
            Element flat = Element.flat(
                    nodes.position(a.place.node()), nodes.position(b.place.node()), nodes.position(c.place.node()));
            Chart own = new Chart(chart.surface(), chart.sides(), flat::point, false, chart.touchesEdge());
            add(cell, own, halved, a.at(0, 0), b.at(1, 0), c.at(0, 1));
            return;
        }
        Stream.of(
                        a.place,
                        b.place,
                        c.place,
                        nodes.cut(chart, a.place, b.place, 0.5),
                        nodes.cut(chart, b.place, c.place, 0.5),
                        nodes.cut(chart, c.place, a.place, 0.5))
                .forEach(place -> elementNodes.add(place.node()));
        Place from = a.place;
        shapes.add((xi, eta) -> chart.point(
                from.u() + xi * (b.place.u() - from.u()) + eta * (c.place.u() - from.u()),
                from.v() + xi * (b.place.v() - from.v()) + eta * (c.place.v() - from.v())));
        pieces.add(new Piece(cell, List.of(a.sides & b.sides, b.sides & c.sides, c.sides & a.sides), halved));
    }
}
