package org.nsbim.mesh.select;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;
import org.nsbim.mesh.topology.SplitMesh;

/**
 * The normals of a curved mesh whose true shape is not known. Its elements meet at small angles, so the normal is interpolated
 * between their means at the nodes. The field stays that of the given mesh, however the elements are cut.
 */
final class SmoothNormals {
    private static final int STEPS = 5;

    /** An element that bulges by less than this part of its length is a facet, with one normal. */
    private static final double FLAT = 1e-3;

    private final Mesh mesh;
    private @Nullable Known known;

    /** The search among the elements, and the normal at each node of each in turn. */
    private record Known(ElementTree tree, List<Vector3> normals) {}

    /** Nothing is worked out until a test asks for a normal. */
    SmoothNormals(Mesh mesh) {
        this.mesh = mesh;
    }

    private synchronized Known known() {
        if (known == null) {
            SplitMesh split = SplitMesh.of(mesh);
            Vector3[] ofCopies = split.normals(mesh);
            known = new Known(
                    ElementTree.of(mesh),
                    IntStream.of(split.elements())
                            .mapToObj(copy -> ofCopies[copy])
                            .toList());
        }
        return known;
    }

    /** Returns the right-hand unit normal at the points in and around the element that holds a given one. */
    UnaryOperator<Vector3> around(Vector3 inner) {
        Known all = known();
        ElementTree.Hit hit = all.tree.nearest(inner);
        Triangle host = Triangle.of(mesh, hit.element(), 1);
        // A file may give a polyhedron at order 2, and in single precision.
        if (host.bulge() < FLAT * host.length()) {
            return point -> host.normal(1.0 / 3, 1.0 / 3);
        }
        return point -> {
            double xi = hit.xi();
            double eta = hit.eta();
            // Gauss and Newton find the point's foot.
            for (int step = 0; step < STEPS; step++) {
                Vector3 miss = point.minus(host.point(xi, eta));
                Vector3 byXi = host.tangent(xi, eta, 1, 0);
                Vector3 byEta = host.tangent(xi, eta, 0, 1);
                Vector3 across = byXi.cross(byEta);
                xi += miss.cross(byEta).dot(across) / across.dot(across);
                eta += byXi.cross(miss).dot(across) / across.dot(across);
            }
            double[] shapes = ReferenceElement.lobatto(mesh.order()).values(xi, eta);
            Vector3 sum = Vector3.ZERO;
            for (int local = 0; local < shapes.length; local++) {
                sum = sum.plus(
                        all.normals.get(hit.element() * shapes.length + local).times(shapes[local]));
            }
            return sum.unit();
        };
    }
}
