package org.nsbim.validation;

import org.nsbim.api.Vector3;

/** Fields that are claimed to solve the equation, one in each column. */
@FunctionalInterface
interface Trial {
    /** Returns the fields at a point, with their flux through a unit normal. */
    Trace at(Vector3 point, Vector3 normal);

    /** Returns the one field that is a combination of these. */
    default Trial combined(Matrix weights) {
        return (point, normal) -> {
            Trace all = at(point, normal);
            return new Trace(all.value().times(weights), all.flux().times(weights));
        };
    }

    record Trace(Matrix value, Matrix flux) {}
}
