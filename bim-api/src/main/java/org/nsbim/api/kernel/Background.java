package org.nsbim.api.kernel;

import java.util.Optional;
import org.nsbim.api.Vector3;

/** A solution that is there without the boundary: a uniform field, an incident wave. */
@FunctionalInterface
public interface Background {
    /** Returns its state at a point. */
    LocalState at(Vector3 point);

    /** Returns the point at which it is singular, which must lie in the domain; empty if it comes from infinity. */
    default Optional<Vector3> source() {
        return Optional.empty();
    }
}
