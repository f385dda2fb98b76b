package org.nsbim.mesh.topology;

import java.util.function.IntConsumer;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Foot;
import org.nsbim.mesh.geometry.Ray;

/** Answers where a point or a ray lies with respect to a mesh, in about logarithmic time. Thread-safe. */
public final class ElementTree {
    /** How far beyond its edges, in barycentric weight, a triangle stops a ray, so that none slips between two. */
    private static final double OVERLAP = 1e-10;

    private final Mesh mesh;
    private final BoxTree tree;

    /**
     * A point of a mesh.
     *
     * @param element the element that holds it
     * @param xi the barycentric weight of corner 1
     * @param eta the barycentric weight of corner 2
     * @param point its position
     * @param distance how far it is from the point asked about
     */
    public record Hit(int element, double xi, double eta, Vector3 point, double distance) {}

    ElementTree(Mesh mesh, BoxTree tree) {
        this.mesh = mesh;
        this.tree = tree;
    }

    /** Builds the tree of a mesh with at least one element. */
    public static ElementTree of(Mesh mesh) {
        if (mesh.elementCount() == 0) {
            throw new InputException("the mesh has no elements");
        }
        return new ElementTree(mesh, new BoxTree(mesh));
    }

    /** Returns the nearest point of the true, curved elements. */
    public Hit nearest(Vector3 point) {
        return nearest(0, point, new Hit(0, 0, 0, mesh.node(mesh.nodeOf(0, 0)), Double.POSITIVE_INFINITY));
    }

    private Hit nearest(int box, Vector3 point, Hit soFar) {
        Hit best = soFar;
        if (tree.isLeaf(box)) {
            for (int place = tree.start(box); place < tree.end(box); place++) {
                best = nearer(tree.element(place), point, best);
            }
            return best;
        }
        double toFirst = tree.distance(box + 1, point);
        double toSecond = tree.distance(tree.second(box), point);
        if (Math.min(toFirst, toSecond) < best.distance()) {
            best = nearest(toFirst <= toSecond ? box + 1 : tree.second(box), point, best);
        }
        if (Math.max(toFirst, toSecond) < best.distance()) {
            best = nearest(toFirst <= toSecond ? tree.second(box) : box + 1, point, best);
        }
        return best;
    }

    private Hit nearer(int index, Vector3 point, Hit best) {
        Element element = Element.of(mesh, index, point);
        Vector3 towards = element.center().unit();
        double bound = Math.min(towards.dot(element.a()), Math.min(towards.dot(element.b()), towards.dot(element.c())));
        if (bound - element.bulge() > best.distance()) {
            return best;
        }
        Foot foot = Foot.on(element);
        if (!(foot.distance() < best.distance())) {
            return best;
        }
        Vector3 position = Element.of(mesh, index).point(foot.xi(), foot.eta());
        return new Hit(index, foot.xi(), foot.eta(), position, foot.distance());
    }

    /**
     * Returns the distance along a ray to the first element beyond a least distance, or infinity. A curved element is
     * taken as the four triangles between its nodes. The direction may have any length.
     */
    public double firstHit(Vector3 from, Vector3 direction, double minDistance) {
        Vector3 unit = direction.unit();
        double[] first = {Double.POSITIVE_INFINITY};
        tree.visit(box -> tree.meetsRay(box, from, unit, minDistance, first[0]), index -> {
            Element element = Element.of(mesh, index, from);
            for (int part = 0; part < mesh.order() * mesh.order(); part++) {
                double distance = hit(mesh.order() == 1 ? element : element.quarter(part), unit);
                if (distance > minDistance && distance < first[0]) {
                    first[0] = distance;
                }
            }
        });
        return first[0];
    }

    private static double hit(Element triangle, Vector3 direction) {
        Vector3 normal = triangle.flatJacobian();
        double facing = normal.dot(direction);
        if (!(Math.abs(facing) > 1e-14 * normal.norm())) {
            return Double.POSITIVE_INFINITY;
        }
        for (int edge = 0; edge < 3; edge++) {
            if (triangle.corner(edge).cross(triangle.chord(edge)).dot(direction) / facing < -OVERLAP) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return normal.dot(triangle.a()) / facing;
    }

    /**
     * Returns whether an odd number of the bodies of a closed mesh lie around a point, whatever their winding. A point
     * that is on the surface to within rounding is not enclosed.
     */
    public boolean encloses(Vector3 point) {
        return Ray.crossings(mesh, tree, point, element -> true)
                .map(crossed -> crossed.size() % 2 == 1)
                .orElse(false);
    }

    /** Visits once each element that comes within a radius of a point, and some others nearby. */
    public void forEachWithin(Vector3 point, double radius, IntConsumer action) {
        tree.visit(box -> tree.distance(box, point) <= radius, action);
    }
}
