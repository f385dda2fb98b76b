package org.nsbim.mesh.select;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.Contour;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.select.Terrain.Sounding;

/** Looks within an element for the zeros of a test's levels, and for whether the outcome changes across them. */
final class Scout {
    /** The most triangles that are looked at in one element. A spot takes about eight for each halving of its size. */
    private static final int MOST_LOOKED_AT = 400;

    /** Below this part of the element, a triangle shows only rounding. */
    private static final double LEAST = 1e-6;

    /** Lines to this part of an edge miss the points that round numbers make special. No triangle sees zeros along its edge. */
    private static final double ASKEW = 0.4713;

    /** The outcomes beside a zero are taken this part of a triangle away from it. */
    private static final double BESIDE = 1e-6;

    /** A test that states no level is tried at about this many points across the mesh. */
    private static final int BLIND_SAMPLES = 200;

    private static final Element WHOLE = Element.flat(Vector3.ZERO, Vector3.axis(0), Vector3.axis(1));

    private final Terrain terrain;
    private final int element;

    /** The signs of the levels at the zeros across which the outcome has been seen not to change. */
    private final Set<List<Integer>> idle = new HashSet<>();

    Scout(Terrain terrain, int element) {
        this.terrain = terrain;
        this.element = element;
    }

    /** The samples keep off the outline by next to nothing, since a formula may have no value just there. */
    private List<Sounding> soundings(Element part) {
        Sounding[] soundings = new Sounding[Contour.SAMPLES.size()];
        Arrays.setAll(
                soundings,
                i -> terrain.at(element, part.point(within(Contour.SAMPLES.xi(i)), within(Contour.SAMPLES.eta(i)))));
        return Arrays.asList(soundings);
    }

    private static double within(double weight) {
        return weight + 1e-10 * (1.0 / 3 - weight);
    }

    private static Contour contour(List<Sounding> soundings, int level, double slack) {
        return Contour.of(
                soundings.stream().mapToDouble(each -> each.level(level)).toArray(), slack, 0.25);
    }

    /** Returns how a level's zeros run through the element. Within a slack, it has no sign. */
    Contour contour(int level, double slack) {
        return contour(soundings(WHOLE), level, slack);
    }

    /** Returns whether any level may be zero in the element, of a mesh of some size. */
    boolean seesAny(double size) {
        if (terrain.isBlind()) {
            return lattice(size).map(Sounding::passes).distinct().count() > 1;
        }
        List<Sounding> soundings = soundings(WHOLE);
        return IntStream.range(0, terrain.levelCount()).anyMatch(level -> contour(soundings, level, 0) != Contour.NONE);
    }

    /** Returns the outcomes all over the element, of a mesh of some size. */
    Stream<Sounding> lattice(double size) {
        int steps = Math.max(4, (int) (BLIND_SAMPLES * terrain.triangle(element).length() / size));
        return IntStream.rangeClosed(0, steps)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(0, steps - i)
                        .mapToObj(j -> terrain.at(element, new Vector3(i, j, 0).times(1.0 / steps))));
    }

    /** Returns whether the outcome changes across a level's zeros anywhere in the element, as it need not in x > 0 and y > 0. */
    boolean matters(int level, double slack) {
        idle.clear();
        Deque<Element> open = new ArrayDeque<>(List.of(WHOLE));
        for (int count = 0; !open.isEmpty() && count < MOST_LOOKED_AT; count++) {
            Element part = open.remove();
            List<Sounding> soundings = soundings(part);
            Contour own = contour(soundings, level, slack);
            BitSet crossing = new BitSet();
            IntStream.range(0, own == Contour.PLAIN ? terrain.levelCount() : 0)
                    .filter(other -> !isSame(soundings, level, other) && contour(soundings, other, 0) != Contour.NONE)
                    .forEach(crossing::set);
            if (own == Contour.PLAIN && !isSettled(soundings, level, crossing) && changesAcross(part, level)) {
                return true;
            }
            if ((own == Contour.UNCLEAR || (!crossing.isEmpty() && !isSettled(soundings, level, crossing)))
                    && part.size() > LEAST) {
                open.addAll(quarters(part));
            }
        }
        // Zeros that are still unclear all along a line bound a very narrow band, or touch zero without crossing it.
        return open.stream()
                .map(this::soundings)
                .anyMatch(soundings -> contour(soundings, level, slack) == Contour.UNCLEAR
                        && IntStream.range(0, soundings.size())
                                .anyMatch(i -> differ(soundings.get(0), soundings.get(i), level, slack)));
    }

    /** Returns whether the outcome is known not to change across a level in a part, whatever the signs of those that cross it are. */
    private boolean isSettled(List<Sounding> soundings, int level, BitSet crossing) {
        List<Integer> signs = signs(soundings.get(0));
        int[] fixed = IntStream.range(0, signs.size())
                .filter(other -> !crossing.get(other) && !isSame(soundings, level, other))
                .toArray();
        return idle.stream()
                        .filter(seen -> IntStream.of(fixed)
                                .allMatch(other -> seen.get(other).equals(signs.get(other))))
                        .map(seen -> crossing.stream()
                                .mapToObj(other -> seen.get(other) > 0)
                                .toList())
                        .distinct()
                        .count()
                == Math.pow(2, crossing.cardinality());
    }

    private List<Integer> signs(Sounding sounding) {
        return IntStream.range(0, terrain.levelCount())
                .mapToObj(level -> (int) Math.signum(sounding.level(level)))
                .toList();
    }

    private static List<Element> quarters(Element part) {
        Vector3[] cuts = new Vector3[3];
        Arrays.setAll(cuts, edge -> part.corner(edge).plus(part.chord(edge).times(ASKEW)));
        return List.of(
                Element.flat(part.a(), cuts[0], cuts[2]),
                Element.flat(cuts[0], part.b(), cuts[1]),
                Element.flat(cuts[2], cuts[1], part.c()),
                Element.flat(cuts[0], cuts[1], cuts[2]));
    }

    /** A formula with kinks states some of its levels more than once. */
    private static boolean isSame(List<Sounding> soundings, int level, int other) {
        return soundings.stream().allMatch(each -> Math.abs(each.level(level)) == Math.abs(each.level(other)));
    }

    /** Returns whether the outcomes at two points differ, where this level alone has opposite signs. */
    private boolean differ(Sounding one, Sounding other, int level, double slack) {
        return one.passes() != other.passes()
                && Math.min(Math.abs(one.level(level)), Math.abs(other.level(level))) > slack
                && IntStream.range(0, terrain.levelCount())
                        .allMatch(k -> (one.level(k) * other.level(k) < 0) == (k == level));
    }

    /** Tries the zero on the way from each corner to the far edge. */
    private boolean changesAcross(Element part, int level) {
        return IntStream.range(0, 3).anyMatch(corner -> {
            Vector3 from = part.corner(corner);
            Vector3 ray = part.chord(corner).plus(part.chord(corner + 1).times(ASKEW));
            DoubleFunction<Sounding> along = t -> terrain.at(element, from.plus(ray.times(t)));
            if (!(along.apply(0).level(level) * along.apply(1).level(level) < 0)) {
                return false;
            }
            double zero = Contour.root(t -> along.apply(t).level(level), 0, 1);
            Sounding before = along.apply(zero - BESIDE);
            idle.add(signs(before));
            return before.passes() != along.apply(zero + BESIDE).passes();
        });
    }
}
