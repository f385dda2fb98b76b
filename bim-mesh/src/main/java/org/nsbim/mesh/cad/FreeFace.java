package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.geometry.Element;

/**
 * Covers a face of any outline, from the nodes of that outline alone where it can. Each cell that is too large or has a
 * flaw gets one cure, for the next try: a cut of the outline, or a point within the face.
 */
final class FreeFace {
    /** A side bends if the angles at its ends differ from its chord's by this many radians in all. */
    private static final double BENT = 0.02;

    /** A corner wider than this many radians is blunt. */
    private static final double BLUNT = 2.3;

    /** A corner narrower than this many radians is the tip of a horn. */
    private static final double TIP = 0.3;

    /** A point stands this part of an arc's chord in front of it. */
    private static final double FRONT = 0.8;

    /** As a last resort, what a surface does within this part of its face's size is passed over. */
    private static final double WRINKLE = 0.05;

    /** A face that is no more cells long than this needs few points within it, if any. */
    private static final int FEW = 6;

    private final CadFace face;
    private final List<Coedge> outline;
    private final EdgeCuts cuts;
    private final Fineness fineness;
    private final Set<Vector3> poles;
    private final FaceChart chart;
    private final boolean isExact;

    /** A side within the face that is shorter than this is a straight line. */
    private final double shortest;

    private final List<Vector3> inner = new ArrayList<>();
    private final Set<Vector3> tried = new HashSet<>();

    FreeFace(
            CadFace face, List<Coedge> outline, EdgeCuts cuts, Fineness fineness, Set<Vector3> poles, boolean isExact) {
        this.isExact = isExact;
        this.face = face;
        this.outline =
                outline.stream().filter(coedge -> !coedge.edge().isPole()).toList();
        this.cuts = cuts;
        this.fineness = fineness;
        this.poles = poles;
        chart = new FaceChart(face, outline, fineness);
        shortest = isExact ? 0 : WRINKLE * CadModel.bounds(List.of(face)).size();
    }

    /** Returns how many points have been put within the face, in all its tries. */
    int points() {
        return tried.size();
    }

    /** Puts a node at a point of the face, for the next try, and returns whether it is new. */
    boolean insert(Vector3 point) {
        Vector3 place = chart.of(face.surface().locate(point));
        return tried.add(place) && inner.add(place);
    }

    Cover cover() {
        List<Span> spans =
                outline.stream().flatMap(coedge -> cuts.spans(coedge).stream()).toList();
        FacePolygon polygon = new FacePolygon(face.surface(), chart, spans, poles);
        if (!polygon.untangle(cuts)) {
            return Cover.NONE;
        }
        if (tried.isEmpty()) {
            fillIfLarge(polygon);
            centreIfRound(polygon);
        }
        inner.removeIf(place -> !polygon.holds(place));
        List<Pairing.Piece> pieces = Pairing.of(polygon, polygon.triangulate(inner), corners -> {
            CadCell cell = new CadCell(face, polygon.sides(corners, shortest), isExact);
            // A side that is too long will be cut, whatever else is wrong.
            boolean isLarge = cell.sides().stream().anyMatch(side -> excess(side) > 1);
            return new Pairing.Piece(corners, cell, isLarge ? CellJudge.Flaw.TILTED : CellJudge.of(cell, poles));
        });
        Cures cures = new Cures(polygon);
        List<Pairing.Piece> flawed = pieces.stream()
                .filter(piece -> piece.flaw() != CellJudge.Flaw.NONE)
                .toList();
        flawed.forEach(cures::cure);
        return new Cover(
                pieces.stream().map(Pairing.Piece::cell).toList(),
                flawed.isEmpty() && !pieces.isEmpty() ? Cover.State.SOUND : Cover.State.FLAWED);
    }

    /** A face of many cells starts with a lattice, where the cures would take many tries to fill it, and unevenly. */
    private void fillIfLarge(FacePolygon polygon) {
        int columns = chart.steps(0, fineness.length());
        int rows = chart.steps(1, fineness.length());
        for (int i = 1; i < columns && poles.isEmpty() && Math.max(columns, rows) > FEW; i++) {
            for (int j = 1; j < rows; j++) {
                Vector3 place = chart.ofBox((double) i / columns, (double) j / rows);
                Vector3 step =
                        chart.ofBox((i + 1.0) / columns, (j + 1.0) / rows).minus(place);
                if (polygon.holds(place)
                        && polygon.isClear(place, 0.3 * Math.min(step.x(), step.y()))
                        && tried.add(place)) {
                    inner.add(place);
                }
            }
        }
    }

    /** A disc needs a point within it, and the cures would put that off its centre. */
    private void centreIfRound(FacePolygon polygon) {
        if (inner.isEmpty()
                && face.surface().isPlane()
                && polygon.spans().size() > 4
                && polygon.spans().stream().allMatch(span -> span.startOpening() > BENT)) {
            insert(face.centroid());
        }
    }

    private double excess(CellSide side) {
        return side.length() < shortest ? side.length() / fineness.longest() : fineness.excess(side);
    }

    /** The cures of one try. */
    private final class Cures {
        private final FacePolygon polygon;

        /** The nodes beside which a point has been put. Their triangles will change, so they get no other. */
        private final Set<Integer> served = new HashSet<>();

        private final List<Vector3> fresh = new ArrayList<>();

