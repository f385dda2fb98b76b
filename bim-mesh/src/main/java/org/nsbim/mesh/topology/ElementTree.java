package org.nsbim.mesh.topology;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Foot;
import org.nsbim.mesh.geometry.Pieces;
import org.nsbim.mesh.geometry.Ray;

/** Answers where a point or a ray lies with respect to a mesh, in about logarithmic time. Thread-safe. */
public final class ElementTree {
    /** How far beyond its edges, in barycentric weight, a triangle stops a ray, so that none slips between two. */
    private static final double OVERLAP = 1e-10;

    private final Mesh whole;
    private final Pieces pieces;
    /** The mesh of the pieces, which the boxes hold. */
    private final Mesh mesh;
    /** How far each element lies from its pieces, at most; empty if they are the same. */
    private final double[] slack;

    private final double mostSlack;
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

    ElementTree(Mesh whole, Pieces pieces, BoxTree tree) {
        this.whole = whole;
        this.pieces = pieces;
        this.tree = tree;
        mesh = pieces.mesh();
        slack = IntStream.range(0, pieces.quarterings() == 0 ? 0 : whole.elementCount())
                .mapToDouble(element -> slack(whole, pieces, element))
                .toArray();
        mostSlack = Arrays.stream(slack).max().orElse(0);
    }

    /** Twice the largest miss at the quarters of the pieces' edges, near which that of a cubic peaks. */
    private static double slack(Mesh whole, Pieces pieces, int element) {
        Triangle triangle = Triangle.of(whole, element, 1);
        ReferenceElement samples = ReferenceElement.even(4);
        int count = 1 << (2 * pieces.quarterings());
        double most = 0;
        for (int piece = element * count; piece < (element + 1) * count; piece++) {
            Element own = Element.of(pieces.mesh(), piece);
            for (int local = 3; local < samples.size(); local++) {
                Vector3 place = pieces.place(piece, samples.xi(local), samples.eta(local));
                most = Math.max(
                        most,
                        triangle.point(place.x(), place.y())
                                .minus(own.point(samples.xi(local), samples.eta(local)))
                                .norm());
            }
        }
        return 2 * most;
    }

    /** Builds the tree of a mesh with at least one element. */
    public static ElementTree of(Mesh mesh) {
        if (mesh.elementCount() == 0) {
            throw new InputException("the mesh has no elements");
        }
        Pieces pieces = Pieces.of(mesh);
        return new ElementTree(mesh, pieces, new BoxTree(pieces.mesh()));
    }

    /** Returns the nearest point of the true, curved elements. */
    public Hit nearest(Vector3 point) {
        Hit none = new Hit(0, 0, 0, mesh.node(mesh.nodeOf(0, 0)), Double.POSITIVE_INFINITY);
        Hit rough = nearest(0, point, none);
        if (slack.length == 0) {
            return rough;
        }
        Hit[] best = {polished(rough, point)};
        Hit bound = new Hit(-1, 0, 0, point, best[0].distance() + mostSlack);
        tree.visit(box -> tree.distance(box, point) <= bound.distance(), piece -> {
            Hit own = pieces.element(piece) == pieces.element(rough.element()) ? bound : nearer(piece, point, bound);
            own = own.element() < 0 ? best[0] : polished(own, point);
            best[0] = own.distance() < best[0].distance() ? own : best[0];
        });
        return best[0];
    }

    /** Takes a point of a piece to the nearest point of its element. */
    private Hit polished(Hit onPiece, Vector3 point) {
        int element = pieces.element(onPiece.element());
        Triangle triangle = Triangle.of(whole, element, 1);
        Vector3 place = Foot.placeOn(triangle, point, pieces.place(onPiece.element(), onPiece.xi(), onPiece.eta()));
        Vector3 foot = triangle.point(place.x(), place.y());
        return new Hit(element, place.x(), place.y(), foot, foot.minus(point).norm());
    }

    /** Returns the elements that may come within a distance of a point, among which are all that do. */
    public IntStream around(Vector3 point, double distance) {
        IntStream.Builder found = IntStream.builder();
        tree.visit(box -> tree.distance(box, point) <= distance + mostSlack, piece -> found.add(pieces.element(piece)));
        return found.build().distinct();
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
     * Returns the distance along a ray to the first element beyond a least distance, or infinity. A curved piece is taken as the four triangles between its nodes. The direction may have any length.
     */
    public double firstHit(Vector3 from, Vector3 direction, double minDistance) {
        return firstHit(from, direction, minDistance, Double.POSITIVE_INFINITY, element -> true);
    }

    /** Returns the same, but looks no further than a reach, and only at some elements. */
    public double firstHit(Vector3 from, Vector3 direction, double minDistance, double reach, IntPredicate counts) {
        Vector3 unit = direction.unit();
        double[] first = {reach};
        tree.visit(box -> tree.meetsRay(box, from, unit, minDistance, first[0]), index -> {
            Element element = Element.of(mesh, index, from);
            for (int part = 0; part < mesh.order() * mesh.order(); part++) {
                double distance = hit(mesh.order() == 1 ? element : element.quarter(part), unit);
                if (distance > minDistance && distance < first[0] && counts.test(pieces.element(index))) {
                    first[0] = distance;
                }
            }
        });
        return first[0] < reach ? first[0] : Double.POSITIVE_INFINITY;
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
        return crossings(point).size() % 2 == 1;
    }

    /** Returns the element of each crossing of a ray from a point; none if it is on the surface to within rounding. */
    public List<Integer> crossings(Vector3 point) {
        Vector3 from = point;
        if (slack.length > 0) {
            // The pieces may pass on the other side of a point this near, so it steps clear of them.
            Hit hit = nearest(point);
            if (hit.distance() > 0 && hit.distance() < slack[hit.element()]) {
                from = hit.point().plus(point.minus(hit.point()).times(slack[hit.element()] / hit.distance()));
            }
        }
        return Ray.crossings(mesh, tree, from, element -> true).orElse(List.of()).stream()
                .map(pieces::element)
                .toList();
    }
}
