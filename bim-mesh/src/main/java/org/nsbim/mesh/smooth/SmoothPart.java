package org.nsbim.mesh.smooth;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.topology.ElementTree;

/**
 * The map from a mesh onto the smooth part that it stands for. Once elements are split, their new nodes lie on the old
 * elements and no longer show that part, so the surfaces must remember it. It is worked out when it is first used.
 */
public final class SmoothPart implements UnaryOperator<Vector3> {
    /** A step below this part of an element is rounding, which would make flat elements look curved. */
    private static final double ROUNDING = 1e-10;

    private final Mesh given;
    private @Nullable Twins twins;

    /** The search among the given elements, and the smooth ones with the same numbers. */
    private record Twins(ElementTree tree, Mesh smooth) {}

    private SmoothPart(Mesh given) {
        this.given = given;
    }

    /** Returns a welded, consistently wound mesh with a smooth part on each surface that knows no shape yet. */
    public static Mesh rememberedIn(Mesh mesh) {
        return rememberedIn(mesh, mesh);
    }

    /** Does the same for a mesh that was cut from another, which shows the smooth part. */
    public static Mesh rememberedIn(Mesh mesh, Mesh whole) {
        SmoothPart part = new SmoothPart(whole);
        return Mesh.of(
                mesh.order(),
                mesh.coordinates(),
                mesh.elements(),
                mesh.surfaceIndices(),
                mesh.surfaces().stream()
                        .map(surface -> Smoothing.isKnown(surface) ? surface : surface.withSmoothPart(part))
                        .toList());
    }

    private synchronized Twins twins() {
        if (twins == null) {
            twins = new Twins(
                    ElementTree.of(given), new Smoothing(given).mesh(Math.min(Mesh.MAX_ORDER, given.order() + 2)));
        }
        return twins;
    }

    @Override
    public Vector3 apply(Vector3 point) {
        ElementTree.Hit hit = twins().tree().nearest(point);
        Triangle smooth = Triangle.of(twins().smooth(), hit.element(), 1);
        Vector3 moved = smooth.point(hit.xi(), hit.eta());
        return moved.minus(point).norm() > ROUNDING * smooth.length() ? moved : point;
    }
}
