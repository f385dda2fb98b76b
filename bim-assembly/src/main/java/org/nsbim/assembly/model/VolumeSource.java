package org.nsbim.assembly.model;

import java.util.Map;
import java.util.stream.IntStream;
import org.nsbim.api.Complex;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Geometry;

/**
 * The reciprocal identity with a source of volume inside a body. The integral equation of an incompressible medium
 * cannot see a change of the body's volume, nor the pressure that goes with it. The identity, added along the normal
 * through a multiplier, supplies that.
 *
 * @param region the region around the body
 * @param body the body
 * @param index the row of the identity, and the column of its multiplier
 */
public record VolumeSource(Region region, int body, int index) {
    private static final int CANDIDATES = 64;

    /** The part of the greatest depth found that the centroid must have. */
    private static final double DEEP_ENOUGH = 0.8;

    /** An even stride could keep to one row of a regular mesh, and so to points near a wall. This one cannot. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /**
     * Returns a point deep inside the body, measured as the faces are, and its distance from the boundary. The centroid
     * is preferred, since it stays put when the mesh is refined, and the error then falls steadily.
     */
    public Map.Entry<Vector3, Double> place(Geometry geometry) {
        Map.Entry<Vector3, Double> found = deepest(geometry);
        Map.Entry<Vector3, Double> centroid =
                withDepth(geometry, geometry.bodies().get(body).centroid().minus(geometry.origin()));
        // Balls that hold no boundary and overlap lie on one side of it.
        boolean isInside = centroid.getKey().minus(found.getKey()).norm() < found.getValue() + centroid.getValue();
        return isInside && centroid.getValue() > DEEP_ENOUGH * found.getValue() ? centroid : found;
    }

    private static Map.Entry<Vector3, Double> withDepth(Geometry geometry, Vector3 point) {
        return Map.entry(
                point, geometry.tree().nearest(point.plus(geometry.origin())).distance());
    }

    private Map.Entry<Vector3, Double> deepest(Geometry geometry) {
        int[] faces = geometry.realFaces(body, false);
        return IntStream.range(0, CANDIDATES)
                .map(i -> faces[(int) ((i + 0.5) * GOLDEN % 1 * faces.length)])
                .mapToObj(face -> {
                    Vector3 start = geometry.faces().centre(face);
                    Vector3 normal = geometry.faces().triangle(face).normal(1.0 / 3, 1.0 / 3);
                    return withDepth(geometry, start.plus(normal.times(geometry.thickness(start, normal, face) / 2)));
                })
                .max(Map.Entry.comparingByValue())
                .orElseThrow();
    }

    void write(LocalTerms terms, Geometry geometry) {
        terms.entries().add(index, index, Complex.of(-1));
        terms.addColumn(
                index,
                geometry,
                geometry.nodesOf(geometry.realFaces(body, false)),
                (point, normal) -> Value.of(normal));
    }
}
