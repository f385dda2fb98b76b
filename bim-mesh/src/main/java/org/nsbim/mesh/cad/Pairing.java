package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Joins neighbouring triangles into quadrilaterals: first where that does away with a flaw, then the squarest. */
final class Pairing {
    /** How far from a right angle a corner of a quadrilateral may be, in radians. */
    private static final double SKEW = Math.toRadians(60);

    /** The same where its triangles have a flaw, as they do between two curves that run close together. */
    private static final double SKEW_IN_NEED = Math.toRadians(88);

    /** A cell, with the nodes at its corners. */
    record Piece(List<Integer> corners, CadCell cell, CellJudge.Flaw flaw) {}

    private record Pair(int one, int other, List<Integer> corners, int flaws, double skew) {}

    private Pairing() {}

    /** Takes the triangles of a polygon, and a way to make and judge the cell with some corners. */
    static List<Piece> of(FacePolygon polygon, List<List<Integer>> triangles, Function<List<Integer>, Piece> maker) {
        List<Piece> single = triangles.stream().map(maker).toList();
        List<Piece> pieces = new ArrayList<>();
        BitSet paired = new BitSet();
        for (Pair pair : candidates(polygon, single)) {
            if (!paired.get(pair.one) && !paired.get(pair.other)) {
                Piece quadrilateral = maker.apply(pair.corners);
                if (quadrilateral.flaw == CellJudge.Flaw.NONE) {
                    pieces.add(quadrilateral);
                    paired.set(pair.one);
                    paired.set(pair.other);
                }
            }
        }
        IntStream.range(0, single.size()).filter(k -> !paired.get(k)).forEach(k -> pieces.add(single.get(k)));
        return pieces;
    }

    private static List<Pair> candidates(FacePolygon polygon, List<Piece> triangles) {
        Map<List<Integer>, Integer> owners = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (int one = 0; one < triangles.size(); one++) {
            List<Integer> own = triangles.get(one).corners;
            for (int k = 0; k < 3; k++) {
                int from = own.get(k);
                int to = own.get((k + 1) % 3);
                owners.put(List.of(from, to), one);
                Integer other = owners.get(List.of(to, from));
                if (other != null && polygon.span(from, to) == null) {
                    List<Integer> corners = List.of(to, own.get((k + 2) % 3), from, polygon.apex(to, from));
                    double skew = 0;
                    for (int corner = 0; corner < 4; corner++) {
                        skew = Math.max(skew, Math.abs(polygon.angle(corners, corner) - Math.PI / 2));
                    }
                    int flaws = flaws(triangles.get(one)) + flaws(triangles.get(other));
                    if (skew < (flaws > 0 ? SKEW_IN_NEED : SKEW)) {
                        pairs.add(new Pair(one, other, corners, flaws, skew));
                    }
                }
            }
        }
        pairs.sort(
                Comparator.<Pair>comparingInt(pair -> -Math.min(1, pair.flaws)).thenComparingDouble(Pair::skew));
        return pairs;
    }

    private static int flaws(Piece piece) {
        return piece.flaw == CellJudge.Flaw.NONE ? 0 : 1;
    }
}
