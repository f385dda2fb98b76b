package org.nsbim.mesh.cad.brep;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;

/** One face of a part: a surface, and the outline that trims it. */
public final class CadFace {
    private final int number;
    private final List<Integer> solids;
    private final FaceSurface surface;
    private final List<Coedge> outline;
    private final boolean isReversed;

    /** The outline in the plane of the parameters, as short straight steps. */
    private final List<List<Vector3>> traces;

    private volatile @Nullable FaceIntegrals measure;

    CadFace(int number, List<Integer> solids, CadSurface surface, List<Coedge> given, boolean isReversed) {
        this.number = number;
        this.solids = List.copyOf(solids);
        this.isReversed = isReversed;
        traces = given.stream().map(coedge -> coedge.traced(1)).toList();
        this.surface = new FaceSurface(
                surface, Bounds.around(traces.stream().flatMap(List::stream).toList()));
        double twiceEnclosed = 0;
        Vector3 origin = this.surface.box().min();
        for (List<Vector3> trace : traces) {
            for (int k = 1; k < trace.size(); k++) {
                twiceEnclosed += trace.get(k - 1)
                        .minus(origin)
                        .cross(trace.get(k).minus(origin))
                        .z();
            }
        }
        outline = twiceEnclosed < 0 ? given.stream().map(Coedge::reversed).toList() : List.copyOf(given);
    }

    /** Returns its number, which counts from 1 in the order of the file. */
    public int number() {
        return number;
    }

    /** Returns plane, cylinder, cone, sphere, torus, extrusion, revolution, spline or offset. */
    public String kind() {
        return surface.kind();
    }

    /** Returns the numbers of the solids that it bounds, from 1: none for a loose face, and two for a shared one. */
    public List<Integer> solids() {
        return solids;
    }

    /** Returns the surface that it lies on. */
    public FaceSurface surface() {
        return surface;
    }

    /** Returns the edges of all its loops, in no particular order. */
    public List<Coedge> outline() {
        return outline;
    }

    /** Returns whether it faces the other way than its surface's normal. */
    public boolean isReversed() {
        return isReversed;
    }

    /** Returns the area. */
    public double area() {
        return measure().area();
    }

    /** Returns the centroid, which need not lie on the face. */
    public Vector3 centroid() {
        return measure().centroid();
    }

    /** Returns a point on the face, away from its outline unless the face is a sliver. */
    public Vector3 point() {
        Bounds box = surface.box();
        Vector3 best = outline.get(0).uv(0.5);
        double widest = 0;
        for (double height : new double[] {0.49, 0.31, 0.71}) {
            double v = box.min().y() + height * (box.max().y() - box.min().y());
            double[] crossings = crossings(v);
            for (int k = 0; k + 1 < crossings.length; k += 2) {
                if (crossings[k + 1] - crossings[k] > 2 * widest) {
                    widest = crossings[k + 1] - crossings[k];
                    best = new Vector3(crossings[k] + widest / 2, v, 0);
                }
            }
        }
        return surface.at(best);
    }

    /** Returns the distance from a point to the face, within its outline. */
    public double distanceTo(Vector3 point) {
        Vector3 uv = surface.locate(point);
        double distance = contains(uv) ? surface.at(uv).minus(point).norm() : Double.POSITIVE_INFINITY;
        for (Coedge coedge : outline) {
            distance = Math.min(distance, coedge.edge().distanceTo(point));
        }
        return distance;
    }

    /** Returns whether the outline encloses some parameters. */
    public boolean contains(Vector3 uv) {
        return DoubleStream.of(crossings(uv.y())).filter(u -> u < uv.x()).count() % 2 == 1;
    }

    /** Returns, in order, each u at which the outline crosses one v. */
    private double[] crossings(double v) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (List<Vector3> trace : traces) {
            for (int k = 1; k < trace.size(); k++) {
                Vector3 from = trace.get(k - 1);
                Vector3 to = trace.get(k);
                if ((from.y() > v) != (to.y() > v)) {
                    found.add(from.x() + (to.x() - from.x()) * (v - from.y()) / (to.y() - from.y()));
                }
            }
        }
        return found.build().sorted().toArray();
    }

    private FaceIntegrals measure() {
        FaceIntegrals known = measure;
        if (known == null) {
            known = new FaceIntegrals(
                    surface,
                    surface.hasFormula()
                            ? traces
                            : outline.stream().map(coedge -> coedge.traced(2)).toList());
            measure = known;
        }
        return known;
    }

    /** Returns words that let a user find it. */
    @Override
    public String toString() {
        return "face " + number + " (" + kind() + ") near " + point();
    }
}
