package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.element.Parametrisation;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Elevation;

/**
 * Turns cells into the triangles of a mesh. The two halves of a quadrilateral follow each other and share their second
 * side, by which refinement knows them. No other two elements do both.
 */
final class CellElements {
    private final Map<Vector3, Integer> nodes = new LinkedHashMap<>();
    private final IntStream.Builder corners = IntStream.builder();
    private final List<Parametrisation> shapes = new ArrayList<>();
    private final List<CadCell> owners = new ArrayList<>();
    private Set<Vector3> lastSecondSide = Set.of();

    CellElements(List<CadCell> cells) {
        for (CadCell cell : cells) {
            List<Vector3> points = cell.corners();
            for (List<Integer> triangle : cell.triangles()) {
                List<Integer> own = new ArrayList<>(triangle);
                if (cell.face().isReversed()) {
                    Collections.swap(own, 1, 2);
                }
                if (points.size() == 3 && lastSecondSide.equals(Set.of(points.get(1), points.get(2)))) {
                    Collections.rotate(own, 1);
                }
                add(cell, own, own.stream().map(points::get).toList());
            }
        }
    }

    private void add(CadCell cell, List<Integer> own, List<Vector3> points) {
        points.forEach(point -> corners.add(nodes.computeIfAbsent(point, any -> nodes.size())));
        lastSecondSide = Set.of(points.get(1), points.get(2));
        owners.add(cell);
        Element within = Element.flat(cell.place(own.get(0)), cell.place(own.get(1)), cell.place(own.get(2)));
        // A flat polygon is cut straight, since elements with no bend cost a solve less.
        shapes.add(
                cell.isStraight()
                        ? Element.flat(points.get(0), points.get(1), points.get(2))::point
                        : (xi, eta) -> {
                            Vector3 place = within.point(xi, eta);
                            return cell.point(place.x(), place.y());
                        });
    }

    /** Returns the cell that an element is a part of. */
    CadCell cell(int element) {
        return owners.get(element);
    }

    /** Returns the mesh of an order, with one surface for each face. It may be asked for once. */
    Mesh mesh(int order, Function<CadFace, Surface> surfaceOf) {
        Map<CadFace, Integer> indices = new LinkedHashMap<>();
        int[] surfaces = owners.stream()
                .mapToInt(cell -> indices.computeIfAbsent(cell.face(), any -> indices.size()))
                .toArray();
        double[] coordinates = nodes.keySet().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
        Mesh flat = Mesh.of(
                1,
                coordinates,
                corners.build().toArray(),
                surfaces,
                indices.keySet().stream().map(surfaceOf).toList());
        return order == 1 ? flat : Elevation.of(flat, Edges.of(flat), order, shapes::get, false);
    }
}
