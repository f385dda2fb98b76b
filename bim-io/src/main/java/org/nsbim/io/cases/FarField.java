package org.nsbim.io.cases;

import java.util.List;
import java.util.Optional;
import org.nsbim.api.Vector3;

/**
 * The directions in which the far field is wanted.
 *
 * @param directions all of them, as they were written or made. None is zero
 * @param arcs the runs of them that are arcs
 * @param grid the run that covers the sphere, if there is one
 */
public record FarField(List<Vector3> directions, List<Arc> arcs, Optional<Grid> grid) {
    /**
     * Directions around a coordinate plane.
     *
     * @param plane such as {@code xz}
     * @param first the index of its first direction
     * @param angles of each in degrees, from the plane's first axis towards its second
     */
    public record Arc(String plane, int first, List<Double> angles) {}

    /**
     * Directions all around.
     *
     * @param first the index of its first direction
     * @param shares the part of the sphere that each stands for
     */
    public record Grid(int first, List<Double> shares) {}

    /** Returns plain directions. */
    static FarField of(List<Vector3> directions) {
        return new FarField(List.copyOf(directions), List.of(), Optional.empty());
    }
}