        Cures(FacePolygon polygon) {
            this.polygon = polygon;
        }

        void cure(Pairing.Piece triangle) {
            List<CellSide> sides = triangle.cell().sides();
            int largest = FaceGrid.most(sides, FreeFace.this::excess);
            if (excess(sides.get(largest)) > 1) {
                split(triangle, largest);
                return;
            }
            for (int k = 0; k < 3; k++) {
                if (cutsAtFoot(triangle, k) || evensHorn(triangle, k) || dividesFlatCorner(triangle, k)) {
                    return;
                }
            }
            int bent = FaceGrid.most(sides, side -> bend(span(triangle, sides.indexOf(side))) * side.length());
            ChartedSpan arc = span(triangle, bent);
            if (triangle.flaw() != CellJudge.Flaw.FOLDED || arc == null || bend(arc) < BENT) {
                split(triangle, FaceGrid.most(sides, side -> (side.turn() + 1e-3) * side.length()));
            } else if (!putsPointBefore(arc)) {
                cuts.halve(arc.span());
            }
        }

        private @Nullable ChartedSpan span(Pairing.Piece triangle, int side) {
            return polygon.span(
                    triangle.corners().get(side % 3), triangle.corners().get((side + 1) % 3));
        }

        private double bend(@Nullable ChartedSpan span) {
            return span == null ? 0 : Math.abs(span.startOpening()) + Math.abs(span.endOpening());
        }

        private Vector3 place(Pairing.Piece triangle, int corner) {
            return polygon.node(triangle.corners().get(corner % 3)).place();
        }

        /** A blunt sliver on the outline becomes two needles, which pair up with their neighbours. */
        private boolean cutsAtFoot(Pairing.Piece triangle, int corner) {
            ChartedSpan base = span(triangle, corner + 1);
            if (base == null) {
                return false;
            }
            Vector3 apex = triangle.cell().side(corner).at(0);
            double foot = base.span().foot(apex);
            if (Math.abs(foot - 0.5) > 0.49
                    || base.span().at(foot).minus(apex).norm()
                            > 0.25 * base.span().length() * Math.min(1, 4 * Math.min(foot, 1 - foot))) {
                return false;
            }
            cuts.cut(base.span(), foot);
            return true;
        }

        /** The two sides of a horn must be as long as each other, to bend together. */
        private boolean evensHorn(Pairing.Piece triangle, int corner) {
            ChartedSpan out = span(triangle, corner);
            ChartedSpan in = span(triangle, corner + 2);
            if (out == null || in == null || polygon.angle(triangle.corners(), corner) > TIP) {
                return false;
            }
            double ratio = out.span().length() / in.span().length();
            if (ratio > 1.1) {
                cuts.cut(out.span(), 1 / ratio);
            } else if (ratio < 1 / 1.1) {
                cuts.cut(in.span(), 1 - ratio);
            } else {
                cuts.halve(out.span());
                cuts.halve(in.span());
            }
            return true;
        }

        /** Where the outline goes straight on, a side must lead into the face. */
        private boolean dividesFlatCorner(Pairing.Piece triangle, int corner) {
            return polygon.isForced(triangle.corners(), corner)
                    && polygon.angle(triangle.corners(), corner) > BLUNT
                    && span(triangle, corner + 1) == null
                    && putsPoint(
                            Element.middle(place(triangle, corner + 1), place(triangle, corner + 2)),
                            triangle.corners());
        }

        /** A point before an arc that bulges into a flat face costs less than a cut, which the arc's mates would get too. */
        private boolean putsPointBefore(ChartedSpan arc) {
            Vector3 chord = arc.b().minus(arc.a());
            Vector3 place = chart.of(arc.span().uv(0.5))
                    .plus(Vector3.axis(2).cross(chord).times(FRONT));
            double room = 0.6 * FRONT * chord.norm();
            Predicate<Vector3> isNear = other -> other.minus(place).norm() < room;
            if (!face.surface().isPlane() || arc.startOpening() > -0.15) {
                return false;
            }
            if (inner.stream().anyMatch(isNear)) {
                return fresh.stream().anyMatch(isNear);
            }
            return polygon.isClear(place, room) && putsPoint(place, List.of());
        }

        private void split(Pairing.Piece triangle, int side) {
            ChartedSpan own = span(triangle, side);
            Vector3 middle = Element.middle(place(triangle, side), place(triangle, side + 1));
            if (own != null) {
                cuts.halve(own.span());
            } else if (!putsPoint(
                    middle,
                    List.of(triangle.corners().get(side), triangle.corners().get((side + 1) % 3)))) {
                Vector3 point = triangle.cell().side(side).at(0.5);
                cuts.halve(Collections.min(
                                polygon.spans(),
                                Comparator.comparingDouble(other ->
                                        other.span().at(0.5).minus(point).norm()
                                                / other.span().length()))
                        .span());
            }
        }

        /** Returns whether the point will be there, or another near it, in the next try. */
        private boolean putsPoint(Vector3 place, List<Integer> beside) {
            if (tried.contains(place) || !polygon.holds(place)) {
                return fresh.contains(place);
            }
            if (Collections.disjoint(served, beside)) {
                served.addAll(beside);
                tried.add(place);
                inner.add(place);
                fresh.add(place);
            }
            return true;
        }
    }
}
