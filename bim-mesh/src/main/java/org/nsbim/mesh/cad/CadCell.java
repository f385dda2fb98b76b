package org.nsbim.mesh.cad;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.FaceSurface;
import org.nsbim.mesh.element.SideBlend;

/**
 * A triangle or a quadrilateral on a face, as a smooth map from the unit triangle or square. It is the blend of its
 * sides, moved onto the surface, plus the blend of the gaps that the file leaves between those sides and the surface.
 * Where that would not be sound, it is the blend alone.
 */
public final class CadCell {
    private static final List<Vector3> SQUARE =
            List.of(Vector3.ZERO, Vector3.axis(0), new Vector3(1, 1, 0), Vector3.axis(1));

    private final CadFace face;
    private final List<CellSide> sides;
    private final SideBlend blend;
    private final SideBlend gaps;
    private final boolean isProjected;

    /** The sides run anticlockwise about the surface's normal. */
    CadCell(CadFace face, List<CellSide> sides, boolean isExact) {
        this.face = face;
        this.sides = sides;
        isProjected = isExact && !face.surface().isPlane();
        blend = SideBlend.of(sides.stream()
                .map(side -> face.surface().isPlane() ? side.path() : kept(side.path()))
                .toList());
        gaps = isProjected ? blend.with(sides.stream().map(this::gap).toList()) : blend;
    }

    private DoubleFunction<Vector3> gap(CellSide side) {
        DoubleFunction<Vector3> gap = kept(t -> {
            Vector3 point = side.at(t);
            return point.minus(face.surface().project(point));
        });
        return side.span() != null
                ? gap
                : t -> gap.apply(0).times(1 - t).plus(gap.apply(1).times(t));
    }

    private static DoubleFunction<Vector3> kept(DoubleFunction<Vector3> function) {
        Map<Double, Vector3> known = new ConcurrentHashMap<>();
        return t -> known.computeIfAbsent(t, function::apply);
    }

    /** Returns the face that it lies on. */
    public CadFace face() {
        return face;
    }

    /** Returns its three or four corners, anticlockwise about the normal of the face's surface. */
    public List<Vector3> corners() {
        return sides.stream().map(side -> side.at(0)).toList();
    }

    /** Returns a point. The first side lies along v = 0. */
    public Vector3 point(double u, double v) {
        Vector3 blended = blend.at(u, v);
        return isProjected ? face.surface().project(blended).plus(gaps.at(u, v)) : blended;
    }

    /** A point of a cell, its foot on the surface, and the normal there. */
    record Sample(Vector3 point, Vector3 foot, Vector3 normal) {}

    /** Returns the normal of the surface beneath its middle. */
    Vector3 centralNormal() {
        FaceSurface surface = face.surface();
        double middle = sides.size() == 3 ? 1.0 / 3 : 0.5;
        return surface.normal(surface.locate(blend.at(middle, middle)));
    }

    /** A cell that is not projected has its central normal throughout. */
    Sample sample(double u, double v, Vector3 centralNormal) {
        Vector3 blended = blend.at(u, v);
        if (!isProjected) {
            return new Sample(blended, blended, centralNormal);
        }
        FaceSurface surface = face.surface();
        Vector3 uv = surface.locate(blended);
        Vector3 foot = surface.foot(blended, uv);
        return new Sample(foot.plus(gaps.at(u, v)), foot, surface.normal(uv));
    }

    /** Returns whether it is moved onto a curved surface. */
    boolean isProjected() {
        return isProjected;
    }

    List<CellSide> sides() {
        return sides;
    }

    CellSide side(int index) {
        return sides.get(Math.floorMod(index, sides.size()));
    }

    /** Returns whether it is a flat polygon. */
    boolean isStraight() {
        return face.surface().isPlane() && sides.stream().allMatch(CellSide::isStraight);
    }

    /** Returns where a corner lies in the unit triangle or square. */
    Vector3 place(int corner) {
        return SQUARE.get(sides.size() == 3 && corner == 2 ? 3 : corner);
    }

    /** Returns the corners of its one or two triangles. The shorter diagonal is the second side of both. */
    List<List<Integer>> triangles() {
        if (sides.size() == 3) {
            return List.of(List.of(0, 1, 2));
        }
        List<Vector3> at = corners();
        return triangles(
                at.get(0).minus(at.get(2)).norm()
                                < (1 - 1e-9) * at.get(1).minus(at.get(3)).norm()
                        ? 1
                        : 0);
    }

    /** Returns the triangles on either side of the diagonal that leaves out a corner, 0 or 1. */
    static List<List<Integer>> triangles(int leftOut) {
        return List.of(
                List.of(leftOut, leftOut + 1, (leftOut + 3) % 4), List.of(leftOut + 2, (leftOut + 3) % 4, leftOut + 1));
    }
}
