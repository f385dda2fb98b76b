package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.topology.Cells;
import org.nsbim.mesh.topology.ClosedMesh;
import org.nsbim.mesh.topology.Filling;

/** The pieces of an exterior domain that bodies close off, such as the inside of a hull. None of them is a region. */
public final class Hollows {
    private final ClosedMesh closed;
    private final Cells cells;
    private final Filling filling;
    private final Bodies bodies;

    /** The halves of sections that face each hollow. */
    private final Map<Integer, List<Integer>> halves = new TreeMap<>();

    /** The bodies and the surfaces that the rest of the domain reaches. */
    private final Set<Integer> wetBodies = new HashSet<>();

    private final Set<String> wetSurfaces = new HashSet<>();

    /** Finds the hollows of a mesh. */
    public Hollows(ClosedMesh closed, Filling filling, Bodies bodies) {
        this.closed = closed;
        this.filling = filling;
        this.bodies = bodies;
        cells = closed.cells();
        for (int half = 0; half < 2 * cells.sections().count(); half++) {
            int cell = closed.nesting().whole(cells.of(half));
            if (!filling.holds(cell)) {
                continue;
            }
            if (cell != 0 && filling.region(cell).isEmpty() && !filling.isRecess(cell)) {
                halves.computeIfAbsent(cell, any -> new ArrayList<>()).add(half);
            } else {
                wetBodies.add(bodyOf(half));
                wetSurfaces.addAll(bodies.surfacesOfSection(half / 2));
            }
        }
    }

    private int bodyOf(int half) {
        return bodies.of(cells.sections().first(half / 2));
    }

    /**
     * Returns the mesh without the walls of its dry hollows, if it has any. A hollow is not dry if it holds a region or
     * a body of its own, or if a condition names one of its surfaces.
     *
     * @param refusesBodies whether a body within a hollow is a mistake
     */
    public Optional<Mesh> drained(Set<String> conditions, boolean refusesBodies) {
        BitSet dry = new BitSet();
        halves.forEach((cell, own) -> {
            if (!holdsRegion(cell, own) && !isNamed(own, conditions) && !holdsBody(cell, own, refusesBodies)) {
                own.forEach(half -> dry.set(half / 2));
            }
        });
        Mesh mesh = closed.mesh();
        int[] surfaceOf = IntStream.range(0, mesh.elementCount())
                .map(element -> dry.get(cells.sections().of(element)) ? Surfaces.DROPPED : mesh.surfaceOf(element))
                .toArray();
        return dry.isEmpty() ? Optional.empty() : Optional.of(Surfaces.assign(mesh, mesh.surfaces(), surfaceOf));
    }

    private boolean holdsRegion(int cell, List<Integer> own) {
        return own.stream()
                .map(half -> closed.nesting().whole(cells.of(half ^ 1)))
                .anyMatch(beyond -> beyond != cell && filling.holds(beyond));
    }

    private boolean isNamed(List<Integer> own, Set<String> conditions) {
        return own.stream()
                .flatMap(half -> bodies.surfacesOfSection(half / 2).stream())
                .anyMatch(name -> conditions.contains(name) && !wetSurfaces.contains(name));
    }

    private boolean holdsBody(int cell, List<Integer> own, boolean isMistake) {
        List<Integer> around = cells.outline(cell).stream().map(this::bodyOf).toList();
        Optional<String> within = own.stream()
                .map(this::bodyOf)
                .filter(body -> !around.contains(body) && !wetBodies.contains(body))
                .map(bodies::name)
                .findFirst();
        if (within.isPresent() && isMistake) {
            throw new InputException("\"" + within.get() + "\" lies inside \"" + bodies.name(around.get(0))
                            + "\", where it is dry. List both among the parts of one body, or remove it. If the inside"
                            + " is flooded, name its surface under regions.")
                    .about("bodies");
        }
        return within.isPresent();
    }
}
