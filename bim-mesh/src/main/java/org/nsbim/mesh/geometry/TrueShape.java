package org.nsbim.mesh.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;

/**
 * The shapes that a surface lies on: one as a rule, and several for a selection that spans surfaces.
 *
 * @param parts the maps onto each shape
 * @param rims the maps onto the curves that bound it: the rim of a sheet, the edges of a CAD face, or the border of a selection
 */
public record TrueShape(List<UnaryOperator<Vector3>> parts, List<UnaryOperator<Vector3>> rims)
        implements UnaryOperator<Vector3> {
    /** The middle of a curved edge lies within this part of its length of the rim that it follows. */
    private static final double ON_RIM = 0.02;

    /** The same for a straight edge, which may stand for a quarter of a circle. */
    private static final double NEAR_RIM = 0.25;

    /** No known shape. */
    public static final TrueShape NONE = new TrueShape(List.of(), List.of());

    /** Returns the shapes of a surface, of which there may be none. */
    public static TrueShape of(Surface surface) {
        return new TrueShape(
                surface.projection()
                        .map(onto -> onto instanceof TrueShape shape ? shape.parts : List.of(onto))
                        .orElse(List.of()),
                surface.rims());
    }

    /** Returns whether a surface is a face of a CAD part whose true shape is known. */
    public static boolean isCadFace(Surface surface) {
        return surface.face().isPresent() && surface.projection().isPresent();
    }

    /** Returns the map onto the true curve of a side's edge. */
    public static UnaryOperator<Vector3> ofEdge(Mesh mesh, Edges edges, int side) {
        return ofEdge(mesh, edges, side, () -> Triangle.of(mesh, side / 3, 1).alongEdge(side % 3, 0.5));
    }

    /**
     * Returns the map onto the rim that an edge follows. If there is none, it is the map onto the true shapes of all the
     * surfaces along the edge, with the side's own last.
     */
    static UnaryOperator<Vector3> ofEdge(Mesh mesh, Edges edges, int side, Supplier<Vector3> middle) {
        int[] sides = edges.all(side);
        List<TrueShape> shapes = IntStream.of(sides)
                .map(other -> mesh.surfaceOf(other / 3))
                .distinct()
                .mapToObj(surface -> of(mesh.surfaces().get(surface)))
                .toList();
        Vector3 from = mesh.node(edges.from(side));
        Vector3 to = mesh.node(edges.to(side));
        Optional<UnaryOperator<Vector3>> rim = shapes.stream()
                .filter(shape -> !shape.rims.isEmpty() && (sides.length != 2 || shapes.size() > 1))
                .min(Comparator.comparingInt(shape -> shape.rims.size()))
                .flatMap(shape -> shape.rimThrough(from, middle.get(), to));
        if (rim.isPresent()) {
            return rim.get();
        }
        UnaryOperator<Vector3> onto = point -> {
            Vector3 moved = point;
            for (int i = shapes.size() - 1; i >= 0; i--) {
                moved = shapes.get(i).apply(moved);
            }
            return moved;
        };
        return isCadFace(Surfaces.of(mesh, side / 3)) ? reaching(onto, from, to) : onto;
    }

    private Optional<UnaryOperator<Vector3>> rimThrough(Vector3 from, Vector3 middle, Vector3 to) {
        double length = to.minus(from).norm();
        double rounding = 1e-9 * length + 1e-13 * middle.norm();
        boolean isStraight = middle.minus(Element.middle(from, to)).norm() <= rounding;
        ToDoubleFunction<UnaryOperator<Vector3>> miss =
                onto -> onto.apply(middle).minus(middle).norm();
        return rims.stream()
                .filter(onto -> onto.apply(from).minus(from).norm() <= rounding
                        && onto.apply(to).minus(to).norm() <= rounding
                        && miss.applyAsDouble(onto) < (isStraight ? NEAR_RIM : ON_RIM) * length)
                .min(Comparator.comparingDouble(miss));
    }

    /** A CAD file leaves gaps between its edges and its surfaces, which an edge that ends on one must bridge. */
    private static UnaryOperator<Vector3> reaching(UnaryOperator<Vector3> onto, Vector3 from, Vector3 to) {
        Vector3 startGap = from.minus(onto.apply(from));
        Vector3 endGap = to.minus(onto.apply(to));
        Vector3 chord = to.minus(from);
        return point -> {
            // Closing a seam may have merged the two ends.
            double t = from.equals(to) ? 0 : point.minus(from).dot(chord) / chord.dot(chord);
            return onto.apply(point).plus(startGap.times(1 - t)).plus(endGap.times(t));
        };
    }

    /** Returns a surface with these shapes. */
    public Surface attachTo(Surface surface) {
        return (parts.isEmpty() ? surface : surface.withProjection(new TrueShape(parts, List.of()))).withRims(rims);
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
}
