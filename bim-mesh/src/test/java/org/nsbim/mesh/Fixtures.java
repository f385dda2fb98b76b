package org.nsbim.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;

/** Meshes as files hold them, and the damage that they come with. */
public final class Fixtures {
    private Fixtures() {}

    public static Vector3 at(double x, double y, double z) {
        return new Vector3(x, y, z);
    }

    public static Vector3 direction(SplittableRandom random) {
        return at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .unit();
    }

    /** The unit cube about the origin. */
    public static Mesh cube(int divisions, int order) {
        return Shapes.box(at(1, 1, 1), divisions, divisions, divisions, order);
    }

    public static Mesh ball(String name, double radius, Vector3 center, int divisions, int order) {
        return Meshes.translate(Meshes.named(Shapes.sphere(radius, divisions, order), name), center);
    }

    /** Forgets the true shape and the surfaces. */
    public static Mesh asFile(Mesh mesh) {
        List<Surface> surfaces = List.of(Surface.faceted("part"));
        return Mesh.of(mesh.order(), mesh.coordinates(), mesh.elements(), new int[mesh.elementCount()], surfaces);
    }

    /** Returns the nodes of each element. */
    public static List<List<Vector3>> facets(Mesh mesh) {
        List<List<Vector3>> facets = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            List<Vector3> nodes = new ArrayList<>();
            for (int local = 0; local < mesh.nodesPerElement(); local++) {
                nodes.add(mesh.node(mesh.nodeOf(element, local)));
            }
            facets.add(nodes);
        }
        return facets;
    }

    /** Returns elements that share no node, as in an STL file. */
    public static Mesh soup(List<List<Vector3>> facets) {
        double[] coordinates = facets.stream()
                .flatMap(List::stream)
                .flatMapToDouble(p -> Arrays.stream(new double[] {p.x(), p.y(), p.z()}))
                .toArray();
        int[] nodes = IntStream.range(0, coordinates.length / 3).toArray();
        return Mesh.of(
                facets.get(0).size() / 3, coordinates, nodes, new int[facets.size()], List.of(Surface.faceted("part")));
    }

    public static Mesh moved(Mesh mesh, UnaryOperator<Vector3> move) {
        double[] coordinates = mesh.coordinates();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vector3 point = move.apply(mesh.node(node));
            for (int axis = 0; axis < 3; axis++) {
                coordinates[3 * node + axis] = point.get(axis);
            }
        }
        return Mesh.of(mesh.order(), coordinates, mesh.elements(), mesh.surfaceIndices(), mesh.surfaces());
    }

    public static Mesh asFloats(Mesh mesh) {
        return moved(mesh, p -> at((float) p.x(), (float) p.y(), (float) p.z()));
    }

    /** Unwelds the elements, and starts and winds each at random. */
    public static Mesh scrambled(Mesh mesh, SplittableRandom random) {
        List<List<Vector3>> facets = facets(mesh);
        for (List<Vector3> nodes : facets) {
            boolean reversed = random.nextBoolean();
            int shift = random.nextInt(3);
            for (int start = 0; start < nodes.size(); start += 3) {
                Collections.rotate(nodes.subList(start, start + 3), shift);
                if (reversed) {
                    Collections.swap(nodes, start == 0 ? 1 : 3, start + 2);
                }
            }
        }
        return soup(facets);
    }

    public static Mesh turned(Mesh mesh, SplittableRandom random) {
        return Meshes.rotate(mesh, direction(random), random.nextDouble(360));
    }

    /** Turns a profile of (radius, z) pairs from axis to axis about z, with one facet a segment, as CAD tools do. */
    public static Mesh lathe(int sectors, double... profile) {
        List<List<Vector3>> facets = new ArrayList<>();
        for (int sector = 0; sector < sectors; sector++) {
            for (int i = 0; i + 2 < profile.length; i += 2) {
                Vector3[] quad = new Vector3[4];
                for (int corner = 0; corner < 4; corner++) {
                    double angle = 2 * Math.PI * ((sector + (corner + 1) / 2 % 2) % sectors) / sectors;
                    double radius = profile[i + corner / 2 * 2];
                    quad[corner] =
                            at(radius * Math.cos(angle), radius * Math.sin(angle), profile[i + corner / 2 * 2 + 1]);
                }
                if (profile[i] > 0) {
                    facets.add(List.of(quad[0], quad[1], quad[2]));
                }
                if (profile[i + 2] > 0) {
                    facets.add(List.of(quad[0], quad[2], quad[3]));
                }
            }
        }
        return soup(facets);
    }

    /** Returns the order of convergence between errors on a mesh and on one twice as fine. */
    public static double order(double coarse, double fine) {
        return Math.log(Math.abs(coarse / fine)) / Math.log(2);
    }
}
