package org.nsbim.mesh.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Pieces;
import org.nsbim.mesh.join.Joining;
import org.nsbim.mesh.join.Seams;

/**
 * A repaired and joined mesh with every check made.
 *
 * @param repair the mesh, its connected parts and all the findings
 * @param joints as {@link Solids#joints()}
 * @param pieces its quadratic pieces, those of each element in turn
 * @param tree the boxes around those
 * @param contacts two elements for each point at which parts touch
 */
public record Inspection(
        Repair repair, Map<String, List<Surface>> joints, Mesh pieces, BoxTree tree, List<List<Integer>> contacts) {
    /** Repairs and checks a mesh. It never throws for a defect. */
    public static Inspection of(Mesh mesh) {
        return of(mesh, false);
    }

    /**
     * Does the same, with less to check for a mesh that is derived from a valid one. Such a mesh covers the same surfaces,
     * and no search could tell its thin, curved layers apart. Its bodies may still have grown together.
     */
    public static Inspection of(Mesh mesh, boolean isDerived) {
        return of(mesh, isDerived, any -> true);
    }

    /** Does the same for a mesh with mirror images, whose holes are counted only at the places that pass a test. */
    public static Inspection of(Mesh mesh, boolean isDerived, Predicate<Vector3> isGiven) {
        Repair repair = Repair.of(mesh, Seams.NARROW, isGiven);
        if (isDerived) {
            return check(repair, true);
        }
        if (!repair.isClosed()) {
            Repair narrow = joined(repair).orElse(repair);
            return check(narrow.isSealed() ? narrow : widened(mesh, isGiven, narrow), false);
        }
        // Closed parts that keep apart have nothing to join, however near they are.
        Inspection plain = check(repair, false);
        return repair.findings().problems().isEmpty() && plain.contacts.isEmpty()
                ? plain
                : joined(repair).map(joined -> check(joined, false)).orElse(plain);
    }

    /**
     * Returns the repair that closes wide seams. A surface goes on across a seam. If it doubles back, two open surfaces
     * lie face to face, and the narrow repair stands.
     */
    private static Repair widened(Mesh mesh, Predicate<Vector3> isGiven, Repair narrow) {
        Repair plain = Repair.of(mesh, Seams.WIDE, isGiven);
        Repair wide = joined(plain).orElse(plain);
        return knifeEdges(wide) > knifeEdges(narrow) ? narrow : wide;
    }

    /** Counts the sides at which two elements meet as sharply as they do when the widest seam between them is pinched shut. */
    private static long knifeEdges(Repair repair) {
        IntFunction<Vector3> normal =
                side -> Triangle.of(repair.mesh(), side / 3, 1).normal(1.0 / 3, 1.0 / 3);
        double sharp = -Math.cos(2 * Seams.WIDE.ofEdge());
        return IntStream.range(0, repair.edges().sides())
                .filter(side -> repair.edges().twin(side) >= 0
                        && normal.apply(side).dot(normal.apply(repair.edges().twin(side))) < sharp)
                .count();
    }

    /** Returns the repair with its parts joined where they meet, if there is anything to join. */
    public static Optional<Repair> joined(Repair repair) {
        return (repair.isMeasurable()
                        ? Joining.of(repair.mesh(), repair.edges(), repair.seams())
                        : Optional.<Joining>empty())
                .map(joining -> {
                    Repair next = repair.then(joining.mesh());
                    joining.joints()
                            .ifPresent(place ->
                                    next.findings().routine("joined flat faces that touch, the first being " + place));
                    joining.seams().ifPresent(nodes -> next.findings().fitted("closed the seams at " + nodes));
                    return next;
                });
    }

    /** Takes a repaired mesh without a look at how it lies in space. */
    public static Inspection unchecked(Repair repair) {
        Mesh pieces = Pieces.of(repair.mesh()).mesh();
        return new Inspection(repair, Map.of(), pieces, new BoxTree(pieces), List.of());
    }

    private static Inspection check(Repair given, boolean isDerived) {
        Edges edges = given.edges();
        boolean isGlued = given.findings().problems().isEmpty()
                && IntStream.range(0, edges.sides()).anyMatch(edges::isJunction);
        Solids solids = isGlued ? Solids.of(given.mesh(), edges) : new Solids(given.mesh(), Map.of());
        Repair repair = isGlued ? given.then(solids.mesh()) : given;
        Repair pieces = repair.mesh().order() <= 2
                ? repair
                : Repair.of(Pieces.of(repair.mesh()).mesh());
        BoxTree tree = new BoxTree(pieces.mesh());
        List<List<Integer>> contacts = new ArrayList<>(repair.pinches());
        if (repair.isMeasurable() && !(isDerived && repair.bodyCount() == 1)) {
            for (List<Integer> pair : Intersections.check(pieces, tree, isDerived)) {
                contacts.add(pair.stream()
                        .map(piece -> element(repair.mesh(), pieces.mesh(), piece))
                        .toList());
            }
        }
        if (repair.findings().problems().isEmpty()) {
            pieces.findings().problems().forEach(repair.findings()::problem);
        }
        return new Inspection(repair, solids.joints(), pieces.mesh(), tree, contacts);
    }

    /** Returns the element that a piece belongs to. */
    public int element(int piece) {
        return element(repair.mesh(), pieces, piece);
    }

    private static int element(Mesh mesh, Mesh pieces, int piece) {
        return (int) ((long) piece * mesh.elementCount() / pieces.elementCount());
    }
}
