package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.geometry.Element;

/** Covers all faces, again and again where cuts have changed, until all are sound and their cells fit together. */
final class CadMesher {
    /** Two faces that lie on each other have twin sides however often those are divided. */
    private static final int MOST_PARTINGS = 5;

    private final List<FaceMesher> faces = new ArrayList<>();
    private final Map<CadFace, FaceMesher> byFace = new HashMap<>();
    private final EdgeCuts cuts;
    private final Set<CadFace> hard;

    /**
     * Covers the faces. One that fails has had its neighbours cut in vain, so all start afresh, with that face's last resort.
     *
     * @throws CadMesh.Failure if that fails too
     */
    static CadMesher settled(Map<CadFace, List<Coedge>> outlines, Fineness fineness) throws CadMesh.Failure {
        Set<CadFace> hard = new HashSet<>();
        while (true) {
            CadMesher mesher = new CadMesher(outlines, fineness, hard);
            List<CadFace> failed = mesher.settle();
            if (failed.isEmpty()) {
                return mesher;
            }
            Optional<CadFace> lost = failed.stream().filter(hard::contains).findFirst();
            if (lost.isPresent()) {
                throw new CadMesh.Failure(lost.get());
            }
            hard.addAll(failed);
        }
    }

    CadMesher(Map<CadFace, List<Coedge>> outlines, Fineness fineness, Set<CadFace> hard) {
        this.hard = hard;

        outlines.forEach((face, outline) -> faces.add(new FaceMesher(face, outline, fineness, hard.contains(face))));
        faces.forEach(face -> byFace.put(face.face(), face));
        cuts = new EdgeCuts(outlines, grids(), fineness);
    }

    private List<List<Coedge>> grids() {
        return faces.stream().flatMap(face -> face.grid().stream()).toList();
    }

    /** Works until nothing changes, or a face gives up, and returns the faces that have failed. */
    List<CadFace> settle() {
        int partings = 0;
        do {
            for (FaceMesher face : faces) {
                if (!face.isSettled(cuts)) {
                    boolean wasGrid = face.grid().isPresent();
                    face.cover(cuts);
                    if (wasGrid && face.grid().isEmpty()) {
                        cuts.mate(grids());
                    }
                }
            }
            if (isSettled() && faces.stream().allMatch(FaceMesher::isSound) && partings++ < MOST_PARTINGS) {
                partTwins();
            }
        } while (!isSettled() && faces.stream().noneMatch(FaceMesher::hasGivenUp));
        boolean isSettled = isSettled();
        return faces.stream()
                .filter(face -> isSettled ? !face.isSound() : face.hasGivenUp())
                .map(FaceMesher::face)
                .toList();
    }

    private boolean isSettled() {
        return faces.stream().allMatch(face -> face.isSettled(cuts));
    }

    /** Returns the curved faces whose cells only come near their surfaces. */
    List<CadFace> inexact() {
        return faces.stream()
                .map(FaceMesher::face)
                .filter(face -> hard.contains(face) && !face.surface().isPlane())
                .toList();
    }

    /** Returns the cells, face by face. */
    List<CadCell> cells() {
        return faces.stream().flatMap(face -> face.cells().stream()).toList();
    }

    /** Has some cells divided when the faces next settle, and returns whether that changes any. */
    boolean divide(List<CadCell> cells) {
        cells.stream().filter(cell -> !cell.isStraight()).forEach(this::divide);
        return !isSettled();
    }

    /** A cell is divided across its most bent side. */
    private void divide(CadCell cell) {
        divide(cell, cell.side(FaceGrid.most(cell.sides(), side -> side.sag() + 1e-3 * side.length())));
    }

    private void divide(CadCell cell, CellSide side) {
        Objects.requireNonNull(byFace.get(cell.face())).divide(cell, side, cuts);
    }

    /** A side of a cell, or its diagonal. */
    private record Way(CadCell cell, @Nullable CellSide side, Vector3 middle) {
        boolean isSameAs(Way other, double length) {
            Span span = side == null ? null : side.span();
            Span otherSpan = other.side == null ? null : other.side.span();
            return side != null
                    && other.side != null
                    && (span == null ? otherSpan == null && cell.face().equals(other.cell.face()) : otherSpan != null)
                    && middle.minus(other.middle).norm() < 1e-6 * length;
        }
    }

    /** A mesh knows an edge by its two corners, so no two different sides or diagonals may have the same ones. */
    private void partTwins() {
        Map<Set<Vector3>, Way> ways = new HashMap<>();
        List<Way> twins = new ArrayList<>();
        BiConsumer<List<Vector3>, Way> visit = (ends, way) -> {
            Way other = ways.putIfAbsent(Set.copyOf(ends), way);
            Vector3 middle = Element.middle(ends.get(0), ends.get(1));
            if (other != null && !way.isSameAs(other, ends.get(0).minus(middle).norm())) {
                twins.add(
                        way.middle.minus(middle).norm()
                                        > other.middle.minus(middle).norm()
                                ? way
                                : other);
            }
        };
        for (CadCell cell : cells()) {
            cell.sides()
                    .forEach(side -> visit.accept(List.of(side.at(0), side.at(1)), new Way(cell, side, side.at(0.5))));
            if (cell.sides().size() == 4) {
                List<Integer> half = cell.triangles().get(0);
                visit.accept(
                        List.of(
                                cell.side(half.get(1)).at(0),
                                cell.side(half.get(2)).at(0)),
                        new Way(cell, null, cell.point(0.5, 0.5)));
            }
        }
        for (Way twin : twins) {
            if (twin.side == null) {
                divide(twin.cell);
            } else {
                divide(twin.cell, twin.side);
            }
        }
    }
}
