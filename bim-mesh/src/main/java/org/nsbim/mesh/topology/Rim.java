package org.nsbim.mesh.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.adapt.PlaneCut;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.join.Lid;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Repair;

/** Brings a mesh up to a mirror plane: cuts away what lies beyond it, and closes gaps that rounding left along its rim. */
public final class Rim {
    /** How near to a plane a node lies on it, relative to the mesh's size. Single precision rounds by about 1e-7. */
    public static final double ON_PLANE = 1e-6;

    /** The same for a rim, which files often give to four or five digits. */
    private static final double ROUNDED = 1e-4;

    /** The name of the interface across a recess. It is marked as a sheet, since it is a flush part of the plane. */
    private static final String MOUTH = "(mouth)";

    private final Mirror mirror;
    private final double size;
    private final Consumer<String> repairs;

    private Rim(Mirror mirror, double size, Consumer<String> repairs) {
        this.mirror = mirror;
        this.size = size;
        this.repairs = repairs;
    }

    /**
     * Returns the mesh with its rim in the plane and a mouth across each recess, or the same mesh if there is nothing to do.
     *
     * @param others the other planes
     * @param isOpaque whether nothing can lie beyond the plane, so that a whole body there is dropped and there is no recess
     * @param repairs takes each change that the user should know of
     * @throws InputException if a whole body lies beyond the side that the mirror gives
     */
    public static Mesh fit(Mesh mesh, Mirror mirror, List<Mirror> others, boolean isOpaque, Consumer<String> repairs) {
        Rim rim = new Rim(mirror, Bounds.of(mesh.coordinates(), mesh.elements()).size(), repairs);
        double sign =
                mirror.side().map(side -> side == Mirror.Side.ABOVE ? 1 : -1).orElse(0);
        boolean crosses = sign != 0
                && IntStream.range(0, mesh.elementCount())
                        .filter(element -> !isRecess(mesh, element))
                        .anyMatch(element -> IntStream.range(0, mesh.nodesPerElement())
                                .anyMatch(local -> sign * rim.height(mesh, mesh.nodeOf(element, local)) < -ROUNDED));
        if (!crosses && IntStream.of(mesh.elements()).noneMatch(node -> rim.misses(mesh, node))) {
            return mesh;
        }
        Repair repair = Repair.of(mesh);
        repair.findings().notableRepairs().forEach(repairs);
        return crosses ? rim.cut(repair, sign, others, isOpaque) : rim.snap(repair);
    }

    /** Returns a mesh with its parts joined and its sheets wound, so that its images will be joined and wound alike. */
    public static Repair prepared(Mesh mesh, Consumer<String> repairs) {
        Repair plain = Repair.of(mesh);
        Repair joined = Inspection.joined(plain).orElse(plain);
        joined.findings().notableRepairs().forEach(repairs);
        return joined;
    }

    /** Returns whether an element is a wall or the mouth of a recess. */
    public static boolean isRecess(Mesh mesh, int element) {
        return Surfaces.of(mesh, element).volumes().contains(Filling.RECESS);
    }

    private double height(Mesh mesh, int node) {
        return (mesh.node(node).get(mirror.axis()) - mirror.at()) / size;
    }

    private boolean isNear(Mesh mesh, int node) {
        return Math.abs(height(mesh, node)) <= ROUNDED;
    }

    private boolean misses(Mesh mesh, int node) {
        return isNear(mesh, node) && Math.abs(height(mesh, node)) > ON_PLANE;
    }

    private boolean isOnRim(Repair repair, int side) {
        Edges edges = repair.edges();
        return edges.isOpen(side) && isNear(repair.mesh(), edges.from(side)) && isNear(repair.mesh(), edges.to(side));
    }

    private Mesh cut(Repair repair, double sign, List<Mirror> others, boolean isOpaque) {
        Mesh mesh = repair.mesh();
        BitSet kept = new BitSet();
        BitSet sunk = new BitSet();
        int[] nodes = mesh.elements();
        for (int i = 0; i < nodes.length; i++) {
            double height = sign * height(mesh, nodes[i]);
            int body = repair.bodyOf(i / mesh.nodesPerElement());
            sunk.set(body, sunk.get(body) || height < -ROUNDED);
            kept.set(body, kept.get(body) || height > ROUNDED);
        }
        sunk.andNot(kept);
        if (!isOpaque) {
            checkNoRecessIn(repair, kept, sign);
        }
        IntPredicate isFlush =
                element -> isLid(mesh, element) && Surfaces.of(mesh, element).isSheet();
        List<Mesh> parts = new ArrayList<>();
        part(mesh, element -> !sunk.get(repair.bodyOf(element)) && !isFlush.test(element))
                .flatMap(rest -> PlaneCut.of(rest, mirror.axis(), mirror.at(), sign, ROUNDED * size))
                .ifPresent(parts::add);
        part(mesh, isFlush).map(flush -> snap(Repair.of(flush))).ifPresent(parts::add);
        for (int body : sunk.stream().toArray()) {
            Mesh beyond = part(mesh, element -> repair.bodyOf(element) == body && !isLid(mesh, element))
                    .orElseThrow();
            if (!isOpaque) {
                parts.add(recess(beyond, repair, body, others));
            } else if (parts.isEmpty()) {
                throw beyond(
                        beyond,
                        0,
                        "lies wholly beyond the plane " + mirror
                                + ", which bounds the domain, and so does the rest of the mesh. Move it, or check its origin.");
            } else {
                repairs.accept(
                        "left out " + Surfaces.locate(beyond, 0) + ", which lies wholly beyond the plane " + mirror);
            }
        }
        return Surfaces.together(parts);
    }

