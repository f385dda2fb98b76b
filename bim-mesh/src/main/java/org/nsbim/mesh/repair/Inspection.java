package org.nsbim.mesh.repair;

import org.nsbim.api.Mesh;
import org.nsbim.mesh.geometry.BoxTree;
import org.nsbim.mesh.geometry.Pieces;

/**
 * A repaired mesh with every check made.
 *
 * @param repair the mesh, its bodies and all the findings
 * @param nesting which bodies lie within which
 * @param tree the boxes around its quadratic pieces
 */
public record Inspection(Repair repair, Nesting nesting, BoxTree tree) {
    /** Repairs and checks a mesh. It never throws for a defect. */
    public static Inspection of(Mesh mesh) {
        return of(mesh, false);
    }

    /**
     * Does the same, with less to check for a mesh that is derived from a valid one. Such a mesh covers the same
     * surfaces, and no search could tell its thin, curved layers apart. Its bodies may still have grown together.
     */
    public static Inspection of(Mesh mesh, boolean isDerived) {
        Repair repair = Repair.of(mesh);
        Repair pieces =
                mesh.order() <= 2 ? repair : Repair.of(Pieces.of(repair.mesh()).mesh());
        BoxTree tree = new BoxTree(pieces.mesh());
        if (repair.isMeasurable() && !(isDerived && repair.bodyCount() == 1)) {
            Intersections.check(pieces, tree, isDerived);
        }
        if (repair.findings().problems().isEmpty()) {
            pieces.findings().problems().forEach(repair.findings()::problem);
        }
        return new Inspection(repair, new Nesting(pieces, tree), tree);
    }
}
