package org.nsbim.io.cad;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.nsbim.api.Mesh;
import org.nsbim.io.cad.labels.CadLabels;
import org.nsbim.mesh.cad.CadShapes;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;

/**
 * A part as it was meshed.
 *
 * @param mesh has a surface for each face, with its number and its true shape. A face that was healed away has none
 * @param model its exact faces; none for a mesh file, or for a script that sets its own mesh
 * @param healings a line for each change to the file's shape, and for a resort to Gmsh's mesh
 * @param labels its names, colours and unit, which its mesh does not have yet
 */
public record CadPart(Mesh mesh, Optional<CadModel> model, List<String> healings, CadLabels labels) {
    /** Creates a part whose file says nothing beyond its shape. */
    public CadPart(Mesh mesh, Optional<CadModel> model, List<String> healings) {
        this(mesh, model, healings, CadLabels.NONE);
    }

    /** Returns a part of which only a mesh is known. */
    public static CadPart of(Mesh mesh) {
        return new CadPart(mesh, Optional.empty(), List.of());
    }

    /**
     * Restores a part whose mesh has lost its true shapes, as on the way to another machine. It needs no Gmsh.
     *
     * @param brep the {@linkplain CadModel#text() text} of its model
     * @param inexact its {@link #inexact()} faces
     */
    public static CadPart restored(Mesh mesh, String brep, List<String> healings, Set<Integer> inexact) {
        CadModel model = CadModel.read(brep);
        return new CadPart(new CadShapes(model).attachTo(mesh, inexact), Optional.of(model), healings);
    }

    /** Returns the numbers of the faces whose surfaces have no true shape. */
    public Set<Integer> inexact() {
        return mesh.surfaces().stream()
                .filter(surface -> surface.projection().isEmpty())
                .flatMap(surface -> surface.face().stream().boxed())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns this part with other labels. */
    public CadPart with(CadLabels others) {
        return new CadPart(mesh, model, healings, others);
    }

    /** Returns its faces in the order of their numbers, if they are known. */
    public List<CadFace> faces() {
        return model.map(CadModel::faces).orElse(List.of());
    }
}