    /** A cut would take away a recess that is part of a body on the near side. */
    private void checkNoRecessIn(Repair repair, BitSet bodies, double sign) {
        for (int side = 0; side < repair.edges().sides(); side++) {
            if (bodies.get(repair.bodyOf(side / 3))
                    && isOnRim(repair, side)
                    && sign * height(repair.mesh(), repair.edges().from(Edges.previous(side))) < -ROUNDED
                    && !Surfaces.of(repair.mesh(), side / 3).isSheet()) {
                throw beyond(
                        repair.mesh(),
                        side / 3,
                        "is a recess beyond the mirror plane " + mirror
                                + " that is joined to a part before it. Mesh the wall around it, in place of the mirror.");
            }
        }
    }

    private static Optional<Mesh> part(Mesh mesh, IntPredicate isKept) {
        return Optional.of(Surfaces.assign(
                        mesh,
                        mesh.surfaces(),
                        IntStream.range(0, mesh.elementCount())
                                .map(element -> isKept.test(element) ? mesh.surfaceOf(element) : Surfaces.DROPPED)
                                .toArray()))
                .filter(part -> part.elementCount() > 0);
    }

    /** Returns the part of a body that lies beyond the plane as the walls of a recess, with a mouth across their rim. */
    private Mesh recess(Mesh beyond, Repair whole, int body, List<Mirror> others) {
        if (IntStream.range(0, whole.edges().sides())
                .noneMatch(side -> whole.bodyOf(side / 3) == body && isOnRim(whole, side))) {
            throw beyond(
                    beyond,
                    0,
                    "lies wholly beyond the mirror plane " + mirror
                            + ". Remove it, or change the side. A recess is open at the plane.");
        }
        Repair repair = Repair.of(snap(Repair.of(beyond)));
        Mesh walls = repair.mesh();
        if (mirror.hasBothParities()
                || walls.surfaces().stream().anyMatch(Surface::isSheet)
                || IntStream.range(0, repair.edges().sides()).anyMatch(repair.edges()::isJunction)) {
            throw beyond(
                    walls,
                    0,
                    "is a recess beyond the mirror plane " + mirror
                            + ". That needs an even or an odd plane, and walls with no sheets or junctions.");
        }
        int[] rim = IntStream.range(0, repair.edges().sides())
                .filter(side -> isOnRim(repair, side))
                .toArray();
        Mesh closed = Lid.across(
                        walls,
                        rim,
                        Vector3.axis(mirror.axis()),
                        Surface.faceted(MOUTH).asSheet(),
                        others)
                .orElseThrow(() -> beyond(
                        walls,
                        0,
                        "is a recess whose rim in the mirror plane " + mirror + " is not closed. Fill its holes."));
        return Surfaces.assign(
                closed,
                closed.surfaces().stream()
                        .map(surface -> surface.withVolumes(List.of(Filling.RECESS)))
                        .toList(),
                closed.surfaceIndices());
    }

    private static InputException beyond(Mesh mesh, int element, String cause) {
        return new InputException(
                        "\"" + mesh.surfaces().get(mesh.surfaceOf(element)).name() + "\" near "
                                + mesh.node(mesh.nodeOf(element, 0)) + " " + cause)
                .about("mirrors");
    }

    /** A closed body may be meant to stand just clear of the plane, so its nodes move only if they lie on both sides. */
    private Mesh snap(Repair repair) {
        Mesh mesh = repair.mesh();
        ReferenceElement reference = ReferenceElement.even(mesh.order());
        int[] signs = new int[repair.bodyCount()];
        BitSet moved = new BitSet();
        for (int i = 0; i < mesh.elementCount() * reference.size(); i++) {
            int element = i / reference.size();
            double height = height(mesh, mesh.nodeOf(element, i % reference.size()));
            signs[repair.bodyOf(element)] |= height > ON_PLANE ? 1 : height < -ON_PLANE ? 2 : 0;
        }
        for (int i = 0; i < mesh.elementCount() * reference.size(); i++) {
            int element = i / reference.size();
            int local = i % reference.size();
            boolean isRim = IntStream.range(0, 3)
                    .anyMatch(edge -> reference.isOnEdge(local, edge) && isOnRim(repair, 3 * element + edge));
            if (misses(mesh, mesh.nodeOf(element, local))
                    && (isRim
                            || ((signs[repair.bodyOf(element)] == 3
                                            || Surfaces.of(mesh, element).isSheet())
                                    && isLid(mesh, element)))) {
                moved.set(mesh.nodeOf(element, local));
            }
        }
        double[] coordinates = mesh.coordinates();
        moved.stream().forEach(node -> coordinates[3 * node + mirror.axis()] = mirror.at());
        moved.stream()
                .mapToDouble(node -> Math.abs(height(mesh, node)) * size)
                .max()
                .ifPresent(most -> repairs.accept("moved " + moved.cardinality()
                        + " of the rim's nodes onto the mirror plane " + mirror + ", by up to " + Value.of(most)));
        return Mesh.of(mesh.order(), coordinates, mesh.elements(), mesh.surfaceIndices(), mesh.surfaces());
    }

    private boolean isLid(Mesh mesh, int element) {
        return IntStream.range(0, mesh.nodesPerElement()).allMatch(local -> isNear(mesh, mesh.nodeOf(element, local)));
    }
}
