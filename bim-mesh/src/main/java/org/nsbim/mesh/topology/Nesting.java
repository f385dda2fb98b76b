package org.nsbim.mesh.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Solids;

/**
 * Which cells lie within which, and within which named volumes. Crossing a surface enters or leaves each volume that it
 * bounds. A cell lies within a neighbour that is nearer to the outside, unless the way from there leaves one volume
 * and enters another: then the two lie side by side.
 */
public final class Nesting {
    private final Cells cells;
    private final Set<String> joints;
    private final Set<String> open = new TreeSet<>();
    private final List<List<Integer>> halves;
    private final List<Set<String>> within;
    private final int[] depths;

    /** The half through which each cell is reached. */
    private final int[] before;

    private final List<Integer> order = new ArrayList<>();
    private final Map<String, Double> sizes = new HashMap<>();

    /** Walks inwards from the unbounded cell. */
    Nesting(Inspection inspection, Cells cells) {
        this.cells = cells;
        joints = inspection.joints().keySet();
        halves = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(cells.count())
                .toList();
        within = new ArrayList<>(Collections.nCopies(cells.count(), Set.of()));
        depths = new int[cells.count()];
        before = new int[cells.count()];
        findOpenVolumes(inspection.repair().mesh(), inspection.repair().edges());
        IntStream.range(0, 2 * cells.sections().count())
                .filter(half -> cells.of(half) != cells.of(half ^ 1))
                .forEach(half -> halves.get(cells.of(half)).add(half));
        Arrays.fill(depths, 1, depths.length, Integer.MAX_VALUE);
        TreeSet<Integer> front = new TreeSet<>(
                Comparator.<Integer>comparingInt(cell -> depths[cell]).thenComparingInt(cell -> cell));
        for (Integer cell = 0; cell != null; cell = front.pollFirst()) {
            order.add(cell);
            for (int half : halves.get(cell)) {
                step(half, front);
            }
        }
        order.forEach(cell -> within.get(cell).forEach(volume -> sizes.merge(volume, cells.volume(cell), Double::sum)));
    }

    /** A volume that its surfaces do not close holds nothing. */
    private void findOpenVolumes(Mesh mesh, Edges edges) {
        boolean hasVolumes =
                mesh.surfaces().stream().anyMatch(surface -> !surface.volumes().isEmpty());
        for (int side = 0; hasVolumes && side < edges.sides(); side++) {
            if (edges.first(side) == side
                    && (edges.twin(side) < 0 || mesh.surfaceOf(side / 3) != mesh.surfaceOf(edges.twin(side) / 3))) {
                Set<String> odd = new HashSet<>();
                IntStream.of(edges.all(side))
                        .forEach(other ->
                                Solids.toggle(odd, Surfaces.of(mesh, other / 3).volumes()));
                open.addAll(odd);
            }
        }
    }

    private void step(int half, Set<Integer> front) {
        int cell = cells.of(half);
        int next = cells.of(half ^ 1);
        Set<String> volumes = new HashSet<>(within.get(cell));
        Solids.toggle(volumes, volumes(half / 2));
        long entered = volumes.stream()
                .filter(volume -> !within.get(cell).contains(volume))
                .count();
        int cost = isCurtain(half) ? 0 : isBlindJoint(half / 2) ? 2 : (int) Math.max(1, entered);
        if (depths[cell] + cost < depths[next]) {
            front.remove(next);
            depths[next] = depths[cell] + cost;
            before[next] = half;
            within.set(next, volumes);
            front.add(next);
        }
    }

    /** A joint whose two solids have one name may lead into both, unseen. */
    private boolean isBlindJoint(int section) {
        return isJoint(section) && volumes(section).isEmpty();
    }

    /** Returns whether only sheets part the two cells beside a half, so that they are pieces of one thing. */
    private boolean isCurtain(int half) {
        IntPredicate isBare = own ->
                cells.sections().surface(own / 2).isSheet() && volumes(own / 2).isEmpty();
        return isBare.test(half)
                && halves.get(cells.of(half)).stream()
                        .filter(other -> cells.of(other ^ 1) == cells.of(half ^ 1))
                        .allMatch(isBare::test);
    }

    /** Returns the closed volumes that a section bounds. */
    public List<String> volumes(int section) {
        return cells.sections().surface(section).volumes().stream()
                .filter(volume -> !open.contains(volume))
                .toList();
    }

    /** Returns the names of the volumes that are not closed. */
    public Set<String> open() {
        return open;
    }

    /** Returns whether two solids are glued at a section. */
    public boolean isJoint(int section) {
        return joints.contains(cells.sections().surface(section).name());
    }

    /** Returns the cells, each after those that it lies within. */
    public List<Integer> order() {
        return order;
    }

    /** Returns the number of surfaces on the way to a cell. */
    public int depth(int cell) {
        return depths[cell];
    }

    /** Returns the halves of a cell that have another cell beyond them. */
    public List<Integer> halves(int cell) {
        return halves.get(cell);
    }

    /** Returns the cell of which one is a piece behind sheets, or else the cell itself. */
    public int whole(int cell) {
        return cell != 0 && isCurtain(before[cell]) ? whole(cells.of(before[cell])) : cell;
    }

    /** Returns the smallest of the volumes that begin at a cell, if any does. */
    public Optional<String> volume(int cell) {
        return within.get(cell).stream()
                .filter(volume -> !within.get(cells.of(before[whole(cell)])).contains(volume))
                .min(Comparator.<String>comparingDouble(volume -> sizes.getOrDefault(volume, 0.0))
                        .thenComparing(volume -> volume));
    }

    /** Returns the cells that a bounded one lies directly within. */
    List<Integer> parents(int cell) {
        List<Integer> direct = halves.get(cell).stream()
                .filter(half -> !isJoint(half / 2))
                .map(half -> cells.of(half ^ 1))
                .distinct()
                .filter(other -> depths[other] < depths[cell]
                        && (within.get(cell).containsAll(within.get(other))
                                || within.get(other).containsAll(within.get(cell))))
                .toList();
        int last = cells.of(before[cell]);
        return !direct.isEmpty()
                ? direct
                : within.get(cell).containsAll(within.get(last)) ? List.of(last) : parents(last);
    }

    /** Returns a cell that two solids share, neither of which holds the other. */
    OptionalInt overlap() {
        Map<String, Set<String>> always = new HashMap<>();
        within.forEach(volumes -> volumes.forEach(volume ->
                always.computeIfAbsent(volume, any -> new HashSet<>(volumes)).retainAll(volumes)));
        BiPredicate<String, String> isIn =
                (one, other) -> always.getOrDefault(one, Set.of()).contains(other);
        return IntStream.range(1, cells.count())
                .filter(cell -> within.get(cell).stream()
                                .anyMatch(one -> within.get(cell).stream()
                                        .anyMatch(other -> !isIn.test(one, other) && !isIn.test(other, one)))
                        || (isBlindJoint(before[cell] / 2) && parents(cell).size() > 1))
                .findFirst();
    }
}
