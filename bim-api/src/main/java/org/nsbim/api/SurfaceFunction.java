package org.nsbim.api;

/** Data on the boundary. It is evaluated at the nodes, perhaps from several threads. */
@FunctionalInterface
public interface SurfaceFunction {
    /** Returns the data at a point with that unit normal, which points out of the domain. */
    Value at(Vector3 point, Vector3 normal);

    /** Returns the same real scalar or vector everywhere. */
    static SurfaceFunction constant(double... components) {
        return constant(Value.of(components));
    }

    /** Returns the same value everywhere. */
    static SurfaceFunction constant(Value value) {
        return (point, normal) -> value;
    }
}
