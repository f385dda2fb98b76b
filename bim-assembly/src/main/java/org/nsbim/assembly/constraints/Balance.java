package org.nsbim.assembly.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Complex;
import org.nsbim.api.SurfaceFunction;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.conditions.Emitter;
import org.nsbim.assembly.conditions.Region;
import org.nsbim.assembly.conditions.VolumeLoads;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.integral.Pole;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.space.Densities;
import org.nsbim.assembly.space.FaceLoad;
import org.nsbim.assembly.space.FaceRule;
import org.nsbim.assembly.support.Algebra;
import org.nsbim.assembly.support.Layer;

/**
 * The work that the known loads do in a free mode, which must vanish.
 *
 * @param work that work
 * @param magnitude the work if nothing cancelled
 * @param slack the work that the mesh's error explains
 */
record Balance(Complex work, double magnitude, double slack) {
    static final Balance ZERO = new Balance(Complex.ZERO, 0, 0);

    /** Data that a mesh represents exactly must balance this well. */
    private static final double LEAST_SLACK = 1e-3;

    /** No mesh is coarse enough to excuse more than this. */
    private static final double MOST_SLACK = 0.05;

    /** Returns the balance of each load, for a mode of the value or of the flux. */
    static Balance[] of(
            Geometry geometry, Densities unknowns, List<Region> regions, SurfaceFunction mode, Layer layer) {
        Balance[] balances = new Balance[unknowns.loadCount()];
        Arrays.fill(balances, ZERO);
        FaceRule rule = new FaceRule(geometry.faces());
        for (Region region : regions) {
            region.faces().filter(geometry.topology()::isReal).forEach(face -> {
                for (FaceLoad load : unknowns.loads(face)) {
                    Value[] data = load.data(layer.other());
                    if (data != null) {
                        Balance own = onFace(
                                rule.on(face), mode, layer.other(), data, region.weight(), slack(geometry, face, data));
                        balances[load.load()] = balances[load.load()].plus(own);
                    }
                }
            });
        }
        return balances;
    }

    private static Balance onFace(
            Points points, SurfaceFunction mode, Layer layer, Value[] data, Complex fluxWeight, double slack) {
        Complex work = Complex.ZERO;
        double magnitude = 0;
        for (int i = 0; i < points.size(); i++) {
            Value shape = mode.at(points.pointAt(i), points.normalAt(i)).times(fluxWeight.times(points.weights()[i]));
            Value load = points.interpolate(i, layer, data);
            work = work.plus(Algebra.dot(shape, load));
            magnitude += shape.norm() * load.norm();
        }
        return new Balance(work, magnitude, slack * magnitude);
    }

    /** Returns the relative error of integrating data on a face: none if it is flat and they are constant. */
    private static double slack(Geometry geometry, int face, Value[] data) {
        Face shape = geometry.faces().get(face);
        double largest = Stream.of(data).mapToDouble(Value::norm).max().orElseThrow();
        double change = 0;
        for (int local = 0; local < data.length; local++) {
            Vector3 normal = geometry.normal(geometry.topology().node(face, local));
            double turn = normal.minus(shape.centralNormal()).norm();
            change = Math.max(change, Math.max(turn, data[local].minus(data[0]).norm() / largest / 2));
        }
        return Math.min(MOST_SLACK, LEAST_SLACK + Math.pow(change, 2 * shape.order()));
    }

    /** Returns the balance of one applied load. */
    static Balance of(Complex work) {
        return new Balance(work, work.abs(), LEAST_SLACK * work.abs());
    }

    /** Returns the balance of those of some sources that lie in some regions, for a mode of the value. */
    static Balance of(List<Emitter> emitters, List<Region> regions, SurfaceFunction mode) {
        Balance sum = ZERO;
        for (Emitter emitter : emitters) {
            Region region = emitter.region();
            Complex weight = regions.contains(region) ? region.weight() : Complex.ZERO;
            for (Pole pole : emitter.real().toList()) {
                Value shape = pole.sample(point -> mode.at(point, Vector3.ZERO), region.size());
                double magnitude = weight.abs()
                        * pole.strength().norm()
                        * reach(mode, pole.position(), region)
                        / (pole.axis() == Pole.PLAIN ? 1 : region.size());
                sum = sum.plus(new Balance(
                        Algebra.dot(pole.strength(), shape).times(weight), magnitude, LEAST_SLACK * magnitude));
            }
        }
        return sum;
    }

    /** Returns the balance of the loads throughout some bounded regions, for a mode of the value or of the flux. */
    static Balance of(Geometry geometry, VolumeLoads loads, List<Region> regions, SurfaceFunction mode, Layer layer) {
        Balance sum = ZERO;
        for (Region region : regions.stream().filter(loads::has).toList()) {
            Balance own = of(geometry, loads.offsets(), List.of(region), mode, layer)[0];

            // The particular solution's flux may be far larger than the load, so it gives the work but not the
            // magnitude.
            double magnitude = layer == Layer.FLUX
                    ? own.magnitude
                    : loads.magnitude(region)
                            * region.weight().abs()
                            / (1 << Integer.bitCount(region.planes()))
                            * reach(mode, region.outline().centroid().minus(geometry.origin()), region);
            sum = sum.plus(new Balance(own.work, magnitude, LEAST_SLACK * magnitude));
        }
        return sum;
    }

    /** Returns the size of a mode around a point, which is not zero even on the axis of a rotation. */
    private static double reach(SurfaceFunction mode, Vector3 point, Region region) {
        return IntStream.range(0, 6)
                .mapToDouble(i -> mode.at(
                                point.plus(Vector3.axis(i / 2).times((i % 2 - 0.5) * region.size() / 4)), Vector3.ZERO)
                        .norm())
                .average()
                .orElseThrow();
    }

    Balance plus(Balance other) {
        return new Balance(work.plus(other.work), magnitude + other.magnitude, slack + other.slack);
    }

    /** Returns the work as a part of the magnitude. */
    double relative() {
        return magnitude == 0 ? 0 : work.abs() / magnitude;
    }
}
