package org.nsbim.mesh.cad;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.ArcLength;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.cad.brep.FaceSurface;

/**
 * A plane in which a face is triangulated. It is that of the surface's parameters, stretched so that a cell of the right
 * size is about as long as it is wide, or else drawn together at the face's poles.
 */
final class FaceChart {
    /** Poles whose parameters differ by less than this part of the box are one. */
    private static final double SAME = 1e-3;

    private final FaceSurface surface;
    private final Vector3 middle;
    private final Vector3 extent;

    /** Whether the poles run along v, so that the axes are swapped for the polar map. */
    private final boolean isSwapped;

    private final Optional<PolarMap> polar;
    private final Vector3 scale;

    FaceChart(CadFace face, List<Coedge> outline, Fineness fineness) {
        surface = face.surface();
        extent = surface.box().max().minus(surface.box().min());
        middle = surface.box().min().plus(extent.times(0.5));
        List<Coedge> atPoles =
                outline.stream().filter(coedge -> coedge.edge().isPole()).toList();
        Vector3 run = atPoles.isEmpty()
                ? Vector3.ZERO
                : inBox(atPoles.get(0).uv(1)).minus(inBox(atPoles.get(0).uv(0)));
        isSwapped = Math.abs(run.y()) > Math.abs(run.x());
        double[] poles = DoubleStream.of(-0.5, 0.5)
                .filter(end -> atPoles.stream()
                        .anyMatch(pole -> Math.abs(swapped(inBox(pole.uv(0.5))).y() - end) < SAME))
                .toArray();
        polar = poles.length == 0 ? Optional.empty() : Optional.of(new PolarMap(poles, angleAt(poles[0])));
        Vector3 stretch = polar.isPresent()
                ? new Vector3(1, 1, 0)
                : surface.isPlane() ? extent : new Vector3(density(face, 0, fineness), density(face, 1, fineness), 0);
        scale = stretch.times(0.5 / Math.max(stretch.x(), stretch.y()));
    }

    /** Returns parameters as parts of their box, from its middle. */
    private Vector3 inBox(Vector3 uv) {
        return new Vector3((uv.x() - middle.x()) / extent.x(), (uv.y() - middle.y()) / extent.y(), 0);
    }

    private Vector3 fromBox(Vector3 parts) {
        return middle.plus(new Vector3(parts.x() * extent.x(), parts.y() * extent.y(), 0));
    }

    private Vector3 swapped(Vector3 point) {
        return isSwapped ? new Vector3(point.y(), point.x(), 0) : point;
    }

    /** Returns the angle that the rays from a pole sweep out. */
    private double angleAt(double pole) {
        IntFunction<Vector3> ray = k -> surface.at(fromBox(swapped(new Vector3(k / 16.0, 0.9 * pole, 0))))
                .minus(surface.at(fromBox(swapped(new Vector3(0, pole, 0)))));
        return IntStream.range(-8, 8)
                .mapToDouble(k -> ArcLength.angle(ray.apply(k), ray.apply(k + 1)))
                .sum();
    }

    /** Returns a measure of how many cells fit along one axis of the box, as the median over the outline. */
    private double density(CadFace face, int axis, Fineness fineness) {
        double size = Math.min(fineness.length(), CadModel.bounds(List.of(face)).size());
        Vector3 step = Vector3.axis(axis).times(1e-3);
        double[] densities = face.outline().stream()
                .limit(20)
                .flatMap(coedge -> Stream.of(coedge.uv(0.2), coedge.uv(0.5), coedge.uv(0.8)))
                .map(uv -> inBox(uv).times(0.98))
                .mapToDouble(point -> {
                    Vector3 from = fromBox(point);
                    Vector3 to = fromBox(point.plus(step));
                    return ArcLength.angle(surface.normal(from), surface.normal(to)) / fineness.turn()
                            + surface.at(to).minus(surface.at(from)).norm() / size;
                })
                .sorted()
                .toArray();
        return densities[densities.length / 2];
    }

    /** Returns how many equal steps along one axis of the box are each no longer than a length, on its longest line. */
    int steps(int axis, double length) {
        Vector3 along = Vector3.axis(axis);
        double longest = DoubleStream.of(-0.5, 0, 0.5)
                .mapToObj(across -> Vector3.axis(1 - axis).times(across))
                .mapToDouble(line ->
                        new ArcLength(t -> surface.at(fromBox(line.plus(along.times(t - 0.5)))), 8).length())
                .max()
                .orElseThrow();
        return (int) Math.ceil(longest / length - 1e-6);
    }

    /** Returns the point of the chart at parts of the box of parameters, from 0 to 1. */
    Vector3 ofBox(double u, double v) {
        return of(fromBox(new Vector3(u - 0.5, v - 0.5, 0)));
    }

    /** Returns the point of the chart at some parameters. The whole face lies within the unit circle. */
    Vector3 of(Vector3 uv) {
        Vector3 point = polar.isPresent() ? swapped(polar.get().toPlane(swapped(inBox(uv)))) : inBox(uv);
        return new Vector3(point.x() * scale.x(), point.y() * scale.y(), 0);
    }

    /** Returns the parameters at a point of the chart. */
    Vector3 uv(Vector3 place) {
        Vector3 point = new Vector3(place.x() / scale.x(), place.y() / scale.y(), 0);
        return fromBox(polar.isPresent() ? swapped(polar.get().toStrip(swapped(point))) : point);
    }
}
