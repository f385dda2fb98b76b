package org.nsbim.mesh.adapt;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.TrueShape;

/** Cuts a mesh of any order at a plane across an axis, and keeps one side. */
public final class PlaneCut implements LevelCut.Level {
    /** Projections onto a true shape and the plane in turn reach their common curve. */
    private static final int TURNS = 200;

    /** A piece nearly folds if its {@link #evenness} is below this part of its element's. */
    private static final double FOLDING = 0.2;

    /** The points at which an element is tested. */
    private static final ReferenceElement SAMPLES = ReferenceElement.even(Mesh.MAX_ORDER);

    private final Mesh mesh;
    private final Edges edges;
    private final int axis;
    private final double at;
    private final double sign;
    private final double tolerance;
    private final Map<Integer, Triangle> triangles = new HashMap<>();

    private PlaneCut(Mesh mesh, Edges edges, int axis, double at, double sign, double tolerance) {
        this.mesh = mesh;
        this.edges = edges;
        this.axis = axis;
        this.at = at;
        this.sign = sign;
        this.tolerance = tolerance;
    }

    /**
     * Returns the part of a welded mesh on one side of a plane, if there is any.
     *
     * @param sign 1 for the side of the larger coordinates, −1 for the other
     * @param tolerance how near to the plane a corner lies on it, so that no sliver is cut off
     */
    public static Optional<Mesh> of(Mesh mesh, int axis, double at, double sign, double tolerance) {
        // If halving mends nothing, the mesh's checks are left to say why.
        return LevelCut.of(mesh, (halved, edges) -> new PlaneCut(halved, edges, axis, at, sign, tolerance))
                .mesh()
                .map(kept -> lifted(kept, axis, at, sign, tolerance));
    }

    /** Moves the nodes that lie beyond the plane, but within the tolerance, onto it. */
    private static Mesh lifted(Mesh kept, int axis, double at, double sign, double tolerance) {
        double[] coordinates = kept.coordinates();
        for (int node = 0; node < kept.nodeCount(); node++) {
            double height = sign * (coordinates[3 * node + axis] - at);
            if (height < 0 && height >= -tolerance) {
                coordinates[3 * node + axis] = at;
            }
        }
        return Mesh.of(kept.order(), coordinates, kept.elements(), kept.surfaceIndices(), kept.surfaces());
    }

    /** Returns whether some of a triangle lies on the side that is kept (1), or on the other (−1). */
    private boolean reaches(Triangle triangle, int side) {
        return IntStream.range(0, 3)
                        .anyMatch(corner -> side * height(triangle.corner(corner)) + 2 * triangle.bulge() > tolerance)
                && IntStream.range(0, SAMPLES.size())
                        .anyMatch(i -> side * height(triangle.point(SAMPLES.xi(i), SAMPLES.eta(i))) > tolerance);
    }

    private boolean folds(Triangle own, int element) {
        if (IntStream.range(0, 3).allMatch(corner -> height(own.corner(corner)) > tolerance)) {
            return false;
        }
        Triangle whole = Triangle.of(mesh, element, 1);
        Vector3 normal = whole.normal(1.0 / 3, 1.0 / 3);
        double ofWhole = evenness(whole, normal);
        return ofWhole > 0 && !(evenness(own, normal) > FOLDING * ofWhole);
    }

    /** Returns a triangle's least Jacobian along a normal, over its largest. */
    private static double evenness(Triangle triangle, Vector3 normal) {
        DoubleSummaryStatistics jacobians = IntStream.range(0, SAMPLES.size())
                .mapToDouble(i -> triangle.across(SAMPLES.xi(i), SAMPLES.eta(i)).dot(normal))
                .summaryStatistics();
        return jacobians.getMin() / Math.abs(jacobians.getMax());
    }

    private double height(Vector3 point) {
        return sign * (point.get(axis) - at);
    }

    @Override
    public Vector3 settle(Vector3 point) {
        return new Vector3(axis == 0 ? at : point.x(), axis == 1 ? at : point.y(), axis == 2 ? at : point.z());
    }

    /** A point of the rim stays in the plane on its way to the true shape. */
    private Vector3 within(UnaryOperator<Vector3> onto, Vector3 point) {
        if (Math.abs(height(point)) > 1e-6 * tolerance) {
            return onto.apply(point);
        }
        Vector3 moved = point;
        for (int turn = 0; turn < TURNS && Math.abs(height(onto.apply(moved))) > 1e-9 * tolerance; turn++) {
            moved = settle(onto.apply(moved));
        }
        return settle(onto.apply(moved));
    }

    @Override
    public int sign(int side) {
        double height = height(mesh.node(edges.from(side)));
        return height > tolerance ? 1 : height < -tolerance ? -1 : 0;
    }

    @Override
    public double at(int element, Vector3 place) {
        return height(triangle(element).point(place.x(), place.y()));
    }

    private Triangle triangle(int element) {
        return triangles.computeIfAbsent(element, any -> Triangle.of(mesh, element, 1));
    }

    @Override
    public DoubleUnaryOperator along(int side) {
        return t -> height(triangle(side / 3).alongEdge(side % 3, t));
    }

    @Override
    public Vector3 node(int side, double fraction) {
        return within(
                TrueShape.ofEdge(mesh, edges, side), settle(triangle(side / 3).alongEdge(side % 3, fraction)));
    }

    @Override
    public boolean cuts(int element) {
        return true;
    }

    @Override
    public boolean isUnclear(int element) {
        return IntStream.range(3 * element, 3 * element + 3).allMatch(side -> sign(side) <= 0)
                && reaches(Triangle.of(mesh, element, 1), 1);
    }

    @Override
    public boolean isPoor(LevelCut.Piece piece, Mesh kept, int index) {
        Triangle own = Triangle.of(kept, index, 1);
        return mesh.order() > 1 && (reaches(own, -1) || folds(own, piece.element()));
    }

    @Override
    public boolean dropsRest() {
        return true;
    }

    @Override
    public List<Surface> surfaces(List<Surface> given) {
        return given.stream()
                .map(surface -> TrueShape.of(surface)
                        .map(onto -> point -> within(onto, point))
                        .attachTo(surface))
                .toList();
    }
}
