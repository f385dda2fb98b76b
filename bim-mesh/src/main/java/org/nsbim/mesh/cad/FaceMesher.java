package org.nsbim.mesh.cad;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadEdge;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.Coedge;

/** The tries at one face: as a grid while that goes well, and else from its outline. */
final class FaceMesher {
    /** A grid that still has flaws after so many cures is given up. */
    private static final int MOST_GRID_CURES = 4;

    /** A face that is not sound after so many tries will not be. */
    private static final int MOST_TRIES = 40;

    /** Nor will one whose cures have made this many times the nodes that it needs for its size and its outline. */
    private static final int RUNAWAY = 30;

    private final CadFace face;
    private final List<Coedge> outline;
    private final Fineness fineness;
    private final Set<Vector3> poles;
    private Optional<List<Coedge>> grid;
    private @Nullable FaceGrid laid;
    private @Nullable FreeFace free;
    private Cover cover = Cover.NONE;
    private int coveredWith = -1;
    private int gridCures;
    private int failures;
    private int firstPieces;
    private final boolean isHard;

    /** A hard face is one that has failed before. As a last resort, its cells are not moved onto its surface. */
    FaceMesher(CadFace face, List<Coedge> outline, Fineness fineness, boolean isHard) {
        this.isHard = isHard;
        this.face = face;
        this.outline = outline;
        this.fineness = fineness;
        poles = outline.stream()
                .map(Coedge::edge)
                .filter(CadEdge::isPole)
                .map(CadEdge::from)
                .collect(Collectors.toSet());
        grid = isHard ? Optional.empty() : FaceGrid.loop(face, outline);
    }

    CadFace face() {
        return face;
    }

    /** Returns its four sides while it is a grid. */
    Optional<List<Coedge>> grid() {
        return grid;
    }

    List<CadCell> cells() {
        return cover.cells();
    }

    boolean isSound() {
        return cover.state() == Cover.State.SOUND;
    }

    boolean hasGivenUp() {
        return failures >= MOST_TRIES;
    }

    /** Returns whether nothing has changed since the last try. */
    boolean isSettled(EdgeCuts cuts) {
        return nodes(cuts) == coveredWith;
    }

    private int nodes(EdgeCuts cuts) {
        return cuts.pieces(outline) + (free == null ? 0 : free.points());
    }

    /** Covers the face anew. If that finds flaws, it changes the cuts or the points for the next try. */
    void cover(EdgeCuts cuts) {
        coveredWith = nodes(cuts);
        if (grid.isPresent()) {
            laid = new FaceGrid(face, grid.get(), cuts);
            cover = laid.cover(fineness, poles);
            if (cover.state() == Cover.State.FLAWED && ++gridCures > MOST_GRID_CURES) {
                grid = Optional.empty();
                coveredWith = -1;
            } else {
                cover.advice().forEach(cuts::halve);
            }
        } else {
            free = free == null ? new FreeFace(face, outline, cuts, fineness, poles, !isHard) : free;
            cover = free.cover();
        }
        firstPieces = firstPieces > 0 ? firstPieces : coveredWith;
        double needed = 10 + firstPieces + face.area() / (fineness.length() * fineness.length());
        failures += isSound() ? 0 : nodes(cuts) > RUNAWAY * needed ? MOST_TRIES : 1;
    }

    /** Has one side of a cell divided in the next try. */
    void divide(CadCell cell, CellSide side, EdgeCuts cuts) {
        Span own = side.span();
        if (own != null) {
            cuts.halve(own);
        } else if (free != null) {
            free.insert(side.at(0.5));
        } else if (laid != null) {
            laid.halveAt(cover.cells().indexOf(cell), side);
        }
    }
}
