package org.nsbim.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.TrueShape;

/**
 * Meshes of simple solids and sheets, centred on the origin and wound outwards. Their elements interpolate the true shape, which
 * refinement follows, and their only creases are the borders between their surfaces.
 *
 * <p>Each method throws an {@link InputException} for a length that is not positive, divisions below 1, an order outside 1 to {@link Mesh#MAX_ORDER}, or more than {@link Meshes#MAX_ELEMENTS} elements.
 */
public final class Shapes {
    private Shapes() {}

    /** Returns a geodesic sphere of 20·divisions² elements of nearly equal size, in the surface {@code sphere}. */
    public static Mesh sphere(double radius, int divisions, int order) {
        checkLength("radius", radius);
        return Meshes.scale(unitSphere("sphere", divisions, order), radius);
    }

    /** Returns a geodesic sphere stretched along the axes, in the surface {@code ellipsoid}. */
    public static Mesh ellipsoid(Vector3 radii, int divisions, int order) {
        for (int axis = 0; axis < 3; axis++) {
            checkLength("radii", radii.get(axis));
        }
        return Meshes.scale(unitSphere("ellipsoid", divisions, order), radii);
    }

    private static Mesh unitSphere(String name, int divisions, int order) {
        checkDivisions(divisions);
        Facets facets = new Facets(name, 20.0 * divisions * divisions, order);
        facets.surface(name, Vector3::unit);
        // Weights of sin(t θ), for the angle θ of an icosahedron's edge, cut that edge into equal arcs.
        double[] weights = new double[divisions + 1];
        Arrays.setAll(weights, i -> StrictMath.sin(StrictMath.atan(2) * i / divisions));
        for (List<Vector3> face : icosahedron()) {
            facets.wedge(
                    divisions,
                    (i, j) -> face.get(0)
                            .times(weights[divisions - i - j])
                            .plus(face.get(1).times(weights[i]))
                            .plus(face.get(2).times(weights[j]))
                            .unit());
        }
        return facets.toMesh();
    }

