package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.topology.Rim;

/** Joins a mesh with its mirror images. Elements that lie in a plane are left out, since the plane takes their place. */
public final class Images {

    private final List<Mirror> mirrors;
    private final double[] sides;
    private final Mesh whole;
    private final List<String> repairs = new ArrayList<>();

    /** Reflects a mesh in each plane in turn. The images in a plane of both parities count as real. */
    public Images(Mesh mesh, List<Mirror> planes) {
        mirrors = planes.stream().filter(plane -> !plane.hasBothParities()).toList();
        sides = new double[mirrors.size()];
        Mesh joined = mesh;
        for (Mirror plane : planes) {
            joined = Rim.fit(joined, plane, repairs::add);
        }
        double tolerance = Rim.ON_PLANE
                * Bounds.of(joined.coordinates(), joined.elements()).size();
        for (Mirror plane : planes) {
            joined = plane.hasBothParities() ? doubled(joined, plane, tolerance) : joined;
        }
        for (int plane = 0; plane < sides.length; plane++) {
            sides[plane] = sideOf(joined, mirrors.get(plane), tolerance);
            joined = doubled(joined, mirrors.get(plane), tolerance);
        }
        whole = joined;
    }

    /** Returns what was repaired on the way. */
    public List<String> repairs() {
        return repairs;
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

    private static Mesh doubled(Mesh mesh, Mirror mirror, double tolerance) {
        sideOf(mesh, mirror, tolerance);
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
            }
        }
        int[] surfaces = IntStream.range(0, 2 * kept.length)
                .map(i -> mesh.surfaceOf(kept[i % kept.length]))
                .toArray();
        return Mesh.of(mesh.order(), coordinates, elements, surfaces, mesh.surfaces());
    }

    /** Returns the sign of the side that a mesh lies on, or refuses one that lies on both. */
    private static double sideOf(Mesh mesh, Mirror mirror, double tolerance) {
        double side = 0;
        for (int node : mesh.elements()) {
            double height = mesh.node(node).get(mirror.axis()) - mirror.at();
            if (side * height < -tolerance) {
                throw new InputException(
                                "the mesh crosses the mirror plane " + mirror + ": it has nodes on both sides, as at "
                                        + mesh.node(node) + ". "
                                        + (mirror.side().isPresent()
                                                ? "An element there bulges through the plane between its corners. Use smaller elements."
                                                : "Give the mirror side: above or side: below to cut it there, or move the plane."))
                        .about("mirrors");
            }
            side = Math.abs(height) > tolerance ? Math.signum(height) : side;
        }
        return side;
    }
}
