package org.nsbim.io.cases;

import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;

/**
 * A parallelogram of probes, for pictures. Its corners are origin, origin + u, origin + v and origin + u + v.
 *
 * @param name its name, which is safe as part of a file's name and distinct within a case
 * @param origin one corner
 * @param u the first edge from that corner
 * @param v the second edge from that corner
 * @param countU the number of points along u, ends included; at least 2
 * @param countV likewise along v
 */
public record Slice(String name, Vector3 origin, Vector3 u, Vector3 v, int countU, int countV) {
    /** Returns the points. The one that is i steps along u and j along v has the index i + j·countU. */
    public List<Vector3> points() {
        return IntStream.range(0, countU * countV)
                .mapToObj(index -> point(index % countU, index / countU))
                .toList();
    }

    private Vector3 point(int i, int j) {
        return origin.plus(u.times(i / (countU - 1.0))).plus(v.times(j / (countV - 1.0)));
    }
}
