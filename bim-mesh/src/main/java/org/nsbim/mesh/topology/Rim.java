package org.nsbim.mesh.topology;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Mirror;
import org.nsbim.api.Value;
import org.nsbim.mesh.adapt.PlaneCut;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.ReferenceElement;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.repair.Repair;

/** Brings a mesh up to a mirror plane: cuts away what lies beyond it, and closes gaps that rounding left along its rim. */
public final class Rim {
    /** How near to a plane a node lies on it, relative to the mesh's size. Single precision rounds by about 1e-7. */
    public static final double ON_PLANE = 1e-6;

    /** The same for a rim, which files often give to four or five digits. */
    private static final double ROUNDED = 1e-4;

    private final Mirror mirror;
    private final double size;
    private final Consumer<String> repairs;

    private Rim(Mirror mirror, double size, Consumer<String> repairs) {
        this.mirror = mirror;
        this.size = size;
        this.repairs = repairs;
    }

    /**
     * Returns the mesh with its rim in the plane, or the same mesh if there is nothing to do.
     *
     * @param repairs takes each change that the user should know of
     * @throws InputException if a whole body or a recess lies beyond the side that the mirror gives
     */
    public static Mesh fit(Mesh mesh, Mirror mirror, Consumer<String> repairs) {
        Rim rim = new Rim(mirror, Bounds.of(mesh.coordinates(), mesh.elements()).size(), repairs);
        double sign =
                mirror.side().map(side -> side == Mirror.Side.ABOVE ? 1 : -1).orElse(0);
        boolean crosses = IntStream.of(mesh.elements()).anyMatch(node -> sign * rim.height(mesh, node) < -ROUNDED);
        if (!crosses && IntStream.of(mesh.elements()).noneMatch(node -> rim.misses(mesh, node))) {
            return mesh;
        }
        Repair repair = Repair.of(mesh);
        repair.findings().notableRepairs().forEach(repairs);
        return crosses ? rim.cut(repair, sign) : rim.snap(repair);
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

    private Mesh cut(Repair repair, double sign) {
        Mesh mesh = repair.mesh();
        BitSet kept = new BitSet();
        for (int side = 0; side < repair.edges().sides(); side++) {
            double height = sign * height(mesh, repair.edges().from(Edges.previous(side)));
            if (height < -ROUNDED && isOnRim(repair, side)) {
                throw beyond(
                        mesh,
                        side / 3,
                        "is a recess beyond the mirror plane " + mirror
                                + ", which cannot be solved. Mesh the wall around it, in place of the mirror.");
            }
            kept.set(repair.bodyOf(side / 3), kept.get(repair.bodyOf(side / 3)) || height > ROUNDED);
        }
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (!kept.get(repair.bodyOf(element))) {
                throw beyond(
                        mesh,
                        element,
                        "lies wholly beyond the mirror plane " + mirror + ". Remove it, or change the side.");
            }
        }
        return PlaneCut.of(mesh, mirror.axis(), mirror.at(), sign, ROUNDED * size)
                .orElseThrow();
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
                    && (isRim || (signs[repair.bodyOf(element)] == 3 && isLid(mesh, element)))) {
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
