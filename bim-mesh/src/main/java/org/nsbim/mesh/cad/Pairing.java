package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Joins neighbouring triangles into quadrilaterals: first where that does away with a flaw, then the squarest. A
 * pair is parted again where that gives both its triangles partners. */
final class Pairing {
    /** How far from a right angle a corner of a quadrilateral may be, in radians. */
    private static final double SKEW = Math.toRadians(70);

    /** The same where its triangles have a flaw, as they do between two curves that run close together. */
    private static final double SKEW_IN_NEED = Math.toRadians(88);

    /** A cell, with the nodes at its corners. */
    record Piece(List<Integer> corners, CadCell cell, CellJudge.Flaw flaw) {}

    private record Pair(int one, int other, List<Integer> corners, int flaws, double skew) {
        int partnerOf(int triangle) {
            return one + other - triangle;
        }
    }

    private final Function<List<Integer>, Piece> maker;
    private final Map<Pair, Piece> made = new HashMap<>();
    private final List<List<Pair>> offers = new ArrayList<>();
    private final Map<Integer, Pair> taken = new HashMap<>();

    private Pairing(List<Pair> pairs, int triangles, Function<List<Integer>, Piece> maker) {
        this.maker = maker;
        IntStream.range(0, triangles).forEach(any -> offers.add(new ArrayList<>()));
        for (Pair pair : pairs) {
            offers.get(pair.one).add(pair);
            offers.get(pair.other).add(pair);
            if (!taken.containsKey(pair.one) && !taken.containsKey(pair.other) && isSound(pair)) {
                take(pair);
            }
        }
        pairs.stream().filter(pair -> pair.equals(taken.get(pair.one))).forEach(this::trade);
    }

    /** Takes the triangles of a polygon, and a way to make and judge the cell with some corners. */
    static List<Piece> of(FacePolygon polygon, List<List<Integer>> triangles, Function<List<Integer>, Piece> maker) {
        List<Piece> single = triangles.stream().map(maker).toList();
        Pairing pairing = new Pairing(candidates(polygon, single), single.size(), maker);
        List<Piece> pieces = new ArrayList<>();
        for (int k = 0; k < single.size(); k++) {
            Pair pair = pairing.taken.get(k);
            if (pair == null || pair.one == k) {
                pieces.add(pair == null ? single.get(k) : pairing.piece(pair));
            }
        }
        return pieces;
    }

    private Piece piece(Pair pair) {
        return made.computeIfAbsent(pair, any -> maker.apply(pair.corners));
    }

    private boolean isSound(Pair pair) {
        return piece(pair).flaw == CellJudge.Flaw.NONE;
    }

    private void take(Pair pair) {
        taken.put(pair.one, pair);
        taken.put(pair.other, pair);
    }

    private void trade(Pair pair) {
        spare(pair.one, -1)
                .ifPresent(first -> spare(pair.other, first.partnerOf(pair.one)).ifPresent(second -> {
                    take(first);
                    take(second);
                }));
    }

    /** Returns a sound pair of a triangle with one that has no partner, and is not a given one. */
    private Optional<Pair> spare(int triangle, int excluded) {
        return offers.get(triangle).stream()
                .filter(pair -> pair.partnerOf(triangle) != excluded
                        && !taken.containsKey(pair.partnerOf(triangle))
                        && isSound(pair))
                .findFirst();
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
