package org.nsbim.api;

import java.util.function.Function;

/** Data on the boundary. It is evaluated at the nodes and between them, perhaps from several threads. */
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
        return of(point -> value);
    }

    /** Returns the data at a point. The framework calls this form. A function that is built on another must call it too, or the other loses all but the position and the normal. */
    default Value at(SurfacePoint point) {
        return at(point.position(), point.normal());
    }

    /** Returns data that may use all that is known of a point, such as the curvature, or pass it on to other data. */
    static SurfaceFunction of(Function<SurfacePoint, Value> data) {
        return new SurfaceFunction() {
            @Override
            public Value at(Vector3 point, Vector3 normal) {
                return data.apply(new BarePoint(point, normal));
            }

            @Override
            public Value at(SurfacePoint point) {
                return data.apply(point);
            }
        };
    }
}
