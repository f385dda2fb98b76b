package org.nsbim.assembly.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Problem;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.repair.Repair;
import org.nsbim.mesh.topology.Rim;

/** Joins a mesh with its mirror images. Elements that lie in a plane are left out, since the plane takes their place,
 * unless they are sheets. Those, and recesses, have no image in it. */
public final class Images {

    private final List<Mirror> mirrors;
    private final double[] sides;
    private final Optional<Mesh> uncut;
    private final Mesh whole;
    private final int bounding;

    /** As a bit, the plane in which there are recesses. */
    private int recessed;

    /** For each plane of both parities, the side on which the mesh was given. */
    private final Map<Mirror, Double> unfoldedFrom = new HashMap<>();

    private final List<String> repairs = new ArrayList<>();

    /**
     * Reflects a mesh in each plane in turn, and last in that of a half space. The images in a plane of both parities
     * count as real.
     */
    public Images(Problem problem, List<Mirror> given, Optional<Mirror> ofHalfSpace, boolean isDerived) {
        List<Mirror> planes =
                Stream.concat(given.stream(), ofHalfSpace.stream()).toList();
        mirrors = planes.stream().filter(plane -> !plane.hasBothParities()).toList();
        sides = new double[mirrors.size()];
        bounding = ofHalfSpace.isPresent() ? 1 << (sides.length - 1) : 0;
        Set<String> declared = problem.bodyParts().keySet();
        Mesh joined = isDerived ? problem.mesh() : BodyParts.of(problem, repairs::add);
        if (!planes.isEmpty() && !isDerived) {
            Repair prepared = Rim.prepared(joined, repairs::add);
            joined = new Remains(prepared.mesh(), declared)
                    .marked(prepared.edges(), planes, problem.regions().isEmpty());
        }
        uncut = Optional.of(joined).filter(any -> !planes.isEmpty());
        for (Mirror plane : planes) {
            joined = Rim.fit(
                    joined,
                    plane,
                    planes.stream().filter(other -> !other.equals(plane)).toList(),
                    ofHalfSpace.filter(plane::equals).isPresent(),
                    repairs::add);
        }
        double tolerance = Rim.ON_PLANE
                * Bounds.of(joined.coordinates(), joined.elements()).size();
        for (Mirror plane : planes) {
            if (plane.hasBothParities()) {
                Bounds box = Bounds.of(joined.coordinates(), joined.elements());
                unfoldedFrom.put(plane, Math.signum(box.min().plus(box.max()).get(plane.axis()) / 2 - plane.at()));
                joined = unfolded(joined, plane, tolerance, declared);
            }
        }
        for (int plane = 0; plane < sides.length; plane++) {
            boolean isRecessed = hasMouth(joined, mirrors.get(plane), tolerance);
            if (isRecessed && recessed != 0) {
                throw new InputException("there are recesses in two mirror planes. Mesh one of the planes as a wall.")
                        .about("mirrors");
            }
            if (isRecessed && mirrors.get(plane).countsWhole()) {
                throw new InputException("a recess lies beyond the mirror plane " + mirrors.get(plane)
                                + ", so that is a wall and no plane of symmetry. Remove counts: whole.")
                        .about("mirrors");
            }
            if (bounding == 1 << plane) {
                checkNothingFlush(joined, mirrors.get(plane), tolerance);
            }
            recessed |= isRecessed ? 1 << plane : 0;
            sides[plane] = sideOf(joined, mirrors.get(plane), tolerance, isRecessed);
            joined = doubled(joined, mirrors.get(plane), tolerance, isRecessed);
        }
        whole = joined;
    }

    private static void checkNothingFlush(Mesh mesh, Mirror plane, double tolerance) {
        IntStream.range(0, mesh.elementCount())
                .filter(element -> Surfaces.of(mesh, element).isSheet() && liesIn(mesh, element, plane, tolerance))
                .findFirst()
                .ifPresent(element -> {
                    throw new InputException("the kernel's Green's function holds on the whole plane " + plane
                                    + ", so there can be no sheet in that plane, as " + Surfaces.locate(mesh, element)
                                    + " is. Move it into the domain, or remove it.")
                            .about("mesh");
                });
    }

    /** Returns, as a bit, the plane of the half space. */
    int bounding() {
        return bounding;
    }

    /** Returns whether an element of the whole mesh is an image in that plane. */
    public boolean isBeyondHalfSpace(Mesh mesh, int element) {
        return bounding != 0 && (beyond(mesh, element) & bounding) != 0;
    }

    /** Returns whether a point is on the side of every plane where the mesh was given. */
    public boolean isGiven(Vector3 point) {
        return beyond(point) == 0
                && unfoldedFrom.entrySet().stream()
                        .allMatch(side ->
                                (point.get(side.getKey().axis()) - side.getKey().at()) * side.getValue() >= 0);
    }

    /** Returns what was repaired on the way. */
    public List<String> repairs() {
        return repairs;
    }

    /** Returns the mesh with its parts joined, before any plane cut it; nothing if there are no planes. */
    public Optional<Mesh> uncut() {
        return uncut;
    }

    /** Returns the mesh with its images. */
    public Mesh whole() {
        return whole;
    }

    List<Mirror> mirrors() {
        return mirrors;
    }

