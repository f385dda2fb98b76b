package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.ArcLength;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.Coedge;

/**
 * Covers a face of four sides with rows and columns of quadrilaterals, along the lines of Coons's patch over its
 * parameters. A side may be a pole, and the cells at it are then triangles.
 */
final class FaceGrid {
    /** The outline turns by at least this many radians at a corner of a grid, and by at most π less that. */
    private static final double LEAST_CORNER = 0.3;

    /** A curved face this many times longer than wide is a grid whatever its corners, since triangles would tilt. */
    private static final double STRIP = 8;

    private final CadFace face;
    private final List<Coedge> loop;
    private final EdgeCuts cuts;
    private final List<List<Span>> spans;
    private final Vector3[] corners = new Vector3[4];
    private final int columns;
    private final int rows;
    private final Vector3[][] nodes;

    FaceGrid(CadFace face, List<Coedge> loop, EdgeCuts cuts) {
        this.face = face;
        this.loop = loop;
        this.cuts = cuts;
        spans = loop.stream().map(cuts::spans).toList();
        Arrays.setAll(corners, k -> loop.get(k).uv(0));
        columns = spans.get(0).size();
        rows = spans.get(1).size();
        nodes = new Vector3[columns + 1][rows + 1];
        for (int i = 0; i < columns; i++) {
            nodes[i][0] = spans.get(0).get(i).at(0);
            nodes[columns - i][rows] = spans.get(2).get(i).at(0);
        }
        for (int j = 0; j < rows; j++) {
            nodes[columns][j] = spans.get(1).get(j).at(0);
            nodes[0][rows - j] = spans.get(3).get(j).at(0);
            for (int i = 1; i < columns && j > 0; i++) {
                nodes[i][j] = face.surface().at(uv(line(0, i), line(1, j)));
            }
        }
    }

    /** Returns the four sides of a face in turn, if it can be a grid. */
    static Optional<List<Coedge>> loop(CadFace face, List<Coedge> outline) {
        if (outline.size() != 4) {
            return Optional.empty();
        }
        List<Coedge> left = new ArrayList<>(outline);
        List<Coedge> loop = new ArrayList<>(List.of(left.remove(0)));
        while (!left.isEmpty()) {
            Vector3 end = loop.get(loop.size() - 1).uv(1);
            loop.add(Collections.min(
                    left,
                    Comparator.comparingDouble(
                            next -> face.surface().partOfBox(next.uv(0).minus(end)))));
            left.remove(loop.get(loop.size() - 1));
        }
        double[] lengths =
                loop.stream().mapToDouble(side -> side.edge().length()).toArray();
        boolean isStrip = !face.surface().isPlane()
                && (Math.min(lengths[0], lengths[2]) > STRIP * Math.max(lengths[1], lengths[3])
                        || Math.min(lengths[1], lengths[3]) > STRIP * Math.max(lengths[0], lengths[2]));
        return IntStream.range(0, 4).allMatch(k -> isCorner(loop.get(k), loop.get((k + 1) % 4), isStrip))
                ? Optional.of(loop)
                : Optional.empty();
    }

    private static boolean isCorner(Coedge in, Coedge out, boolean isStrip) {
        boolean turnsLeft =
                in.uv(1).minus(in.uv(0.99)).cross(out.uv(0.01).minus(out.uv(0))).z() > 0;
        if (!turnsLeft || !in.at(1).equals(out.at(0))) {
            return false;
        }
        return isStrip
                || in.edge().isPole()
                || out.edge().isPole()
                || Math.abs(ArcLength.angle(in.direction(1), out.direction(0)) - Math.PI / 2)
                        < Math.PI / 2 - LEAST_CORNER;
    }

    /** Returns the fraction of the way along side 0 or 1 at which a line of the grid starts. */
    private double line(int side, int index) {
        return index == spans.get(side).size()
                ? 1
                : loop.get(side).onEdge(spans.get(side).get(index).start());
    }

    private Vector3 uv(double a, double b) {
        Vector3 bilinear = corners[0]
                .times((1 - a) * (1 - b))
                .plus(corners[1].times(a * (1 - b)))
                .plus(corners[2].times(a * b))
                .plus(corners[3].times((1 - a) * b));
        return loop.get(0)
                .uv(a)
                .times(1 - b)
                .plus(loop.get(1).uv(b).times(a))
                .plus(loop.get(2).uv(1 - a).times(b))
                .plus(loop.get(3).uv(1 - b).times(1 - a))
                .minus(bilinear);
    }

    private CellSide inner(int i, int j, int toI, int toJ) {
        double a = line(0, i);
        double b = line(1, j);
        double da = line(0, toI) - a;
        double db = line(1, toJ) - b;
        return CellSide.across(nodes[i][j], nodes[toI][toJ], t -> uv(a + t * da, b + t * db), face.surface());
    }

    private CellSide outer(int side, int index) {
        return CellSide.along(spans.get(side).get(index), face.surface());
    }

    /** Makes the cells, and cuts the row or the column of each that is too large or has a flaw. */
    Cover cover(Fineness fineness, Set<Vector3> poles) {
        List<CadCell> cells = new ArrayList<>();
        boolean isLarge = false;
        Set<Span> flawed = new LinkedHashSet<>();
        CellSide[] left = new CellSide[rows];
        for (int i = 0; i < columns; i++) {
            CellSide below = outer(0, i);
            for (int j = 0; j < rows; j++) {
                List<CellSide> sides = List.of(
                        below,
                        i == columns - 1 ? outer(1, j) : inner(i + 1, j, i + 1, j + 1),
                        j == rows - 1 ? outer(2, columns - 1 - i) : inner(i + 1, j + 1, i, j + 1),
                        i == 0 ? outer(3, rows - 1 - j) : left[j]);
                left[j] = sides.get(1).reversed();
                below = sides.get(2).reversed();
                List<Span> across = List.of(spans.get(0).get(i), spans.get(1).get(j));
                CadCell cell = new CadCell(
                        face, sides.stream().filter(side -> side.length() > 0).toList(), true);
                cells.add(cell);
                int largest = most(sides, fineness::excess);
                if (fineness.excess(sides.get(largest)) > 1) {
                    cuts.halve(across.get(largest % 2));
                    isLarge = true;
                } else if (!isLarge && CellJudge.of(cell, poles) != CellJudge.Flaw.NONE) {
                    flawed.add(across.get(most(sides, side -> side.sag() + 1e-3 * side.length()) % 2));
                }
            }
        }
        if (isLarge) {
            return new Cover(cells, Cover.State.COARSE);
        }
        return new Cover(cells, flawed.isEmpty() ? Cover.State.SOUND : Cover.State.FLAWED, List.copyOf(flawed));
    }

    /** Halves the row or the column of a cell, across one of its sides. */
    void halveAt(int cell, CellSide side) {
        int i = cell / rows;
        int j = cell % rows;
        Set<Vector3> ends = new HashSet<>(List.of(side.at(0), side.at(1)));
        boolean isAlongRow = IntStream.of(j, j + 1)
                .anyMatch(row -> ends.equals(new HashSet<>(List.of(nodes[i][row], nodes[i + 1][row]))));
        cuts.halve(isAlongRow ? spans.get(0).get(i) : spans.get(1).get(j));
    }

    /** Returns the index of the side that has the most of something. */
    static int most(List<CellSide> sides, ToDoubleFunction<CellSide> measure) {
        int best = 0;
        for (int k = 1; k < sides.size(); k++) {
            best = measure.applyAsDouble(sides.get(k)) > measure.applyAsDouble(sides.get(best)) ? k : best;
        }
        return best;
    }
}
