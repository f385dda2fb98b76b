package org.nsbim.mesh.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;

/**
 * The shapes that a surface lies on: one as a rule, and several for a selection that spans surfaces.
 *
 * @param parts the maps onto each shape
 */
public record TrueShape(List<UnaryOperator<Vector3>> parts) implements UnaryOperator<Vector3> {
    /** Returns the shapes of a surface, of which there may be none. */
    public static TrueShape of(Surface surface) {
        return surface.projection()
                .map(onto -> onto instanceof TrueShape shape ? shape : new TrueShape(List.of(onto)))
                .orElse(new TrueShape(List.of()));
    }

    /** Returns a surface with these shapes. */
    public Surface attachTo(Surface surface) {
        return parts.isEmpty() ? surface : surface.withProjection(this);
    }

    /** Returns these shapes after a map of space, given with its inverse. */
    public TrueShape transformed(UnaryOperator<Vector3> forward, UnaryOperator<Vector3> back) {
        return new TrueShape(parts.stream()
                .<UnaryOperator<Vector3>>map(onto -> p -> forward.apply(onto.apply(back.apply(p))))
                .toList());
    }

    /** Moves a point onto the nearest shape. */
    @Override
    public Vector3 apply(Vector3 point) {
        return parts.stream()
                .map(onto -> onto.apply(point))
                .min(Comparator.comparingDouble(image -> image.minus(point).norm()))
                .orElse(point);
    }

    /** Moves a point of an edge onto the only shape, or onto each that holds both its ends. */
    Vector3 place(Vector3 middle, Vector3 from, Vector3 to) {
        Vector3 placed = middle;
        for (UnaryOperator<Vector3> onto : parts) {
            double tolerance = 1e-9 * to.minus(from).norm() + 1e-13 * middle.norm();
            if (parts.size() == 1
                    || onto.apply(from).minus(from).norm()
                                    + onto.apply(to).minus(to).norm()
                            <= tolerance) {
                placed = onto.apply(placed);
            }
        }
        return placed;
    }
}
