package org.nsbim.mesh;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.Creases;
import org.nsbim.mesh.geometry.DisjointSets;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.topology.ElementTree;

/** Selects whole CAD faces and whole patches, by their numbers or by points near them. */
final class Picking {
    /** Two distances from a point are equal if they differ by less than this part, which curved elements may miss by. */
    private static final double TIE = 1e-3;

    /** A point this many of the part's sizes away says nothing about a face, and is surely in another unit. */
    private static final double ASTRAY = 10;

    private final Mesh mesh;
    private final int[] patchOf;

    private Picking(Mesh given) {
        Repair plain = Repair.of(given);
        Repair repair = plain.isClosed() ? plain : Inspection.joined(plain).orElse(plain);
        mesh = repair.mesh();
        patchOf = patchOf(repair);
    }

    /** Returns each element's smooth patch. Faces between two volumes come last, and divide no others. */
    static int[] patchOf(Repair repair) {
        Mesh mesh = repair.mesh();
        int[] patchOf = Creases.ofPatches(mesh, repair.edges()).patches();
        Mesh skin = Volumes.skin(mesh);
        if (skin.elementCount() == mesh.elementCount()) {
            return patchOf;
        }
        int[] ofSkin = Creases.ofPatches(skin, Edges.of(skin)).patches();
        int count = DisjointSets.count(ofSkin);
        Map<Integer, Integer> inner = new HashMap<>();
        for (int element = 0, next = 0; element < patchOf.length; element++) {
            patchOf[element] = Volumes.isInner(Surfaces.of(mesh, element))
                    ? inner.computeIfAbsent(patchOf[element], any -> count + inner.size())
                    : ofSkin[next++];
        }
        return patchOf;
    }

    static Mesh patches(Mesh given, String name, Collection<Integer> numbers) {
        Picking picking = new Picking(given);
        int count = DisjointSets.count(picking.patchOf);
        for (int number : numbers) {
            if (number < 1 || number > count) {
                throw new InputException(
                        "no patch " + number + " for \"" + name + "\": the patches run from 1 to " + count + ".");
            }
        }
        return Selection.move(picking.mesh, name, element -> numbers.contains(picking.patchOf[element] + 1));
    }

    static Mesh faces(Mesh mesh, String name, Collection<Integer> numbers) {
        TreeSet<Integer> known = new TreeSet<>();
        mesh.surfaces().forEach(surface -> surface.face().ifPresent(known::add));
        if (known.isEmpty()) {
            throw new InputException("this mesh has no CAD faces. Select \"" + name + "\" by patch or by near.");
        }
        for (int number : numbers) {
            if (!known.contains(number)) {
                throw new InputException("no face " + number + " for \"" + name + "\": "
                        + (number < 1 || number > known.last()
                                ? "the faces run from 1 to " + known.last() + "."
                                : "it has no elements, since it is too thin to mesh or lies between two solids."));
            }
        }
        return Selection.move(
                mesh,
                name,
                element -> numbers.contains(Surfaces.of(mesh, element).face().orElse(0)));
    }

    static Mesh near(Mesh given, String name, Collection<Vector3> points) {
        Picking picking = new Picking(given);
        ElementTree tree = ElementTree.of(picking.mesh);
        Map<Integer, List<Integer>> pieces =
                IntStream.range(0, picking.patchOf.length).boxed().collect(Collectors.groupingBy(picking::pieceOf));
        Set<Integer> chosen = new HashSet<>();
        points.forEach(point ->
                picking.nearest(point, tree, pieces.values()).forEach(element -> chosen.add(picking.pieceOf(element))));
        return Selection.move(picking.mesh, name, element -> chosen.contains(picking.pieceOf(element)));
    }

    /** Returns what the elements of one CAD face, or else of one patch, have in common. */
    private int pieceOf(int element) {
        return Surfaces.of(mesh, element).face().isPresent() ? -1 - mesh.surfaceOf(element) : patchOf[element];
    }

    /**
     * Returns an element of each piece that is nearest to a point. Several count if they are one patch, as the halves of
     * a bore are for a point on its axis.
     */
    private List<Integer> nearest(Vector3 point, ElementTree tree, Collection<List<Integer>> pieces) {
        Bounds bounds = Bounds.of(mesh.coordinates(), mesh.elements());
        double distance = tree.nearest(point).distance();
        if (!(distance <= ASTRAY * bounds.size())) {
            throw new InputException("the point is " + Value.of(distance / bounds.size())
                    + " times the part's size away from it. Give it after unit, scale, rotate and translate.");
        }
        double reach = distance + TIE * Math.min(distance, bounds.size()) + TIE * TIE * bounds.size();
        List<Integer> tied = pieces.stream()
                .filter(piece -> reaches(piece, point, reach))
                .map(piece -> piece.get(0))
                .sorted()
                .toList();
        if (tied.stream().anyMatch(element -> patchOf[element] != patchOf[tied.get(0)])) {
            throw new InputException("the point is equally near "
                    + tied.stream().map(this::describe).collect(Collectors.joining(" and "))
                    + ". Move it onto the one that you mean, away from its edges.");
        }
        return tied;
    }

    private boolean reaches(List<Integer> piece, Vector3 point, double reach) {
        int[] near = piece.stream()
                .filter(element -> {
                    Triangle triangle = Triangle.of(mesh, element, 1);
                    return triangle.corner(0).minus(point).norm() <= reach + triangle.length() + 2 * triangle.bulge();
                })
                .flatMapToInt(
                        element -> IntStream.range(0, mesh.nodesPerElement()).map(local -> mesh.nodeOf(element, local)))
                .toArray();
        int[] surfaceOf = new int[near.length / mesh.nodesPerElement()];
        return near.length > 0
                && ElementTree.of(Mesh.of(mesh.order(), mesh.coordinates(), near, surfaceOf, mesh.surfaces()))
                                .nearest(point)
                                .distance()
                        <= reach;
    }

    private String describe(int element) {
        OptionalInt face = Surfaces.of(mesh, element).face();
        return face.isPresent() ? "face " + face.getAsInt() : "patch " + (patchOf[element] + 1);
    }
}
