package org.nsbim.assembly.cells;

import java.util.SplittableRandom;
import org.nsbim.mesh.adapt.Sharpness;
import org.nsbim.mesh.adapt.Vertex;

/** A corner of a cell, at some parameters of its chart. */
record Corner(double u, double v, Vertex vertex) {
    /** Returns the same corner, for another side that starts there. */
    Corner before(Sharpness side) {
        return new Corner(u, v, vertex.before(side));
    }

    /** Returns the corner some way along its side, which ends at the next. Both neighbours find the same one in the middle. */
    Corner towards(Corner next, double fraction) {
        long low = Math.min(vertex.id(), next.vertex.id());
        long high = Math.max(vertex.id(), next.vertex.id());
        long id = new SplittableRandom(new SplittableRandom(low).nextLong() + high + Double.doubleToLongBits(fraction))
                .nextLong();
        return new Corner(
                u + fraction * (next.u - u),
                v + fraction * (next.v - v),
                new Vertex(id, vertex.along(), vertex.along()));
    }
}
