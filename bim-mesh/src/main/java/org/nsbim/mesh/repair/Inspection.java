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
        Repair repair = Repair.of(mesh);
        Repair pieces =
                mesh.order() <= 2 ? repair : Repair.of(Pieces.of(repair.mesh()).mesh());
        BoxTree tree = new BoxTree(pieces.mesh());
        if (repair.isMeasurable()) {
            Intersections.check(pieces, tree);
        }
        if (repair.findings().problems().isEmpty()) {
            pieces.findings().problems().forEach(repair.findings()::problem);
        }
        return new Inspection(repair, new Nesting(pieces, tree), tree);
    }
}