    /** The vertices are the cyclic permutations of (0, ±1, ±φ), and a face is any three that are 2 apart. */
    private static List<List<Vector3>> icosahedron() {
        List<Vector3> vertices = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            double golden = (i % 2 == 0 ? 1 : -1) * (1 + Math.sqrt(5)) / 2;
            vertices.add(cyclic(i / 4, 0, i % 4 < 2 ? 1 : -1, golden));
        }
        List<List<Vector3>> faces = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            for (Vector3 b : vertices.subList(i + 1, 12)) {
                for (Vector3 c : vertices.subList(i + 1, 12)) {
                    Vector3 a = vertices.get(i);
                    if (a.dot(b) > 0 && b.dot(c) > 0 && c.dot(a) > 0 && a.dot(b.cross(c)) > 1) {
                        faces.add(List.of(a, b, c));
                    }
                }
            }
        }
        return faces;
    }

    /** Returns the vector with these components along an axis and the two that follow it. */
    private static Vector3 cyclic(int axis, double first, double second, double third) {
        return switch (axis) {
            case 0 -> new Vector3(first, second, third);
            case 1 -> new Vector3(third, first, second);
            default -> new Vector3(second, third, first);
        };
    }

    /**
     * Returns a box with that many cells along x, y and z, and two elements a cell, in the surfaces {@code xmin},
     * {@code xmax}, {@code ymin}, {@code ymax}, {@code zmin} and {@code zmax}.
     */
    public static Mesh box(Vector3 size, int nx, int ny, int nz, int order) {
        int[] cells = {nx, ny, nz};
        for (int axis = 0; axis < 3; axis++) {
            checkLength("size", size.get(axis));
            checkDivisions(cells[axis]);
        }
        Facets facets = new Facets("box", 4 * ((double) nx * ny + (double) ny * nz + (double) nz * nx), order);
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            boolean upper = face % 2 == 1;
            double level = upper ? 0.5 : -0.5;
            int u = cells[(axis + 1) % 3];
            int v = cells[(axis + 2) % 3];
            facets.surface(
                    "xyz".charAt(axis) + (upper ? "max" : "min"),
                    p -> cyclic(axis, level, p.get((axis + 1) % 3), p.get((axis + 2) % 3)));
            if (upper) {
                facets.grid(u, v, (i, j) -> cyclic(axis, level, centred(i, u), centred(j, v)));
            } else {
                facets.grid(v, u, (j, i) -> cyclic(axis, level, centred(i, u), centred(j, v)));
            }
        }
        return Meshes.scale(facets.toMesh(), size);
    }

    private static double centred(int index, int cells) {
        return (2.0 * index - cells) / (2.0 * cells);
    }

    /**
     * Returns a cylinder along z, in the surfaces {@code wall}, {@code top} and {@code bottom}. Each end has that many
     * rings of elements, the rim has 6·divisions edges, and the wall's cells are about square.
     */
    public static Mesh cylinder(double radius, double height, int divisions, int order) {
        checkLength("radius", radius);
        checkLength("height", height);
        checkDivisions(divisions);
        double layers = Math.max(1, Math.rint(height / radius * 3 * divisions / Math.PI));
        Facets facets = new Facets("cylinder", 12.0 * divisions * (divisions + layers), order);
        facets.surface("wall", p -> new Vector3(p.x(), p.y(), 0).unit().plus(new Vector3(0, 0, p.z())));
        facets.grid(6 * divisions, (int) layers, (i, j) -> onCircle(1, i, 6 * divisions, centred(j, (int) layers)));
        for (double z : new double[] {0.5, -0.5}) {
            facets.surface(z > 0 ? "top" : "bottom", p -> new Vector3(p.x(), p.y(), z));
            addDisc(facets, divisions, z, z > 0);
        }
        return Meshes.scale(facets.toMesh(), new Vector3(radius, radius, height));
    }

    /** Returns a flat circular sheet in z = 0, in the surface {@code disc}, with that many rings of elements. */
    public static Mesh disc(double radius, int divisions, int order) {
        checkLength("radius", radius);
        checkDivisions(divisions);
        Facets facets = new Facets("disc", 6.0 * divisions * divisions, order);
        facets.sheet("disc", new TrueShape(List.of(Shapes::level), List.of(p -> level(p).unit())));
        addDisc(facets, divisions, 0, true);
        return Meshes.scale(facets.toMesh(), radius);
    }

    /** Returns a flat sheet in z = 0, in the surface {@code rectangle}, with that many cells along x and y. */
    public static Mesh rectangle(double width, double height, int nx, int ny, int order) {
        checkLength("size", width);
        checkLength("size", height);
        checkDivisions(Math.min(nx, ny));
        Facets facets = new Facets("rectangle", 2.0 * nx * ny, order);
        facets.sheet("rectangle", Shapes::level);
        facets.grid(nx, ny, (i, j) -> new Vector3(centred(i, nx), centred(j, ny), 0));
        return Meshes.scale(facets.toMesh(), new Vector3(width, height, 1));
    }

    private static Vector3 level(Vector3 point) {
        return new Vector3(point.x(), point.y(), 0);
    }

    private static void addDisc(Facets facets, int divisions, double z, boolean facesUp) {
        for (int sector = 0; sector < 6; sector++) {
            int start = sector;
            facets.wedge(divisions, (i, j) -> {
                int ring = i + j;
                return onCircle((double) ring / divisions, start * ring + (facesUp ? j : i), Math.max(1, 6 * ring), z);
            });
        }
    }

    private static Vector3 onCircle(double radius, int index, int points, double z) {
        double angle = 2 * Math.PI * (index % points) / points;
        return new Vector3(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), z);
    }

    /**
     * Returns a ring around z, in the surface {@code torus}, with 4·divisions cells around its tube and cells about as
     * long around the axis.
     *
     * @param major the radius of the tube's centre line
     * @param minor the radius of the tube, which must be the smaller
     */
    public static Mesh torus(double major, double minor, int divisions, int order) {
        checkLength("the major radius", major);
        checkLength("the minor radius", minor);
        checkDivisions(divisions);
        if (minor >= major) {
            throw new InputException("the minor radius of a torus must be less than its major radius " + Value.of(major)
                    + ", not " + Value.of(minor));
        }
        double around = 2 * Math.rint(2.0 * divisions * major / minor);
        Facets facets = new Facets("torus", 8.0 * divisions * around, order);
        facets.surface("torus", p -> {
            Vector3 center = new Vector3(p.x(), p.y(), 0).unit().times(major);
            return center.plus(p.minus(center).unit().times(minor));
        });
        facets.grid((int) around, 4 * divisions, (i, j) -> {
            Vector3 section = onCircle(minor, j, 4 * divisions, 0);
            return onCircle(major + section.x(), i, (int) around, section.y());
        });
        return facets.toMesh();
    }

    private static void checkLength(String name, double length) {
        if (!(length > 0 && Double.isFinite(length))) {
            throw new InputException(name + " must be a positive number, not " + Value.of(length));
        }
    }

    private static void checkDivisions(int divisions) {
        if (divisions < 1) {
            throw new InputException("divisions must be at least 1, not " + divisions);
        }
    }
}