    Mirror.Side side(int plane) {
        return sides[plane] > 0 ? Mirror.Side.ABOVE : Mirror.Side.BELOW;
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

    /** Returns, as bits, the planes in which an element of the whole mesh is an image. */
    int beyond(Mesh mesh, int element) {
        return mirrors.isEmpty()
                ? 0
                : beyond(Triangle.of(mesh, element, 1).centre()) & ~(Rim.isRecess(mesh, element) ? recessed : 0);
    }

    /** Returns, as a bit, the plane in which there are recesses. */
    int recessed() {
        return recessed;
    }

    /** Returns, as a bit, the plane that an element lies in, if any. */
    int flush(Mesh mesh, int element) {
        // Repairs place the inner nodes of a high order anew, which rounds them.
        double rounding = Rim.ON_PLANE
                * mesh.node(mesh.nodeOf(element, 0))
                        .minus(mesh.node(mesh.nodeOf(element, 1)))
                        .norm();
        return IntStream.range(0, mirrors.size())
                .filter(plane -> liesIn(mesh, element, mirrors.get(plane), rounding))
                .map(plane -> 1 << plane)
                .sum();
    }

    private static boolean liesIn(Mesh mesh, int element, Mirror mirror, double tolerance) {
        return IntStream.range(0, mesh.nodesPerElement())
                .allMatch(local ->
                        Math.abs(mesh.node(mesh.nodeOf(element, local)).get(mirror.axis()) - mirror.at()) <= tolerance);
    }

    private static boolean hasMouth(Mesh mesh, Mirror mirror, double tolerance) {
        return IntStream.range(0, mesh.elementCount())
                .anyMatch(element -> Rim.isRecess(mesh, element)
                        && Surfaces.of(mesh, element).isSheet()
                        && liesIn(mesh, element, mirror, tolerance));
    }

    Vector3 reflect(Vector3 point, int planes) {
        Vector3 image = point;
        for (int plane = 0; plane < sides.length; plane++) {
            image = (planes >> plane & 1) == 0 ? image : mirrors.get(plane).reflect(image);
        }
        return image;
    }

    /** Returns a mesh with an image that counts as real. */
    private static Mesh unfolded(Mesh mesh, Mirror mirror, double tolerance, Set<String> declared) {
        Mesh both = doubled(mesh, mirror, tolerance, false);
        long own = IntStream.range(0, mesh.elementCount())
                .filter(element -> isKept(mesh, element, mirror, tolerance))
                .count();
        return Surfaces.assign(
                both,
                new Remains(mesh, declared).withImages(mirror),
                IntStream.range(0, both.elementCount())
                        .map(element -> 2 * both.surfaceOf(element) + (element < own ? 0 : 1))
                        .toArray());
    }

    private static boolean isKept(Mesh mesh, int element, Mirror mirror, double tolerance) {
        return Surfaces.of(mesh, element).isSheet() || !liesIn(mesh, element, mirror, tolerance);
    }

    /** The images follow the elements that are kept. */
    private static Mesh doubled(Mesh mesh, Mirror mirror, double tolerance, boolean isRecessed) {
        sideOf(mesh, mirror, tolerance, isRecessed);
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
                .filter(element -> isKept(mesh, element, mirror, tolerance))
                .toArray();
        if (kept.length == 0) {
            throw new InputException("the whole mesh lies in the mirror plane " + mirror
                            + ", so it encloses nothing. List it under sheets if it is a flush part of the plane.")
                    .about("mirrors");
        }
        int[] reflected = IntStream.of(kept)
                .filter(element ->
                        !(isRecessed && Rim.isRecess(mesh, element)) && !liesIn(mesh, element, mirror, tolerance))
                .toArray();
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        int[] elements = IntStream.concat(
                        IntStream.of(kept)
                                .flatMap(element -> IntStream.range(0, size).map(local -> mesh.nodeOf(element, local))),
                        IntStream.of(reflected)
                                .flatMap(element -> IntStream.range(0, size)
                                        .map(local -> image[mesh.nodeOf(element, reference.reversed(local))])))
                .toArray();
        return Mesh.of(
                mesh.order(),
                coordinates,
                elements,
                IntStream.concat(IntStream.of(kept), IntStream.of(reflected))
                        .map(mesh::surfaceOf)
                        .toArray(),
                mesh.surfaces());
    }

    /** Returns the sign of the side that a mesh lies on, or refuses one that lies on both. */
    private static double sideOf(Mesh mesh, Mirror mirror, double tolerance, boolean isRecessed) {
        double side = 0;
        for (int i = 0; i < mesh.elementCount() * mesh.nodesPerElement(); i++) {
            if (isRecessed && Rim.isRecess(mesh, i / mesh.nodesPerElement())) {
                continue;
            }
            int node = mesh.nodeOf(i / mesh.nodesPerElement(), i % mesh.nodesPerElement());
            double height = mesh.node(node).get(mirror.axis()) - mirror.at();
            if (side * height < -tolerance) {
                throw new InputException(
                                "the mesh crosses the mirror plane " + mirror + ": it has nodes on both sides, as at "
                                        + mesh.node(node) + ". "
                                        + (mirror.side().isPresent()
                                                ? "It only grazes the plane there, which is too little to cut off. Move it a little either way."
                                                : "Give the mirror side: above or side: below to cut it there, or move the plane."))
                        .about("mirrors");
            }
            side = Math.abs(height) > tolerance ? Math.signum(height) : side;
        }
        return side != 0 ? side : mirror.side().orElse(Mirror.Side.ABOVE) == Mirror.Side.ABOVE ? 1 : -1;
    }
}
