package org.nsbim.assembly.integral;

import org.nsbim.api.Mesh;
import org.nsbim.api.Vector3;
import org.nsbim.assembly.quadrature.Triangle;

/**
 * The elements of a mesh, seen from either side. With E elements and N nodes, face e and node i are on the front, where
 * normals are right-hand; face E + e and node N + i are on the back.
 */
public final class Faces {
    private final Mesh mesh;
    private final double[] balls;
    private final double[] widths;

    /** The mesh is cut along its creases, and lies about the origin. */
    public Faces(Mesh mesh) {
        this.mesh = mesh;
        balls = new double[4 * mesh.elementCount()];
        widths = new double[mesh.elementCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            Triangle triangle = triangle(element);
            widths[element] = triangle.width();
            Vector3 centre = triangle.point(1.0 / 3, 1.0 / 3);
            for (int axis = 0; axis < 3; axis++) {
                balls[4 * element + axis] = centre.get(axis);
                balls[4 * element + 3] = Math.max(
                        balls[4 * element + 3],
                        triangle.node(axis).minus(centre).norm());
            }
        }
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the element of a face. */
    public int element(int face) {
        return face < mesh.elementCount() ? face : face - mesh.elementCount();
    }

    /** Returns a face's node, on the same side. */
    public int node(int face, int local) {
        return face < mesh.elementCount()
                ? mesh.nodeOf(face, local)
                : mesh.nodeCount() + mesh.nodeOf(element(face), local);
    }

    /** Returns the mesh's node for a node of either side. */
    public int front(int node) {
        return node < mesh.nodeCount() ? node : node - mesh.nodeCount();
    }

    /** Returns the position of a node of either side. */
    public Vector3 position(int node) {
        return mesh.node(front(node));
    }

    /** Returns a face's geometry. */
    public Triangle triangle(int face) {
        return Triangle.of(mesh, element(face), face < mesh.elementCount() ? 1 : -1);
    }

    /** Returns the centre of a face. */
    public Vector3 centre(int face) {
        int at = 4 * element(face);
        return new Vector3(balls[at], balls[at + 1], balls[at + 2]);
    }

    /** Returns the distance from a face's centre to its farthest corner. */
    public double radius(int face) {
        return balls[4 * element(face) + 3];
    }

    /** Returns a face's least altitude. */
    public double width(int face) {
        return widths[element(face)];
    }

    /** Returns the index within a face of one of its nodes, or −1. */
    public int local(int face, int node) {
        for (int local = 0; local < mesh.nodesPerElement(); local++) {
            if (node(face, local) == node) {
                return local;
            }
        }
        return -1;
    }
}
