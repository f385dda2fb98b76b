package org.nsbim.assembly.estimate;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.output.Solved;
import org.nsbim.assembly.space.Functional;
import org.nsbim.assembly.support.Layer;
import org.nsbim.mesh.topology.ClosedMesh;

/** The integrals of one layer of a solution over each surface, against the monomials up to the third degree. */
final class SurfaceMoments {
    private static final int[][] POWERS = IntStream.range(0, 64)
            .mapToObj(i -> new int[] {i / 16, i / 4 % 4, i % 4})
            .filter(powers -> powers[0] + powers[1] + powers[2] <= 3)
            .toArray(int[][]::new);

    private final Value[][] moments;

    /** For each surface, the integral of each monomial's square. The first is the area. */
    private final double[][] squares;

    /** Points are measured from their body's centroid in a geometry of the same problem. */
    SurfaceMoments(Solved solved, Layer layer, Geometry frame) {
        Geometry geometry = solved.model().geometry();
        List<int[]> surfaces =
                List.copyOf(geometry.topology().realFacesBySurface().values());
        moments = new Value[surfaces.size()][POWERS.length];
        squares = new double[surfaces.size()][POWERS.length];
        for (int k = 0; k < POWERS.length; k++) {
            int[] powers = POWERS[k];
            BiFunction<Integer, Vector3, Value> monomial = (face, point) -> {
                ClosedMesh.Body body =
                        frame.body(geometry.topology().patch(face).body());
                Vector3 arm =
                        point.plus(geometry.origin()).minus(body.centroid()).times(1 / Math.sqrt(body.area()));
                double product = 1;
                for (int axis = 0; axis < 3; axis++) {
                    for (int power = 0; power < powers[axis]; power++) {
                        product *= arm.get(axis);
                    }
                }
                return Value.of(product);
            };
            for (int surface = 0; surface < moments.length; surface++) {
                Functional moment = Functional.of(
                        geometry.faces(),
                        surfaces.get(surface),
                        layer,
                        (face, points, i) -> monomial.apply(face, points.pointAt(i)));
                moments[surface][k] = moment.apply(solved.trace(0)::total);
                squares[surface][k] = moment.apply((face, any) -> IntStream.range(
                                        0, geometry.topology().nodesPerElement())
                                .mapToObj(local -> monomial.apply(
                                        face,
                                        geometry.faces()
                                                .position(geometry.topology().node(face, local))))
                                .toArray(Value[]::new))
                        .scalar();
            }
        }
    }

    /** Returns the largest plain integral over a surface. */
    double largestTotal() {
        return Stream.of(moments).mapToDouble(row -> row[0].norm()).max().orElseThrow();
    }

    /** Returns the largest difference, with each monomial scaled to about one unless it nearly vanishes there. */
    double distance(SurfaceMoments others) {
        double largest = 0;
        for (int surface = 0; surface < moments.length; surface++) {
            for (int k = 0; k < POWERS.length && squares[surface][0] > 0; k++) {
                double size = Math.max(0.01, Math.sqrt(Math.abs(squares[surface][k]) / squares[surface][0]));
                largest = Math.max(
                        largest,
                        moments[surface][k].minus(others.moments[surface][k]).norm() / size);
            }
        }
        return largest;
    }
}
