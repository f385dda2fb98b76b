package org.nsbim.mesh.repair;

import org.nsbim.api.Mesh;
import org.nsbim.mesh.geometry.BoxTree;

/**
 * A repaired mesh with every check made.
 *
 * @param repair the mesh, its bodies and all the findings
 * @param nesting which bodies lie within which
 * @param tree the boxes around its elements
 */
public record Inspection(Repair repair, Nesting nesting, BoxTree tree) {
    /** Repairs and checks a mesh. It never throws for a defect. */
    public static Inspection of(Mesh mesh) {
        Repair repair = Repair.of(mesh);
        BoxTree tree = new BoxTree(repair.mesh());
        if (repair.isMeasurable()) {
            Intersections.check(repair, tree);
        }
        return new Inspection(repair, new Nesting(repair, tree), tree);
    }
}
