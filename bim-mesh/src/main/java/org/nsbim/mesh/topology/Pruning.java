package org.nsbim.mesh.topology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.repair.Solids;

/**
 * Takes out of a mesh what bounds nothing: the faces between two solids, and those within one medium. A joint becomes the
 * surface of the solid whose wall it is. The volumes are named anew, so that the result is filled as the mesh was.
 */
public final class Pruning {
    private final ClosedMesh closed;
    private final Mesh mesh;
    private final Cells cells;
    private final Filling filling;

    private Pruning(ClosedMesh closed, Filling filling) {
        this.closed = closed;
        this.filling = filling;
        mesh = closed.mesh();
        cells = closed.cells();
    }

    /**
     * Returns the pruned mesh, unless there is nothing to change.
     *
     * @param walls the names that have a condition
     * @throws InputException if a surface that is no sheet has the same medium on both sides, and may be meant as one
     */
    public static Optional<Mesh> of(ClosedMesh closed, Filling filling, Set<String> walls) {
        Pruning pruning = new Pruning(closed, filling);
        int[] sections = IntStream.range(0, closed.cells().sections().count()).toArray();
        IntStream.of(sections).filter(pruning::isWithinMedium).forEach(section -> pruning.checkInner(section, walls));
        return IntStream.of(sections)
                        .anyMatch(section -> pruning.isIdle(section)
                                || closed.nesting().isJoint(section)
                                || pruning.takesName(section))
                ? Optional.of(pruning.prune())
                : Optional.empty();
    }

    private int sides(int section) {
        return (filling.holds(cells.of(2 * section)) ? 1 : 0) + (filling.holds(cells.of(2 * section + 1)) ? 1 : 0);
    }

    private boolean isWithinMedium(int section) {
        return sides(section) == 2
                && !cells.sections().surface(section).isSheet()
                && label(cells.of(2 * section)).equals(label(cells.of(2 * section + 1)))
                && !isNested(section);
    }

    /** One closed surface may lie within another of the same region. */
    private boolean isNested(int section) {
        return filling.region(cells.of(2 * section)).isPresent()
                && cells.outline(cells.of(2 * section)).equals(List.of(2 * section));
    }

    private boolean isIdle(int section) {
        return sides(section) == 0 || isWithinMedium(section);
    }

    private boolean takesName(int section) {
        return sides(section) == 1
                && Volumes.isNamedAfterVolumes(cells.sections().surface(section));
    }

    private void checkInner(int section, Set<String> walls) {
        boolean isBetweenVolumes = closed.nesting().volumes(section).size() == 2;
        if (!closed.nesting().isJoint(section)
                && (!isBetweenVolumes
                        || walls.contains(cells.sections().surface(section).name()))) {
            throw new InputException(
                            Surfaces.locate(mesh, cells.sections().first(section))
                                    + " has the same medium on both sides. List it under sheets if it is a wall with no thickness, or else remove it.")
                    .about("mesh");
        }
    }

    /** Returns the volume that a cell belongs to afterwards. The cells that are like the unbounded one have none. */
    private List<String> label(int cell) {
        return filling.isRecess(cell)
                ? List.of(Filling.RECESS)
                : filling.region(cell)
                        .map(List::of)
                        .orElse(filling.holds(cell) == filling.holds(0) ? List.of() : List.of(Volumes.UNNAMED));
    }

    private Mesh prune() {
        // Each surface keeps its place in the order.
        Map<List<Integer>, Surface> made = new TreeMap<>(
                Comparator.<List<Integer>>comparingInt(key -> key.get(0)).thenComparingInt(key -> key.get(1)));
        IntFunction<List<Integer>> keyOf =
                element -> List.of(mesh.surfaceOf(element), cells.sections().of(element));
        BitSet idle = new BitSet();
        IntStream.range(0, cells.sections().count()).filter(this::isIdle).forEach(idle::set);
        IntStream.range(0, mesh.elementCount())
                .filter(element -> !idle.get(cells.sections().of(element)))
                .forEach(element -> made.computeIfAbsent(keyOf.apply(element), any -> surface(element)));
        Map<List<Integer>, Integer> places = new HashMap<>();
        made.keySet().forEach(key -> places.put(key, places.size()));
        int[] surfaceOf = new int[mesh.elementCount()];
        Arrays.setAll(surfaceOf, element -> places.getOrDefault(keyOf.apply(element), Surfaces.DROPPED));
        return Surfaces.assign(mesh, List.copyOf(made.values()), surfaceOf);
    }

    private Surface surface(int element) {
        Surface own = Surfaces.of(mesh, element);
        boolean isBehind = filling.holds(cells.behind(element));
        Optional<String> filled = closed.nesting().volume(isBehind ? cells.behind(element) : cells.ahead(element));
        Optional<String> beyond = closed.nesting().volume(isBehind ? cells.ahead(element) : cells.behind(element));
        List<Surface> parts = closed.joints().getOrDefault(own.name(), List.of(own));
        Surface chosen = Stream.concat(
                        parts.stream()
                                .filter(part ->
                                        beyond.filter(part.volumes()::contains).isPresent()),
                        parts.stream()
                                .filter(part ->
                                        filled.filter(part.volumes()::contains).isEmpty()))
                .findFirst()
                .orElse(parts.get(0));
        Set<String> volumes = new HashSet<>(label(cells.behind(element)));
        Solids.toggle(volumes, label(cells.ahead(element)));
        return chosen.withName(
                        takesName(cells.sections().of(element))
                                ? beyond.filter(name -> !name.isEmpty())
                                        .map(name -> Volumes.groups(name).get(0))
                                        .orElse(chosen.name())
                                : chosen.name())
                .withVolumes(volumes);
    }
}
