package org.nsbim.assembly.geometry;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Face;
import org.nsbim.assembly.quadrature.Metric;
import org.nsbim.assembly.quadrature.QuadFace;
import org.nsbim.assembly.topology.Topology;

/** The faces of a topology in space. Points are measured from the middle of the model, where differences keep their digits. */
public final class Faces {
    private final Topology topology;
    private final IntFunction<Face> maker;
    private final IntFunction<Vector3> positions;
    private final double[] balls;
    private final double[] widths;
    private final int order;

    /** Threads may race here, and then store equal ones. */
    private final @Nullable Face[] kept;

    /**
     * Takes what makes each face, and the position of each front node.
     *
     * @param keeps whether a face is too dear to make for each use
     */
    Faces(Topology topology, IntFunction<Face> maker, IntFunction<Vector3> positions, boolean keeps) {
        this.topology = topology;
        this.maker = maker;
        this.positions = positions;
        kept = new Face[keeps ? 2 * topology.elementCount() : 0];
        balls = new double[4 * topology.elementCount()];
        widths = new double[topology.elementCount()];
        double nodes = 0;
        for (int element = 0; element < widths.length; element++) {
            Face face = get(element);
            Vector3 centre = face.centre();
            for (int axis = 0; axis < 3; axis++) {
                balls[4 * element + axis] = centre.get(axis);
            }
            balls[4 * element + 3] = face.radius(Metric.ROUND);
            widths[element] = face.width();
            // A row takes the nodes of one quadrilateral, or of the six triangles around a node.
            nodes += face instanceof QuadFace ? face.size() / 3.0 : face.ownNodes();
        }
        order = (int) Math.round(Math.sqrt(2 * nodes / widths.length));
    }

    /** Returns how they are connected. */
    public Topology topology() {
        return topology;
    }

    /** Returns the order at which a mesh of as many triangles would be about as hard to solve. */
    public int order() {
        return order;
    }

    /** Returns the position of a node of either side. */
    public Vector3 position(int node) {
        return positions.apply(topology.front(node));
    }

    /** Returns a face. */
    public Face get(int face) {
        Face own = kept.length > 0 ? kept[face] : null;
        if (own == null) {
            own = maker.apply(face);
            if (kept.length > 0) {
                kept[face] = own;
            }
        }
        return own;
    }

    /** Returns the centre of a face. */
    public Vector3 centre(int face) {
        int at = 4 * topology.element(face);
        return new Vector3(balls[at], balls[at + 1], balls[at + 2]);
    }

    /** Returns the distance from a face's centre to its farthest corner. */
    public double radius(int face) {
        return balls[4 * topology.element(face) + 3];
    }

    /** Returns the same after a stretch. */
    public double radius(int face, Metric metric) {
        return metric.isRound() ? radius(face) : get(face).radius(metric);
    }

    /** Returns about a face's least extent. */
    public double width(int face) {
        return widths[topology.element(face)];
    }

    /** Returns the area that a real node stands for, on its real faces. */
    public double share(int node) {
        double area = 0;
        for (int face : topology.fan(node)) {
            area += topology.isReal(face) ? get(face).share(topology.local(face, node)) : 0;
        }
        return area;
    }
}
