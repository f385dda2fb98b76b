package org.nsbim.assembly.constraints;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Complex;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.space.Projection;
import org.nsbim.assembly.space.UnknownsBuilder;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;

/**
 * The zero means that fix the value in a floating part. By reciprocity, to read the value at a point under them is to put
 * a source there, and to balance it by a flux in the shape of the free modes.
 */
public final class Gauge {
    private final Geometry geometry;
    private final List<Region> regions;
    private final int[] faces;
    private final List<SurfaceFunction> modes;
    private @Nullable RealMatrix inverse;

    /** The means are those of the modes over the faces. */
    Gauge(Geometry geometry, List<Region> regions, int[] faces, List<SurfaceFunction> modes) {
        this.geometry = geometry;
        this.regions = regions;
        this.faces = faces;
        this.modes = modes;
    }

    /** Returns the number of free modes. */
    public int size() {
        return modes.size();
    }

    /** Adds, from some load on, one for each mode whose physical flux is that mode. */
    public void addLoads(UnknownsBuilder unknowns, int first) {
        for (int i = 0; i < modes.size(); i++) {
            SurfaceFunction mode = modes.get(i);
            for (Region region : regions) {
                int[] own = region.faces()
                        .filter(IntStream.of(faces).boxed().collect(Collectors.toSet())::contains)
                        .toArray();
                unknowns.load(
                        first + i,
                        Projection.atNodes(
                                geometry,
                                own,
                                Layer.FLUX,
                                point -> mode.at(point.position().minus(geometry.origin()), point.normal())
                                        .times(Complex.ONE.dividedBy(region.weight()))));
            }
        }
    }

    /** Returns how much of each of those loads balances a real source. */
    public double[] against(Emitter source) {
        if (inverse == null) {
            inverse = new LUDecomposition(products(), 0).getSolver().getInverse();
        }
        return inverse.operate(modes.stream()
                .mapToDouble(mode ->
                        -Balance.of(List.of(source), regions, mode).work().re())
                .toArray());
    }

    private RealMatrix products() {
        RealMatrix products = MatrixUtils.createRealMatrix(size(), size());
        FaceRule rule = new FaceRule(geometry.faces());
        for (int face : faces) {
            Points points = rule.on(face);
            for (int k = 0; k < points.size(); k++) {
                int point = k;
                List<Value> values = modes.stream()
                        .map(mode -> mode.at(points.pointAt(point), points.normalAt(point)))
                        .toList();
                for (int i = 0; i < size() * size(); i++) {
                    products.addToEntry(
                            i / size(),
                            i % size(),
                            points.weights()[k]
                                    * Algebra.dot(values.get(i / size()), values.get(i % size()))
                                            .re());
                }
            }
        }
        return products;
    }
}
