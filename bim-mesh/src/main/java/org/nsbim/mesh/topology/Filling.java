package org.nsbim.mesh.topology;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Domain;
import org.nsbim.api.Surface;
import org.nsbim.mesh.element.Volumes;

/**
 * Which cells hold the domain. A region's does. Any other is the opposite of the cells that it lies within: a body in the
 * domain is left out of it, and so on inwards.
 */
public final class Filling {
    /** The volume of a recess in a mirror plane, which holds the domain. */
    public static final String RECESS = "(recess)";

    private final Cells cells;
    private final Nesting nesting;
    private final BitSet filled = new BitSet();
    private final List<Optional<String>> regions;

    /**
     * Fills the cells.
     *
     * @param regionOf gives the region's key for a bounded cell that has one
     * @param walls the names that have a condition. A volume that such surfaces part from the rest is left out
     */
    public Filling(ClosedMesh closed, Domain domain, IntFunction<Optional<String>> regionOf, Set<String> walls) {
        cells = closed.cells();
        nesting = closed.nesting();
        regions = IntStream.range(0, cells.count())
                .map(nesting::whole)
                .mapToObj(cell -> cell == 0 ? Optional.<String>empty() : regionOf.apply(cell))
                .toList();
        filled.set(0, domain == Domain.EXTERIOR);
        for (int cell : nesting.order().subList(1, nesting.order().size())) {
            filled.set(
                    cell,
                    nesting.whole(cell) != cell
                            ? filled.get(nesting.whole(cell))
                            : regions.get(cell).isPresent()
                                    || isRecess(cell)
                                    || nesting.parents(cell).stream().noneMatch(filled::get));
        }
        List<Integer> inwards = IntStream.range(1, cells.count())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(cell -> -nesting.depth(cell))
                        .thenComparingDouble(cells::volume))
                .toList();
        inwards.forEach(cell -> filled.set(cell, filled.get(cell) && !isWalledOff(cell, walls)));
    }

    /** Returns the cells of the solid that a mesh is the surface of. */
    public static Filling ofSolid(ClosedMesh closed) {
        return new Filling(closed, Domain.INTERIOR, cell -> Optional.empty(), Set.of());
    }

    private boolean isWalledOff(int cell, Set<String> walls) {
        if (regions.get(cell).isPresent()
                || isRecess(cell)
                || nesting.volume(cell).isEmpty()) {
            return false;
        }
        List<Integer> inner = nesting.halves(cell).stream()
                .filter(half -> filled.get(cells.of(half ^ 1)))
                .map(half -> half / 2)
                .toList();
        return !inner.isEmpty()
                && inner.stream().allMatch(section -> {
                    Surface surface = cells.sections().surface(section);
                    return nesting.volumes(section).size() == 2
                            && !surface.isSheet()
                            && !nesting.isJoint(section)
                            && !Volumes.isNamedAfterVolumes(surface)
                            && walls.contains(surface.name());
                });
    }

    /** Returns whether a cell holds the domain. */
    public boolean holds(int cell) {
        return filled.get(cell);
    }

    /** Returns a cell's key among the regions, if it has one. */
    public Optional<String> region(int cell) {
        return regions.get(cell);
    }

    /** Returns whether a cell is a recess. */
    public boolean isRecess(int cell) {
        return nesting.volume(cell).filter(RECESS::equals).isPresent();
    }

    /** Returns −1 if an element's right-hand normal points from outside the domain into it, and otherwise 1. */
    public int sign(int element) {
        return holds(cells.ahead(element)) && !holds(cells.behind(element)) ? -1 : 1;
    }
}
