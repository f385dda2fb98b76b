package org.nsbim.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Foot;

/** Finds the cell of a file that a point of the case's surface lies on, or in. */
final class CellSearch {
    /** Tetrahedra leave thin gaps between cells whose faces are not flat. */
    private static final double DEEPEST_GAP = -0.1;

    /**
     * Where a point lies.
     *
     * @param face the nearest triangle on the point's side, which is the cell's unless the point lies within a solid
     */
    record Hit(int cell, int face) {}

    private final Cells cells;
    private final Mesh faces;
    private final Vector3[] centres;
    private final BoxIndex faceIndex;
    private final Optional<BoxIndex> solidIndex;
    /** 1 or −1 for each face, by which its right-hand normal becomes the file's. */
    private final double[] senses;

    private final Sides sides;

    /** The normals are those of the file's points, if it has any. Otherwise the cells' winding counts. */
    CellSearch(Cells cells, List<Vector3> normals) {
        this.cells = cells;
        faces = cells.faces();
        centres = IntStream.range(0, faces.elementCount())
                .mapToObj(face -> Element.of(faces, face).center())
                .toArray(Vector3[]::new);
        faceIndex = new BoxIndex(
                faces.elementCount(),
                face -> IntStream.range(0, 6)
                        .mapToObj(Element.of(faces, face)::control)
                        .toList());
        solidIndex = IntStream.range(0, cells.count()).anyMatch(cells::isSolid)
                ? Optional.of(new BoxIndex(cells.count(), cells::pointsOf))
                : Optional.empty();
        senses = new double[faces.elementCount()];
        Arrays.setAll(
                senses,
                face -> normals.isEmpty()
                                || normals.get(faces.nodeOf(face, 0))
                                                .dot(Element.of(faces, face).flatJacobian())
                                        >= 0
                        ? 1
                        : -1);
        int[] proper = IntStream.range(0, senses.length)
                .filter(face -> Element.of(faces, face).flatJacobian().norm() > 0)
                .toArray();
        if (proper.length == 0) {
            throw new InputException("none of its cells has an area.");
        }
        sides = new Sides(
                Arrays.stream(proper).mapToObj(face -> centres[face]).toList(),
                Arrays.stream(proper)
                        .mapToObj(face -> normal(face, Element.of(faces, face), 1.0 / 3, 1.0 / 3))
                        .toList(),
                faceIndex.diagonal());
    }

    private Vector3 normal(int face, Element element, double xi, double eta) {
        return element.jacobian(xi, eta).unit().times(senses[face]);
    }

    /** A face's point that is nearest to another. */
    private record Near(int face, Vector3 place, Vector3 normal, double distance) {}

    private Near near(int face, Vector3 point) {
        Element element = Element.of(faces, face, point);
        if (!(element.flatJacobian().norm() > 0)) {
            return new Near(face, point, Vector3.ZERO, Double.POSITIVE_INFINITY);
        }
        Foot foot = Foot.on(element);
        return new Near(
                face,
                element.point(foot.xi(), foot.eta()).plus(point),
                normal(face, element, foot.xi(), foot.eta()),
                foot.distance());
    }

    /** Returns the distance within which a point has the centres of a few faces. */
    double detail(Vector3 point) {
        return faceIndex.reach(point, face -> centres[face]);
    }

    /** Returns the cell, or throws that the data lie too far away. */
    Hit find(Site.Query query) {
        Vector3 nudged = query.nudged();
        Near closest =
                near(faceIndex.least(nudged, 1, face -> near(face, nudged).distance())[0], nudged);
        double size = Element.of(faces, closest.face()).size();
        Near own = closest;
        if (sides.penalty(query, closest.normal()) > 0) {
            Near rival = near(
                    faceIndex
                            .least(nudged, 1, face -> {
                                Near each = near(face, nudged);
                                return each.distance() + size * sides.penalty(query, each.normal());
                            })[0],
                    nudged);
            own = Sides.coincides(query, closest.place(), closest.normal(), rival.place(), size) ? closest : rival;
        }
        double distance = near(own.face(), query.point()).distance();
        if (solidIndex.isPresent() && distance > 1e-6 * size) {
            double[] deepest = {DEEPEST_GAP};
            int[] around = {-1};
            solidIndex.get().visit(query.point(), () -> 0, cell -> {
                double depth = cells.depth(cell, query.point());
                if (depth > deepest[0]) {
                    deepest[0] = depth;
                    around[0] = cell;
                }
            });
            if (around[0] >= 0) {
                return new Hit(around[0], own.face());
            }
        }
        query.requireNear(Math.min(distance, closest.distance()), size);
        return new Hit(cells.cellOf(own.face()), own.face());
    }

    /** Returns the weights of a face's nodes at a point, which may lie a little beyond its edges. */
    double[] shapes(int face, Vector3 point) {
        Foot foot = Foot.on(Element.of(faces, face, point));
        Triangle triangle = Triangle.of(faces, face, 1);
        double xi = foot.xi();
        double eta = foot.eta();
        // Gauss and Newton find the foot on the whole polynomial, which is trusted less far outside the higher its
        // order.
        double margin = 0.5 / (faces.order() * faces.order());
        for (int step = 0; step < 4; step++) {
            Vector3 miss = point.minus(triangle.point(xi, eta));
            Vector3 byXi = triangle.tangent(xi, eta, 1, 0);
            Vector3 byEta = triangle.tangent(xi, eta, 0, 1);
            Vector3 across = byXi.cross(byEta);
            double nextXi = xi + miss.cross(byEta).dot(across) / across.dot(across);
            double nextEta = eta + byXi.cross(miss).dot(across) / across.dot(across);
            if (!(Math.min(Math.min(nextXi, nextEta), 1 - nextXi - nextEta) >= -margin)) {
                break;
            }
            xi = nextXi;
            eta = nextEta;
        }
        return ReferenceElement.even(faces.order()).values(xi, eta);
    }
}
