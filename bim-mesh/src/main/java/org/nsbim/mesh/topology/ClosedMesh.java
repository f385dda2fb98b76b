package org.nsbim.mesh.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Pieces;
import org.nsbim.mesh.repair.Findings;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Nesting;
import org.nsbim.mesh.repair.Repair;

/** A mesh that is fit for a solve: welded, closed, oriented and free of intersections, with its bodies. */
public final class ClosedMesh {
    private final Mesh mesh;
    private final int[] bodyOf;
    private final List<Body> bodies;
    private final Findings findings;
    private final BoxTree boxes;

    /**
     * A closed connected component.
     *
     * @param name its one surface's name, numbered if that spans several bodies; else the prefix that its surfaces
     *     share; else body1, body2 and so on, by its place in the list. No two are alike.
     * @param parent the index of the smallest body around it, or -1
     * @param depth the number of bodies around it
     * @param volume the volume that it alone encloses
     * @param area its area
     * @param centroid the centroid of that volume
     */
    public record Body(String name, int parent, int depth, double volume, double area, Vector3 centroid) {}

    private ClosedMesh(Repair repair, Nesting nesting, BoxTree boxes) {
        this.boxes = boxes;
        mesh = repair.mesh();
        findings = repair.findings();
        List<TreeSet<Integer>> surfaces =
                Stream.generate(TreeSet<Integer>::new).limit(repair.bodyCount()).toList();
        for (int element = 0; element < mesh.elementCount(); element++) {
            surfaces.get(repair.bodyOf(element)).add(mesh.surfaceOf(element));
        }
        List<Integer> order = IntStream.range(0, surfaces.size())
                .boxed()
                .sorted(Comparator.comparing(body -> surfaces.get(body).first()))
                .toList();
        int[] rank = new int[order.size()];
        List<String> stems = new ArrayList<>();
        for (int body : order) {
            rank[body] = stems.size();
            stems.add(stem(surfaces.get(body).stream()
                    .map(surface -> mesh.surfaces().get(surface).name())
                    .toList()));
        }
        List<String> names =
                distinct(stems, mesh.surfaces().stream().map(Surface::name).toList());
        bodies = order.stream()
                .map(body -> new Body(
                        names.get(rank[body]),
                        nesting.parent(body) < 0 ? -1 : rank[nesting.parent(body)],
                        nesting.depth(body),
                        repair.volume(body),
                        repair.area(body),
                        repair.centroid(body)))
                .toList();
        bodyOf = new int[mesh.elementCount()];
        Arrays.setAll(bodyOf, element -> rank[repair.bodyOf(element)]);
    }

    /**
     * Repairs and checks a mesh.
     *
     * @throws InputException listing the problems that have no one right repair
     */
    public static ClosedMesh of(Mesh mesh) {
        return of(mesh, false);
    }

    /** Does the same. A mesh that is derived from a valid one is not searched for bodies that cut themselves. */
    public static ClosedMesh of(Mesh mesh, boolean isDerived) {
        Inspection inspection = Inspection.of(mesh, isDerived);
        List<String> problems = inspection.repair().findings().problems();
        if (!problems.isEmpty()) {
            throw new InputException(
                            problems.size() == 1
                                    ? problems.get(0)
                                    : "the mesh has " + problems.size() + " problems:\n  "
                                            + String.join("\n  ", problems))
                    .about("mesh");
        }
        return new ClosedMesh(inspection.repair(), inspection.nesting(), inspection.tree());
    }

    /** Returns the one name, or the longest prefix that ends at a dot in all of them, or an empty text. */
    private static String stem(List<String> names) {
        String stem = names.get(0);
        for (String name : names) {
            while (!stem.isEmpty() && !name.equals(stem) && !name.startsWith(stem + ".")) {
                stem = stem.substring(0, Math.max(0, stem.lastIndexOf('.')));
            }
        }
        return stem;
    }

    /** Numbers the stems that are empty or repeated, passing over the names that other bodies or surfaces have. */
    private static List<String> distinct(List<String> stems, List<String> ofSurfaces) {
        Map<String, Integer> uses = new HashMap<>();
        stems.forEach(stem -> uses.merge(stem, 1, Integer::sum));
        Set<String> taken = new HashSet<>(stems);
        taken.addAll(ofSurfaces);
        Map<String, Integer> numbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String stem : stems) {
            String name = stem;
            if (stem.isEmpty() || uses.getOrDefault(stem, 0) > 1) {
                int number = stem.isEmpty() ? names.size() : numbers.getOrDefault(stem, 0);
                do {
                    number++;
                    name = (stem.isEmpty() ? "body" : stem + ".") + number;
                } while (!taken.add(name));
                numbers.put(stem, number);
            }
            names.add(name);
        }
        return names;
    }

    /**
     * Returns the welded mesh, without surfaces that have no elements. Right-hand normals point out of the volume that
     * each body alone encloses.
     */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the search tree of a copy of {@link #mesh()} whose elements may be wound the other way. */
    public ElementTree treeOf(Mesh rewound) {
        return mesh.order() <= 2 ? new ElementTree(rewound, Pieces.of(rewound), boxes) : ElementTree.of(rewound);
    }

    /** Returns the index in {@link #bodies()} of an element's body. */
    public int bodyOf(int element) {
        return bodyOf[element];
    }

    /** Returns the bodies, in order of their first surfaces and then of their first elements. */
    public List<Body> bodies() {
        return bodies;
    }

    /** Returns what was repaired. */
    public List<String> repairs() {
        return findings.repairs();
    }

    /** Returns the repairs worth a warning: all but joining equal nodes, dropping unused ones and reversing a body. */
    public List<String> notableRepairs() {
        return findings.notableRepairs();
    }
}
