package org.nsbim.mesh.adapt;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.SideBlend;

/**
 * A cell of a CAD face: the blend of its sides, moved onto the true surface, plus the blend of the gaps that the file
 * leaves between those sides and the surface. So a layer along an edge keeps its shape, however much thinner than the
 * gap it is.
 */
final class ExactCell {
    private final UnaryOperator<Vector3> onto;
    private final SideBlend blend;
    private final SideBlend gaps;
    private final boolean isSquare;
    private final boolean isOnSurface;

    ExactCell(List<DoubleFunction<Vector3>> sides, UnaryOperator<Vector3> onto) {
        this.onto = onto;
        isSquare = sides.size() == 4;
        blend = SideBlend.of(sides);
        double rounding = sides.stream()
                .mapToDouble(side -> ChebyshevCurve.rounding(side.apply(0), side.apply(1)))
                .max()
                .orElseThrow();
        gaps = blend.with(sides.stream().map(side -> gap(side, rounding)).toList());
        // On a plane, a cylinder or a cone, the blend of rulings and circles needs no projection.
        isOnSurface = Stream.of(new Vector3(0.2, 0.3, 0), new Vector3(0.55, 0.35, 0), new Vector3(0.15, 0.7, 0))
                .allMatch(at -> projected(at.x(), at.y())
                                .minus(blend.at(at.x(), at.y()))
                                .norm()
                        <= rounding);
    }

    private DoubleFunction<Vector3> gap(DoubleFunction<Vector3> side, double rounding) {
        DoubleFunction<Vector3> gap = t -> {
            Vector3 point = side.apply(t);
            return point.minus(onto.apply(point));
        };
        return new ChebyshevCurve(gap, gap.apply(0), gap.apply(1), rounding)::at;
    }

    Vector3 point(double u, double v) {
        boolean isOnSide = u <= 0 || v <= 0 || (isSquare ? Math.max(u, v) : u + v) >= 1;
        return isOnSurface || isOnSide ? blend.at(u, v) : projected(u, v);
    }

    private Vector3 projected(double u, double v) {
        return onto.apply(blend.at(u, v)).plus(gaps.at(u, v));
    }
}
