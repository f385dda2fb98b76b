package org.nsbim.mesh.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;

/**
 * The shapes that a surface lies on: one as a rule, and several for a selection that spans surfaces.
 *
 * @param parts the maps onto each shape
 * @param rims the maps onto the curved rims of sheets
 */
public record TrueShape(List<UnaryOperator<Vector3>> parts, List<UnaryOperator<Vector3>> rims)
        implements UnaryOperator<Vector3> {
    /** No known shape. */
    public static final TrueShape NONE = new TrueShape(List.of(), List.of());

    /** Returns the shapes of a surface, of which there may be none. */
    public static TrueShape of(Surface surface) {
        return surface.projection()
                .map(onto -> onto instanceof TrueShape shape ? shape : new TrueShape(List.of(onto), List.of()))
                .orElse(NONE);
    }

    /** Returns the map onto the true shapes of all the surfaces along a side's edge, with that side's own last. */
    public static UnaryOperator<Vector3> ofEdge(Mesh mesh, Edges edges, int side) {
        List<TrueShape> shapes = IntStream.of(edges.all(side))
                .map(other -> mesh.surfaceOf(other / 3))
                .distinct()
                .mapToObj(surface -> of(mesh.surfaces().get(surface)))
                .toList();
        Vector3 from = mesh.node(edges.from(side));
        Vector3 to = mesh.node(edges.to(side));
        return point -> {
            Vector3 moved = point;
            for (int i = shapes.size() - 1; i >= 0; i--) {
                moved = along(shapes.get(i).rims, shapes.get(i).apply(moved), from, to);
            }
            return moved;
        };
    }

    /** Returns a surface with these shapes. */
    public Surface attachTo(Surface surface) {
        return parts.isEmpty() ? surface : surface.withProjection(this);
    }

    /** Returns these shapes with each map changed. */
    public TrueShape map(UnaryOperator<UnaryOperator<Vector3>> change) {
        return new TrueShape(
                parts.stream().map(change).toList(), rims.stream().map(change).toList());
    }

    /** Returns these shapes and some others. */
    public TrueShape and(TrueShape others) {
        return new TrueShape(
                Stream.concat(parts.stream(), others.parts.stream()).toList(),
                Stream.concat(rims.stream(), others.rims.stream()).toList());
    }

    /** Moves a point onto the nearest shape. */
    @Override
    public Vector3 apply(Vector3 point) {
        return parts.size() == 1
                ? parts.get(0).apply(point)
                : parts.stream()
                        .map(onto -> onto.apply(point))
                        .min(Comparator.comparingDouble(
                                image -> image.minus(point).norm()))
                        .orElse(point);
    }

    /** Moves a point of an edge onto the only shape, or onto each that holds both its ends, and so onto a rim. */
    Vector3 place(Vector3 middle, Vector3 from, Vector3 to) {
        return along(rims, parts.size() == 1 ? apply(middle) : along(parts, middle, from, to), from, to);
    }

    private static Vector3 along(List<UnaryOperator<Vector3>> maps, Vector3 middle, Vector3 from, Vector3 to) {
        Vector3 placed = middle;
        for (UnaryOperator<Vector3> onto : maps) {
            double tolerance = 1e-9 * to.minus(from).norm() + 1e-13 * middle.norm();
            if (onto.apply(from).minus(from).norm() + onto.apply(to).minus(to).norm() <= tolerance) {
                placed = onto.apply(placed);
            }
        }
        return placed;
    }
}
