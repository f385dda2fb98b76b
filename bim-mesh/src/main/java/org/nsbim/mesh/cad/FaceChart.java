package org.nsbim.mesh.cad;

import java.util.List;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.ArcLength;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.cad.brep.FaceSurface;

/**
 * A plane in which a face is triangulated. It is that of the surface's parameters, pinched to a point at each pole, and
 * stretched so that a cell of the right size is about as long as it is wide.
 */
final class FaceChart {
    private final FaceSurface surface;
    private final Vector3 middle;
    private final Vector3 extent;

    /** The parameter that runs along the poles, and the other one's value at each. */
    private final int along;

    private final double[] poles;
    private final Vector3 scale;

    FaceChart(CadFace face, List<Coedge> outline, Fineness fineness) {
        surface = face.surface();
        extent = surface.box().max().minus(surface.box().min());
        middle = surface.box().min().plus(extent.times(0.5));
        List<Coedge> atPoles =
                outline.stream().filter(coedge -> coedge.edge().isPole()).toList();
        Vector3 run = atPoles.isEmpty()
                ? Vector3.ZERO
                : atPoles.get(0).uv(1).minus(atPoles.get(0).uv(0));
        along = Math.abs(run.x()) / extent.x() >= Math.abs(run.y()) / extent.y() ? 0 : 1;
        poles = atPoles.stream()
                .mapToDouble(pole -> pole.uv(0.5).minus(middle).get(1 - along) / extent.get(1 - along))
                .map(place -> Math.abs(place) > 0.499 ? Math.copySign(0.5, place) : place)
                .distinct()
                .toArray();
        double size = Math.min(fineness.length(), CadModel.bounds(List.of(face)).size());
        Vector3 stretch = surface.isPlane()
                ? extent
                : new Vector3(density(outline, 0, size, fineness), density(outline, 1, size, fineness), 0);
        scale = stretch.times(0.5 / Math.max(stretch.x(), stretch.y()));
    }

    /** Returns how many cells fit in a unit of the unstretched chart along one axis, as the median over the face. */
    private double density(List<Coedge> outline, int axis, double size, Fineness fineness) {
        Vector3 step = Vector3.axis(axis).times(1e-3);
        double[] densities = outline.stream()
                .filter(coedge -> !coedge.edge().isPole())
                .limit(20)
                .flatMap(coedge -> Stream.of(coedge.uv(0.2), coedge.uv(0.5), coedge.uv(0.8)))
                .map(uv -> pinched(uv).times(0.98))
                .mapToDouble(point -> {
                    Vector3 from = unpinched(point);
                    Vector3 to = unpinched(point.plus(step));
                    return ArcLength.angle(surface.normal(from), surface.normal(to)) / fineness.turn()
                            + surface.at(to).minus(surface.at(from)).norm() / size;
                })
                .sorted()
                .toArray();
        return densities[densities.length / 2];
    }

    private double width(double height) {
        double width = 1;
        for (double pole : poles) {
            width *= Math.abs(height - pole);
        }
        return width;
    }

    private Vector3 pinched(Vector3 uv) {
        double u = (uv.x() - middle.x()) / extent.x();
        double v = (uv.y() - middle.y()) / extent.y();
        return along == 0 ? new Vector3(u * width(v), v, 0) : new Vector3(u, v * width(u), 0);
    }

    private Vector3 unpinched(Vector3 point) {
        double width = width(point.get(1 - along));
        double across = width > 1e-12 ? point.get(along) / width : 0;
        double bounded = poles.length == 0 ? across : Math.max(-0.51, Math.min(0.51, across));
        return middle.plus(new Vector3(
                (along == 0 ? bounded : point.x()) * extent.x(), (along == 0 ? point.y() : bounded) * extent.y(), 0));
    }

    /** Returns the point of the chart at some parameters. The whole face lies within the unit circle. */
    Vector3 of(Vector3 uv) {
        Vector3 point = pinched(uv);
        return new Vector3(point.x() * scale.x(), point.y() * scale.y(), 0);
    }

    /** Returns the parameters at a point of the chart. */
    Vector3 uv(Vector3 point) {
        return unpinched(new Vector3(point.x() / scale.x(), point.y() / scale.y(), 0));
    }
}
