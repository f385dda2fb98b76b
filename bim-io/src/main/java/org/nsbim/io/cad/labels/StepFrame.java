package org.nsbim.io.cad.labels;

import org.nsbim.api.Vector3;

/** Three unit axes at right angles, and their origin in millimetres. */
record StepFrame(Vector3 origin, Vector3 x, Vector3 y, Vector3 z) {
    static final StepFrame WORLD = new StepFrame(Vector3.ZERO, Vector3.axis(0), Vector3.axis(1), Vector3.axis(2));

    /** Reads an AXIS2_PLACEMENT_3D, whose lengths are in a unit of so many millimetres. Both its axes are optional. */
    static StepFrame of(StepValue placement, double unit) {
        Vector3 z = placement.get(2).is("DIRECTION") ? placement.get(2).vector().unit() : WORLD.z;
        Vector3 towards = placement.get(3).is("DIRECTION")
                ? placement.get(3).vector()
                : z.cross(WORLD.x).norm() > 1e-12 ? WORLD.x : WORLD.y;
        Vector3 y = z.cross(towards).unit();
        return new StepFrame(placement.get(1).vector().times(unit), y.cross(z), y, z);
    }

    /** Returns the point that has these coordinates in this frame. */
    Vector3 apply(Vector3 local) {
        return origin.plus(turned(local));
    }

    private Vector3 turned(Vector3 local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    /** Returns a frame that is given within this one. */
    StepFrame carrying(StepFrame inner) {
        return new StepFrame(apply(inner.origin), turned(inner.x), turned(inner.y), turned(inner.z));
    }

    StepFrame inverse() {
        return new StepFrame(along(origin).times(-1), along(WORLD.x), along(WORLD.y), along(WORLD.z));
    }

    private Vector3 along(Vector3 step) {
        return new Vector3(step.dot(x), step.dot(y), step.dot(z));
    }
}
