package org.nsbim.mesh.repair;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;

/** Drops the elements that add nothing to the surface: those with an edge of no length, and repeats. */
final class Cleaning {
    /** An edge shorter than this fraction of its element has no length. */
    private static final double NO_LENGTH = 1e-12;

    private Cleaning() {}

    static void clean(Draft draft, Findings findings) {
        dropNeedles(draft, findings);
        dropRepeats(draft, findings);
    }

    /** Contracts each edge of no length, so that the neighbours of the elements on it meet. */
    private static void dropNeedles(Draft draft, Findings findings) {
        DisjointSets same = new DisjointSets(draft.nodeCount());
        double rounding = 4 * Math.ulp(draft.bounds.reach());
        boolean contracted = false;
        for (int side = 0; side < draft.corners.length; side++) {
            if (draft.length(side) <= Math.max(rounding, NO_LENGTH * draft.length(Edges.next(side)))) {
                contracted |= same.join(draft.corners[side], draft.corners[Edges.next(side)]);
            }
        }
        if (contracted) {
            draft.merge(same);
        }
        BitSet needles = new BitSet();
        for (int side = 0; side < draft.corners.length; side++) {
            if (draft.corners[side] == draft.corners[Edges.next(side)]) {
                needles.set(side / 3);
            }
        }
        drop(draft, needles, "degenerate element", findings);
    }

    /**
     * Keeps the first of the elements on the same three nodes, unless they are a joint. A surface that consists of repeats alone is a second
     * body in the same place, not a slip of the mesher, so it is a problem.
     */
    private static void dropRepeats(Draft draft, Findings findings) {
        int[] original = originals(draft);
        BitSet repeats = new BitSet();
        int[] own = new int[draft.surfaces.size()];
        for (int element = 0; element < original.length; element++) {
            if (original[element] == element) {
                own[draft.surfaceOf[element]]++;
            } else {
                repeats.set(element);
            }
        }
        if (!repeats.isEmpty()) {
            repeats.andNot(joints(draft, original));
        }
        BitSet coincident = new BitSet();
        for (int element = repeats.nextSetBit(0); element >= 0; element = repeats.nextSetBit(element + 1)) {
            coincident.set(element, own[draft.surfaceOf[element]] == 0);
        }
        if (!coincident.isEmpty()) {
            int first = coincident.nextSetBit(0);
            findings.problem("surfaces intersect: they coincide in "
                    + Findings.count(coincident.cardinality(), "element") + ", the first at " + draft.locate(3 * first)
                    + " and \""
                    + draft.surfaces.get(draft.surfaceOf[original[first]]).name()
                    + "\". Remove one of them, or move them apart.");
        }
        repeats.andNot(coincident);
        drop(draft, repeats, "duplicate element", findings);
    }

    /**
     * Returns the repeats at which two solids are glued, or a sheet lies on a solid. Each solid brings two elements to an
     * edge, so a joint has an even number at all its edges. A slip leaves an odd number around it.
     */
    private static BitSet joints(Draft draft, int[] original) {
        Edges edges = draft.edges();
        int[] solids = new int[original.length];
        IntStream.range(0, original.length)
                .filter(element -> !draft.isSheet(element))
                .forEach(element -> solids[original[element]]++);
        IntPredicate isRepeated = element -> !draft.isSheet(element) && solids[original[element]] > 1;
        DisjointSets patches = new DisjointSets(original.length);
        int[] sides = IntStream.range(0, edges.sides())
                .filter(side -> isRepeated.test(side / 3) && solids[original[side / 3]] == 2)
                .toArray();
        IntStream.of(sides)
                .forEach(side -> IntStream.of(edges.all(side))
                        .filter(other -> isRepeated.test(other / 3))
                        .forEach(other -> patches.join(side / 3, other / 3)));
        BitSet odd = new BitSet();
        BitSet bordered = new BitSet();
        for (int side : sides) {
            int[] around = IntStream.of(edges.all(side))
                    .map(other -> other / 3)
                    .filter(element -> !draft.isSheet(element))
                    .toArray();
            int patch = patches.find(side / 3);
            odd.set(patch, odd.get(patch) || around.length % 2 == 1);
            bordered.set(patch, bordered.get(patch) || !IntStream.of(around).allMatch(isRepeated));
        }
        BitSet joints = new BitSet();
        for (int element = 0; element < original.length; element++) {
            int patch = patches.find(element);
            joints.set(
                    element,
                    isRepeated.test(element)
                            ? solids[original[element]] == 2 && bordered.get(patch) && !odd.get(patch)
                            : draft.isSheet(element) != draft.isSheet(original[element]));
        }
        return joints;
    }

    /** Returns for each element the first with the same corners: one with the same edge and the same third node. */
    static int[] originals(Draft draft) {
        Edges edges = draft.edges();
        int[] original = new int[draft.elementCount()];
        Map<Long, Integer> crowded = new HashMap<>();
        for (int element = 0; element < original.length; element++) {
            int side = 3 * element;
            for (int other = side + 1; other < 3 * element + 3; other++) {
                side = edges.first(other) < edges.first(side) ? other : side;
            }
            int apex = edges.from(Edges.previous(side));
            int first = edges.first(side);
            if (edges.from(Edges.previous(first)) == apex) {
                original[element] = first / 3;
            } else if (edges.twin(side) >= 0) {
                original[element] = element;
            } else {
                Integer earlier = crowded.putIfAbsent((long) first * draft.nodeCount() + apex, element);
                original[element] = earlier == null ? element : earlier;
            }
            if (draft.order == 2 && !curveAlike(draft, element, original[element])) {
                original[element] = element;
            }
        }
        return original;
    }

    private static boolean curveAlike(Draft draft, int one, int other) {
        Element element = draft.element(one);
        return element.center().minus(draft.element(other).center()).norm() <= 1e-5 * element.size() + draft.noise;
    }

    private static void drop(Draft draft, BitSet elements, String noun, Findings findings) {
        if (!elements.isEmpty()) {
            findings.repaired("dropped " + Findings.count(elements.cardinality(), noun) + ", the first at "
                    + draft.locate(3 * elements.nextSetBit(0)));
            draft.drop(elements);
        }
    }
}
