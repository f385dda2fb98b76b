package org.nsbim.assembly.output;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Points;
import org.nsbim.assembly.support.Layer;
import org.nsbim.assembly.topology.Symmetry;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.TrueShape;

/**
 * The flux across a narrow gap that passes between the Gauss points of a mesh's elements. All orders miss it alike, so no comparison of
 * them shows the error. It lies in the strip where a gap ends at a singular edge, and around the place where a gap is narrowest. Cells
 * are graded or cut there instead.
 */
final class Gaps {
    /** A gap is too narrow for the Gauss points below this part of an element's width, or of its height over an edge. */
    private static final double NARROW = 0.1;

    /** The error, as a part of the flux through the strips. Thick plates show far less, and sheets up to twice this. */
    private static final double MISSED = 0.1;

    /** A part of an element is quartered this often at most, while its gap varies by this factor. */
    private static final int DEEPEST = 12;

    private static final double UNEVEN = 2;

    /** Two points that are this near, for the size of the model, have been taken to the same wall. */
    private static final double SAME = 1e-10;

    private final Solved solved;
    private final MeshGeometry geometry;

    /** The area of the strips on each face that has any. */
    private final Map<Integer, Double> strips = new TreeMap<>();

    private final List<Throat> throats = new ArrayList<>();

    /** The integral of one over the gap that a face's Gauss points miss, and the face across the gap. */
    private record Throat(int face, double missed, int across) {}

    Gaps(Solved solved) {
        this.solved = solved;
        geometry = solved.model().geometry().mesh();
        for (int face : solved.model().geometry() instanceof MeshGeometry
                ? geometry.topology().shown()
                : new int[0]) {
            double width = geometry.faces().width(face);
            if (gap(face, geometry.faces().get(face).middle(), width) < width) {
                addStrips(face);
                if (solved.model().unknowns().isUnknown(face, Layer.FLUX)) {
                    addThroat(face);
                }
            }
        }
    }

    /** Returns the way across the domain from a place on a face, between the true shapes, if it is within a reach, and else that reach. */
    private double gap(int face, Vector3 place, double reach) {
        Face shape = geometry.faces().get(face);
        Vector3 start = shape.point(place);
        Vector3 ahead = shape.normal(place.x(), place.y()).times(-1);
        double way = geometry.meets(start, ahead, face, reach);
        if (way >= NARROW * shape.width()) {
            return Math.min(reach, way);
        }
        Vector3 end = start.plus(ahead.times(way));
        double between = onTrueShape(across(end), end)
                .minus(onTrueShape(geometry.topology().element(face), start))
                .dot(ahead);
        return between > SAME * geometry.diameter() ? between : way;
    }

    private int across(Vector3 point) {
        return geometry.nearest(point.plus(geometry.origin())).element();
    }

    private Vector3 onTrueShape(int element, Vector3 point) {
        Symmetry symmetry = geometry.topology().symmetry();
        int planes = symmetry.planesOfElement(element);
        Vector3 real = TrueShape.of(geometry.topology().surface(symmetry.sourceOfElement(element)))
                .apply(geometry.reflect(point, planes).plus(geometry.origin()));
        return geometry.reflect(real.minus(geometry.origin()), planes);
    }

    private void addStrips(int face) {
        for (int side = 0; side < 3; side++) {
            if (solved.singularities()
                    .vertex(3 * geometry.topology().element(face) + side)
                    .along()
                    .isSingular()) {
                Triangle triangle = geometry.triangle(face);
                double reach = NARROW * 2 * triangle.flatArea() / triangle.edge(side);
                double gap = gap(face, geometry.faces().get(face).middle(), reach);
                if (gap < reach) {
                    strips.merge(face, gap * triangle.edge(side), Double::sum);
                }
            }
        }
    }

    private void addThroat(int face) {
        Face shape = geometry.faces().get(face);
        Points points = shape.outerRule(new Points());
        double seen = IntStream.range(0, points.size())
                .mapToDouble(i -> gap(face, new Vector3(points.xi()[i], points.eta()[i], 0), shape.width()))
                .min()
                .orElseThrow();
        double missed = missed(face, shape.corners(), 0, seen);
        if (missed > 0) {
            Vector3 opposite =
                    shape.centre().minus(shape.centralNormal().times(gap(face, shape.middle(), shape.width())));
            throats.add(new Throat(face, missed, across(opposite)));
        }
    }

    /** Returns the integral, over a part of a face, of what one over the gap has beyond the most that the Gauss points have seen. */
    private double missed(int face, List<Vector3> corners, int depth, double seen) {
        Face shape = geometry.faces().get(face);
        Vector3 middle = corners.stream().reduce(Vector3::plus).orElseThrow().times(1.0 / 3);
        double gap = gap(face, middle, shape.width());
        DoubleSummaryStatistics range = corners.stream()
                .mapToDouble(corner -> gap(face, corner, shape.width()))
                .summaryStatistics();
        range.accept(gap);
        double size = Math.scalb(shape.width(), -depth);
        if (depth == DEEPEST || range.getMax() < UNEVEN * range.getMin() || (depth > 1 && gap > NARROW * size)) {
            return Math.scalb(shape.area(), -2 * depth) * Math.max(0, 1 / range.getAverage() - 1 / seen);
        }
        List<Vector3> middles = IntStream.range(0, 3)
                .mapToObj(k -> corners.get(k).plus(corners.get((k + 1) % 3)).times(0.5))
                .toList();
        return missed(face, middles, depth + 1, seen)
                + IntStream.range(0, 3)
                        .mapToDouble(k -> missed(
                                face,
                                List.of(corners.get(k), middles.get(k), middles.get((k + 2) % 3)),
                                depth + 1,
                                seen))
                        .sum();
    }

    /** Returns the relative error that they may cause in the numbers of one load. The polynomials miss about as much again of a throat. */
    double error(int load) {
        if (strips.isEmpty() && throats.isEmpty()) {
            return 0;
        }
        Sizes sizes = solved.sizes(load);
        Trace trace = solved.trace(load);
        double inStrips = strips.entrySet().stream()
                .mapToDouble(strip -> sizes.on(strip.getKey(), Layer.FLUX) * strip.getValue())
                .sum();
        double inThroats = throats.stream()
                .mapToDouble(throat ->
                        throat.missed * solved.model().regionOf(throat.face).modulus() * step(trace, throat))
                .sum();
        return (MISSED * inStrips + 2 * inThroats)
                / (IntStream.of(sizes.real())
                                .mapToDouble(face -> sizes.on(face, Layer.FLUX) * sizes.area(face))
                                .sum()
                        + Double.MIN_NORMAL);
    }

    /** Returns the least difference between the values at the nodes on the two sides of a gap. */
    private static double step(Trace trace, Throat throat) {
        return Stream.of(trace.total(throat.face, Layer.VALUE))
                .flatMapToDouble(own -> Stream.of(trace.total(throat.across, Layer.VALUE))
                        .mapToDouble(other -> own.minus(other).norm()))
                .min()
                .orElseThrow();
    }
}
