package org.nsbim.assembly.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.geometry.Faces;
import org.nsbim.assembly.geometry.Geometry;
import org.nsbim.assembly.geometry.MeshGeometry;
import org.nsbim.assembly.topology.Topology;

/**
 * Weights that fall to zero towards the edges of the solid and the borders between surfaces. The flux may be infinite
 * there, so its own error need never get small; with these weights it falls as fast as that of a total force.
 */
final class Clearance {
    /** The distance at which the weight reaches one, as a part of the root of the body's area. */
    private static final double REACH = 0.05;

    /** The angle between facets, in radians, from which their edge counts. */
    private static final double KINK = 1e-3;

    private final MeshGeometry geometry;
    private final double[] distances;
    private final int[] nearest;

    private record Front(int face, double distance) {}

    /** Spreads outwards from the edges, and hands each face's nearest edge on to its neighbours. */
    Clearance(MeshGeometry geometry) {
        this.geometry = geometry;
        int count = geometry.topology().elementCount();
        int[] twins = IntStream.range(0, 3 * count).map(this::twin).toArray();
        distances = new double[count];
        nearest = new int[count];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        PriorityQueue<Front> queue = new PriorityQueue<>(Comparator.comparingDouble(Front::distance));
        for (int side = 0; side < 3 * count; side++) {
            if (isEdge(side, twins[side])) {
                offer(side / 3, side, queue);
            }
        }
        while (!queue.isEmpty()) {
            Front front = queue.remove();
            for (int k = 0; k < 3 && front.distance == distances[front.face]; k++) {
                int twin = twins[3 * front.face + k];
                if (twin >= 0) {
                    offer(twin / 3, nearest[front.face], queue);
                }
            }
        }
    }

    /** Returns the other side of an edge, or −1 on a crease or a border. It looks in the smaller of the two fans. */
    private int twin(int side) {
        Topology topology = geometry.topology();
        int from = topology.node(side / 3, side % 3);
        int to = topology.node(side / 3, (side + 1) % 3);
        for (int face : topology.fan(topology.valence(from) < topology.valence(to) ? from : to)) {
            for (int k = 0; k < 3; k++) {
                if (topology.node(face, k) == to && topology.node(face, (k + 1) % 3) == from) {
                    return 3 * face + k;
                }
            }
        }
        return -1;
    }

    private boolean isEdge(int side, int twin) {
        return twin < 0
                || (!geometry.topology().surface(side / 3).isSmooth()
                        && normal(side).minus(normal(twin)).norm() > KINK);
    }

    private Vector3 normal(int side) {
        return geometry.triangle(side / 3).normalOnEdge(side % 3);
    }

    private void offer(int face, int side, PriorityQueue<Front> queue) {
        double distance = distance(geometry.faces().centre(face), side);
        if (distance < distances[face]) {
            distances[face] = distance;
            nearest[face] = side;
            queue.add(new Front(face, distance));
        }
    }

    /** Takes the foot on the chord to the same place on the edge, which may be curved. */
    private double distance(Vector3 point, int side) {
        Faces faces = geometry.faces();
        Vector3 from = faces.position(faces.topology().node(side / 3, side % 3));
        Vector3 chord =
                faces.position(faces.topology().node(side / 3, (side + 1) % 3)).minus(from);
        double t = Math.max(0, Math.min(1, point.minus(from).dot(chord) / chord.dot(chord)));
        return point.minus(geometry.triangle(side / 3).alongEdge(side % 3, t)).norm();
    }

    /** Returns the weight of a face of the mesh, or of one that covers it. */
    double weight(Geometry own, int face) {
        Vector3 centre = own.faces().centre(face);
        int element = own.equals(geometry)
                ? own.topology().element(face)
                : geometry.tree().nearest(centre.plus(geometry.origin())).element();
        return Double.isInfinite(distances[element])
                ? 1
                : Math.min(
                        1,
                        distance(centre, nearest[element])
                                / (REACH
                                        * Math.sqrt(geometry.body(own.topology()
                                                        .patch(face)
                                                        .body())
                                                .area())));
    }
}
