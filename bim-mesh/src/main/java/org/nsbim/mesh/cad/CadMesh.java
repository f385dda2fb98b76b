package org.nsbim.mesh.cad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.repair.Inspection;

/**
 * The cells of a CAD part, and the mesh that is made of them.
 *
 * @param cells whole triangles and quadrilaterals, face by face
 * @param mesh has a surface for each face, with the face's number and its true shape
 * @param healings a line for each change to the file's shape
 */
public record CadMesh(List<CadCell> cells, Mesh mesh, List<String> healings) {
    /** The mesher gave up. Another may yet succeed. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }
    }

    /**
     * Meshes a part.
     *
     * @param surfaces the surface that each face is in; a face that has none is left out
     * @param size the longest side of a cell, which may be infinite
     * @throws Failure if a face cannot be meshed. The message gives its number and its place
     */
    public static CadMesh of(CadShapes shapes, Map<CadFace, Surface> surfaces, int order, double size) throws Failure {
        Healing healing = shapes.healing();
        Map<CadFace, List<Coedge>> outlines = new LinkedHashMap<>(healing.outlines());
        outlines.keySet().retainAll(surfaces.keySet());
        CadMesher mesher = new CadMesher(outlines, Fineness.of(shapes.model().size(), order, size));
        Optional<CadFace> unsound = mesher.settle();
        if (unsound.isPresent()) {
            throw new Failure(unsound.get() + " has no sound cells");
        }
        Mesh mesh = new CellElements(mesher.cells())
                .mesh(order, face -> Objects.requireNonNull(surfaces.get(face)).withFace(face.number()));
        return new CadMesh(mesher.cells(), shapes.attachTo(mesh), healing.notes());
    }

    /** Returns what is wrong with a mesh of a model's faces, but for openings that the model has itself. */
    public static List<String> problems(Mesh mesh, CadModel model) {
        return Inspection.of(mesh).repair().findings().problems();
    }
}
