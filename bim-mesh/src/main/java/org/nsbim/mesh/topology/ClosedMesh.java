package org.nsbim.mesh.topology;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Value;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Volumes;
import org.nsbim.mesh.geometry.Pieces;
import org.nsbim.mesh.repair.Inspection;

/** A mesh that is fit for a solve: welded, joined, closed but for its sheets, and free of intersections, with its cells. */
public final class ClosedMesh {
    private final Inspection inspection;
    private final Cells cells;
    private final Nesting nesting;

    /** Finds the cells of a mesh that may have defects. */
    public ClosedMesh(Inspection inspection) {
        this.inspection = inspection;
        cells = new Cells(inspection);
        nesting = new Nesting(inspection, cells);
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
        return of(mesh, isDerived, any -> true);
    }

    /** Does the same for a mesh with mirror images. A test tells the places in the user's own part. */
    public static ClosedMesh of(Mesh mesh, boolean isDerived, Predicate<Vector3> isGiven) {
        ClosedMesh closed = new ClosedMesh(Inspection.of(mesh, isDerived, isGiven));
        List<String> problems = isDerived ? closed.defects() : closed.problems();
        if (!problems.isEmpty()) {
            throw new InputException(
                            problems.size() == 1
                                    ? problems.get(0)
                                    : "the mesh has " + problems.size() + " problems:\n  "
                                            + String.join("\n  ", problems))
                    .about("mesh");
        }
        return closed;
    }

    /** Returns what stops a solve: a surface within a volume, its defects, or else an inner wall of which it does not say what it parts. */
    public List<String> problems() {
        List<String> within = mesh().surfaces().stream()
                .filter(Volumes::isWithin)
                .map(
                        surface -> "the surface \"" + surface.name()
                                + "\" lies within a volume, which is on both its sides."
                                + " List it under sheets if it is a wall with no thickness, or else remove its group from the file.")
                .distinct()
                .toList();
        List<String> defects = within.isEmpty() ? defects() : within;
        return !defects.isEmpty()
                ? defects
                : IntStream.range(0, mesh().elementCount())
                        .filter(this::isUnexplained)
                        .limit(1)
                        .mapToObj(
                                element -> "the inner wall at " + Surfaces.locate(mesh(), element)
                                        + " meets others at non-manifold edges, and parts two volumes that have no names."
                                        + " Name them in a volume mesh or a Gmsh 4.1 file, or list the wall under sheets, or remove it.")
                        .toList();
    }

    private boolean isUnexplained(int element) {
        Surface surface = Surfaces.of(mesh(), element);
        int outside = cells.around(inspection.repair().bodyOf(element));
        return !inspection.repair().isManifold(inspection.repair().bodyOf(element))
                && cells.behind(element) != outside
                && cells.ahead(element) != outside
                && !surface.isSheet()
                && surface.volumes().isEmpty()
                && !joints().containsKey(surface.name());
    }

    /** Returns what is wrong with its geometry. */
    public List<String> defects() {
        List<String> found = inspection.repair().findings().problems();
        return !found.isEmpty()
                ? found
                : nesting.overlap().stream()
                        .mapToObj(cell -> "solids intersect: they share the volume " + Value.of(cells.volume(cell))
                                + " around "
                                + cells.sections().measure(cells.outline(cell)).volumeCentroid()
                                + ". Move the parts apart, or cut one out of the other before meshing.")
                        .toList();
    }

    /** Returns the welded mesh, without surfaces that have no elements. A closed part with no junction is wound outwards. */
    public Mesh mesh() {
        return inspection.repair().mesh();
    }

    /** Returns its cells. */
    public Cells cells() {
        return cells;
    }

    /** Returns how those lie in each other. */
    public Nesting nesting() {
        return nesting;
    }

    /** Returns for each surface at which solids are glued, by its name, the surfaces that it stands for. */
    public Map<String, List<Surface>> joints() {
        return inspection.joints();
    }

    /** Returns two elements for each point at which parts touch. */
    public List<List<Integer>> contacts() {
        return inspection.contacts();
    }

    /** Returns the search tree of a copy of {@link #mesh()} whose elements may be wound the other way. */
    public ElementTree treeOf(Mesh rewound) {
        return mesh().order() <= 2
                ? new ElementTree(rewound, Pieces.of(rewound), inspection.tree())
                : ElementTree.of(rewound);
    }

    /** Returns the repairs worth a warning: all but joining equal nodes and faces, dropping unused nodes and reversing a body. */
    public List<String> notableRepairs() {
        return inspection.repair().findings().notableRepairs();
    }
}
