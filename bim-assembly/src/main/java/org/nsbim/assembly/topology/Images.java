package org.nsbim.assembly.topology;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.ReferenceElement;

/** Joins a mesh with its mirror images. Elements that lie in a plane are left out, since the plane takes their place. */
public final class Images {
    /** How near to a plane a node lies on it, relative to the mesh's size. Single precision rounds by about 1e-7. */
    private static final double ON_PLANE = 1e-6;

    private final List<Mirror> mirrors;
    private final double[] sides;
    private final Mesh whole;

    /** Reflects a mesh in each plane in turn. */
    public Images(Mesh mesh, List<Mirror> mirrors) {
        this.mirrors = mirrors;
        sides = new double[mirrors.size()];
        double tolerance =
                ON_PLANE * Bounds.of(mesh.coordinates(), mesh.elements()).size();
        Mesh joined = mesh;
        for (int plane = 0; plane < sides.length; plane++) {
            joined = doubled(joined, plane, tolerance);
        }
        whole = joined;
    }

    /** Returns the mesh with its images. */
    public Mesh whole() {
        return whole;
    }

    List<Mirror> mirrors() {
        return mirrors;
    }

    /** Returns, as bits, the planes beyond which a point lies. */
    int beyond(Vector3 point) {
        int planes = 0;
        for (int plane = 0; plane < sides.length; plane++) {
            Mirror mirror = mirrors.get(plane);
            planes |= (point.get(mirror.axis()) - mirror.at()) * sides[plane] < 0 ? 1 << plane : 0;
        }
        return planes;
    }

    Vector3 reflect(Vector3 point, int planes) {
        Vector3 image = point;
        for (int plane = 0; plane < sides.length; plane++) {
            image = (planes >> plane & 1) == 0 ? image : mirrors.get(plane).reflect(image);
        }
        return image;
    }

    private Mesh doubled(Mesh mesh, int plane, double tolerance) {
        Mirror mirror = mirrors.get(plane);
        int nodes = mesh.nodeCount();
        double[] coordinates = Arrays.copyOf(mesh.coordinates(), 6 * nodes);
        System.arraycopy(coordinates, 0, coordinates, 3 * nodes, 3 * nodes);
        int[] image = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            double height = coordinates[3 * node + mirror.axis()] - mirror.at();
            boolean onPlane = Math.abs(height) <= tolerance;
            image[node] = onPlane ? node : nodes + node;
            coordinates[3 * node + mirror.axis()] = onPlane ? mirror.at() : coordinates[3 * node + mirror.axis()];
            coordinates[3 * (nodes + node) + mirror.axis()] = mirror.at() - height;
        }
        int size = mesh.nodesPerElement();
        int[] kept = IntStream.range(0, mesh.elementCount())
                .filter(element ->
                        IntStream.range(0, size).anyMatch(local -> image[mesh.nodeOf(element, local)] >= nodes))
                .toArray();
        if (kept.length == 0) {
            throw new InputException("the whole mesh lies in the mirror plane " + mirror
                            + ", so it encloses nothing. Let it stand a little out of the plane.")
                    .about("mirrors");
        }
        int[] elements = new int[2 * kept.length * size];
        for (int i = 0; i < kept.length; i++) {
            for (int local = 0; local < size; local++) {
                int node = mesh.nodeOf(kept[i], local);
                elements[i * size + local] = node;
                elements[
                        (kept.length + i) * size
                                + ReferenceElement.even(mesh.order()).reversed(local)] = image[node];
                if (image[node] != node) {
                    checkSide(plane, mesh.node(node));
                }
            }
        }
        int[] surfaces = IntStream.range(0, 2 * kept.length)
                .map(i -> mesh.surfaceOf(kept[i % kept.length]))
                .toArray();
        return Mesh.of(mesh.order(), coordinates, elements, surfaces, mesh.surfaces());
    }

    private void checkSide(int plane, Vector3 point) {
        Mirror mirror = mirrors.get(plane);
        double side = Math.signum(point.get(mirror.axis()) - mirror.at());
        if (sides[plane] == -side) {
            throw new InputException(
                            "the mesh crosses the mirror plane " + mirror + ": it has nodes on both sides, as at "
                                    + point + ". Give only the part on one side, or move the plane.")
                    .about("mirrors");
        }
        sides[plane] = side;
    }
}
