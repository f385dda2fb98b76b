package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.model.Moments;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.results.Solved;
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
    SurfaceMoments(Solved solved, int layer, Geometry frame) {
        Geometry geometry = solved.model().geometry();
        int surfaces = geometry.welded().surfaces().size();
        moments = new Value[surfaces][POWERS.length];
        squares = new double[surfaces][POWERS.length];
        Stream.of(moments)
                .forEach(row ->
                        Arrays.fill(row, Value.zero(solved.model().quantity().components())));
        Moments rules = new Moments(geometry.faces());
        for (int face = 0; face < geometry.welded().elementCount(); face++) {
            if (geometry.isReal(face)) {
                ClosedMesh.Body body = frame.bodies().get(geometry.bodies().of(face));
                add(
                        geometry.welded().surfaceOf(face),
                        rules.rule(face),
                        solved.trace(0).total(face, layer),
                        body.centroid().minus(geometry.origin()),
                        Math.sqrt(body.area()));
            }
        }
    }

    private void add(int surface, Points points, Value[] nodal, Vector3 centre, double length) {
        Value[] values = new Value[points.size()];
        Arrays.setAll(values, i -> points.interpolate(i, nodal));
        double[] weights = new double[values.length];
        for (int k = 0; k < POWERS.length; k++) {
            for (int i = 0; i < weights.length; i++) {
                double monomial = 1;
                for (int axis = 0; axis < 3; axis++) {
                    for (int power = 0; power < POWERS[k][axis]; power++) {
                        monomial *= (points.position(axis)[i] - centre.get(axis)) / length;
                    }
                }
                weights[i] = monomial * points.weights()[i];
                squares[surface][k] += monomial * weights[i];
            }
            moments[surface][k] = moments[surface][k].plus(Value.combination(weights, values));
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
                double size = Math.max(0.01, Math.sqrt(squares[surface][k] / squares[surface][0]));
                largest = Math.max(
                        largest,
                        moments[surface][k].minus(others.moments[surface][k]).norm() / size);
            }
        }
        return largest;
    }
}
