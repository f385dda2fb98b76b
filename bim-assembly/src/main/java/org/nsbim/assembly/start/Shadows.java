package org.nsbim.assembly.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.cells.Cell;
import org.nsbim.assembly.geometry.CellGeometry;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.quadrature.QuadShape;
import org.nsbim.assembly.topology.Partition;
import org.nsbim.assembly.topology.Topology;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;

/**
 * Cuts the cells over which a singular edge passes at a small part of their length. Its field is a narrow ridge on them, which
 * the points of every order may miss alike. A ridge inside a cell is put on a side of two, and one at a side gets a strip.
 */
final class Shadows {
    /** A cell follows a ridge inside it that is this part of its length wide, and one at its end that is that part. */
    private static final double INSIDE = 1.0 / 6;

    private static final double AT_END = 1.0 / 40;

    /** A grading towards that end follows a narrower one. */
    private static final double AT_GRADED_END = 1.0 / 200;

    /** The width of a strip, in those of its ridge. */
    private static final double STRIP = 8;

    /** A part is graded towards a ridge if it has no other within this many widths. */
    private static final double LONE = 3;

    private final List<Segment> segments = new ArrayList<>();
    private final double narrowest;
    private final IntToDoubleFunction strengths;
    private final Topology topology;

    /** A nearly straight piece of a singular edge. */
    private record Segment(Vector3 middle, Vector3 half) {
        Vector3 nearest(Vector3 point) {
            return middle.plus(half.times(
                    Math.max(-0.98, Math.min(0.98, point.minus(middle).dot(half) / half.dot(half)))));
        }
    }

    /** A ridge across a direction of a cell. Its place and its width are parts of the cell's length. */
    private record Ridge(int direction, double at, double width) {
        boolean isInside() {
            return Math.min(at, 1 - at) > 2 * width;
        }
    }

    /** Takes the singular sides of some faces. A ridge below some part of a cell's length is too narrow to matter. One at an end may be narrower on an element whose value counts less. */
    Shadows(CellGeometry geometry, double narrowest, IntToDoubleFunction strengths) {
        this.strengths = strengths;
        this.narrowest = narrowest;
        topology = geometry.mesh().topology();
        for (int element = 0; element < geometry.topology().elementCount(); element++) {
            Face face = geometry.faces().get(element);
            List<Vertex> vertices = geometry.cell(element).vertices();
            for (int side = 0; side < vertices.size(); side++) {
                if (vertices.get(side).along().isSingular()) {
                    Vector3 from = face.corners().get(side);
                    Vector3 to = face.corners().get((side + 1) % vertices.size());
                    Vector3 half = face.point(to).minus(face.point(from)).times(0.5);
                    Vector3 middle = face.point(from.plus(to).times(0.5));
                    // A chord lies off a curved edge, so of that only the middle counts.
                    segments.add(
                            face.bulge() > 0
                                    ? new Segment(middle, half.times(1e-3))
                                    : new Segment(face.point(from).plus(half), half));
                }
            }
        }
        segments.removeIf(segment -> segment.half.norm() < 1e-12 * geometry.diameter());
    }

    /** Returns a cell's parts, or the cell itself if it needs no cut. */
    List<Cell> cut(Cell cell) {
        Cell whole = cell.asQuadrilateral();
        QuadShape shape = ((QuadFace) whole.face()).shape();
        Vector3 centre = shape.point(0.5, 0.5);
        Vector3 normal = shape.polynomial().across(0.5, 0.5).unit();
        double reach = INSIDE * Math.max(shape.length(0), shape.length(1));
        List<Ridge> ridges = new ArrayList<>();
        for (Segment segment : segments) {
            Vector3 point = segment.nearest(centre);
            if (point.minus(centre).norm() < shape.radius() + reach
                    && Math.abs(point.minus(centre).dot(normal)) < reach + shape.bulge()) {
                addRidges(whole, shape, point, segment.half.unit(), ridges);
            }
        }
        double strength = strengths.applyAsDouble(cell.elements().get(0));
        return ridges.stream()
                .filter(ridge -> ridge.width
                        < (ridge.isInside()
                                ? INSIDE
                                : strength
                                        * (whole.isGraded(ridge.direction, ridge.at < 0.5 ? 0 : 1)
                                                ? AT_GRADED_END
                                                : AT_END)))
                .max(Comparator.comparingDouble(ridge -> shape.length(ridge.direction) * merit(ridge, ridges)))
                .map(ridge -> parts(whole, ridge, ridges))
                .orElse(List.of(cell));
    }

    /** A wide part with no ridge is cut off first, and a row of ridges is halved. */
    private static double merit(Ridge ridge, List<Ridge> all) {
        double clear = Math.max(clearance(ridge, all, -1), clearance(ridge, all, 1));
        return ridge.isInside() ? (clear > LONE * ridge.width ? 1 + clear : Math.min(ridge.at, 1 - ridge.at)) : 0;
    }

    /** Returns the way from a ridge to the next, or to the end of the cell, backwards (−1) or forwards (1). */
    private static double clearance(Ridge ridge, List<Ridge> all, int sign) {
        return all.stream()
                .filter(other -> other.direction == ridge.direction)
                .mapToDouble(other -> sign * (other.at - ridge.at))
                .filter(way -> way > ridge.width / 4)
                .reduce(sign < 0 ? ridge.at : 1 - ridge.at, Math::min);
    }

    /** Beyond a strip, the ridge is still near enough for a grading. */
    private static List<Cell> parts(Cell cell, Ridge ridge, List<Ridge> all) {
        double at = ridge.isInside() ? ridge.at : ridge.at < 0.5 ? STRIP * ridge.width : 1 - STRIP * ridge.width;
        IntPredicate isGraded = side -> ridge.isInside()
                ? clearance(ridge, all, 2 * side - 1) > LONE * ridge.width
                : (side == 1) == (ridge.at < 0.5);
        return IntStream.range(0, 2)
                .mapToObj(side -> cell.parted(
                                ridge.direction, at, isGraded.test(side) ? Sharpness.RIDGE : Sharpness.SMOOTH)
                        .get(side))
                .toList();
    }

    private void addRidges(Cell cell, QuadShape shape, Vector3 point, Vector3 along, List<Ridge> ridges) {
        Vector3 foot = shape.polynomial().foot(point);
        Vector3 step = point.minus(shape.point(foot.x(), foot.y()));
        Vector3 normal = shape.normal(foot.x(), foot.y());
        double height = topology.patch(cell.elements().get(0)).back() == Partition.NONE
                ? -step.dot(normal)
                : Math.abs(step.dot(normal));
        if (Math.abs(along.dot(normal)) > 0.5) {
            // An edge that crosses beside a narrow cell, as a wire does over another's flank, makes a ridge across its
            // width.
            int longer = cell.longer();
            Ridge ridge = new Ridge(longer, foot.get(longer), step.norm() / shape.length(longer));
            if (ridge.isInside() && step.norm() > shape.length(1 - longer) / 2) {
                ridges.add(ridge);
            }
            return;
        }
        // Any other must pass over the cell, on a side that has the domain.
        for (int direction = 0; direction < 2 && height >= 0.7 * step.norm(); direction++) {
            double width = height
                    / Math.abs(shape.polynomial()
                            .tangent(foot.x(), foot.y(), direction)
                            .cross(along)
                            .dot(normal));
            if (width < 1 && height > narrowest * shape.length(direction)) {
                ridges.add(new Ridge(direction, foot.get(direction), width));
            }
        }
    }
}
