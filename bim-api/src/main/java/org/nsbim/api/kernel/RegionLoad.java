package org.nsbim.api.kernel;

import java.util.Optional;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;

/**
 * A load throughout a region, with one solution that bears it. The solution less that one solves the equation with no load, so
 * only the boundary is integrated.
 */
public interface RegionLoad {

    /** Returns the source in each unit of volume at a point, such as a force. It has the shape of the kernel's flux. */
    Value density(Vector3 point);

    /**
     * Returns the solution and its flux, in column 0 of the blocks.
     *
     * @param centre the point in the region that r is measured from. The solution should be small near it, to keep its digits
     */
    PointSource solution(Vector3 centre);

    /**
     * Returns the part of the gradient that gives no flux, such as a thermal strain, laid out as {@link LocalState#gradient()}.
     * Derived fields see the gradient less that.
     */
    default Optional<Value> freeGradient() {
        return Optional.empty();
    }
}
