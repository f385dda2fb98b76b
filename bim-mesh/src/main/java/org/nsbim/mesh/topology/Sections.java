package org.nsbim.mesh.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Moments;
import org.nsbim.mesh.repair.Repair;

/**
 * The parts of a mesh that no junction and no border of a sheet or of a named body divides. Each is wound alike throughout, and has one
 * piece of space on each side. Half 2s is the side of section s that its right-hand normals point out of, and 2s + 1 is
 * the other.
 */
public final class Sections {
    private final Mesh mesh;
    private final int[] sectionOf;
    private final int[] firsts;
    private final List<Moments> moments;

    /** For each edge at which sections end, the halves around it in turn. Each pair faces one piece of space. */
    private final List<int[]> rings = new ArrayList<>();

    Sections(Repair repair) {
        Mesh whole = repair.mesh();
        mesh = whole;
        Edges edges = repair.edges();
        IntPredicate isInside = side -> edges.twin(side) >= 0
                && areAlike(Surfaces.of(whole, side / 3), Surfaces.of(whole, edges.twin(side) / 3));
        DisjointSets connected = new DisjointSets(mesh.elementCount());
        IntStream.range(0, edges.sides())
                .filter(isInside)
                .forEach(side -> connected.join(side / 3, edges.twin(side) / 3));
        int[] labels = connected.labels();
        sectionOf = labels;
        firsts = IntStream.range(0, labels.length)
                .filter(element -> connected.find(element) == element)
                .toArray();
        IntStream.range(0, edges.sides())
                .filter(side -> edges.first(side) == side && !isInside.test(side))
                .forEach(side -> rings.add(Wedges.around(
                        whole, edges, side, element -> 2 * labels[element], element -> 2 * labels[element] + 1)));
        Map<Integer, Vector3> origins = new HashMap<>();
        moments = firsts.length == repair.bodyCount()
                ? IntStream.range(0, firsts.length)
                        .mapToObj(body -> repair.moments(body)
                                .times(
                                        repair.isSolid(body)
                                                        && repair.moments(body).volume() < 0
                                                ? -1
                                                : 1))
                        .toList()
                : Moments.of(
                        mesh,
                        labels,
                        firsts.length,
                        element -> origins.computeIfAbsent(
                                repair.bodyOf(element), any -> whole.node(whole.nodeOf(element, 0))));
    }

    private static boolean areAlike(Surface one, Surface other) {
        return one.isSheet() == other.isSheet() && one.body().equals(other.body());
    }

    /** Returns how many there are. */
    public int count() {
        return firsts.length;
    }

    /** Returns an element's section. */
    public int of(int element) {
        return sectionOf[element];
    }

    /** Returns a section's first element. */
    public int first(int section) {
        return firsts[section];
    }

    /** Returns the surface of that element. */
    public Surface surface(int section) {
        return Surfaces.of(mesh, firsts[section]);
    }

    /** Returns the integrals over connected halves, with normals out of the space that they face. Two of one section enclose nothing. */
    public Moments measure(List<Integer> halves) {
        Map<Integer, Integer> signs = new LinkedHashMap<>();
        halves.forEach(half -> signs.merge(half / 2, 1 - 2 * (half % 2), Integer::sum));
        return signs.entrySet().stream()
                .map(sign -> moments.get(sign.getKey()).times(sign.getValue()))
                .reduce((sum, next) -> sum.plus(next, 1))
                .orElseThrow();
    }

    /** Returns the shell of each half: the connected halves that face one piece of space. */
    int[] shells() {
        DisjointSets shells = new DisjointSets(2 * count());
        for (int[] ring : rings) {
            for (int k = 0; k < ring.length; k += 2) {
                shells.join(ring[k], ring[k + 1]);
            }
        }
        return shells.labels();
    }

    /** Returns the sets of halves that are of one kind and connected by edges. Those of a negative kind are left out. */
    public List<List<Integer>> connected(IntUnaryOperator kindOfHalf) {
        DisjointSets sets = new DisjointSets(2 * count());
        for (int[] ring : rings) {
            Map<Integer, Integer> firstOfKind = new HashMap<>();
            IntStream.of(ring)
                    .forEach(half ->
                            sets.join(half, firstOfKind.computeIfAbsent(kindOfHalf.applyAsInt(half), any -> half)));
        }
        IntStream.range(0, count())
                .filter(section -> kindOfHalf.applyAsInt(2 * section) == kindOfHalf.applyAsInt(2 * section + 1))
                .forEach(section -> sets.join(2 * section, 2 * section + 1));
        return List.copyOf(IntStream.range(0, 2 * count())
                .filter(half -> kindOfHalf.applyAsInt(half) >= 0)
                .boxed()
                .collect(Collectors.groupingBy(sets::find, TreeMap::new, Collectors.toList()))
                .values());
    }
}
