package org.nsbim.mesh.cad;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.cad.brep.Coedge;
import org.nsbim.mesh.geometry.TrueShape;

/** The true shapes of a part's faces, once their outlines have been healed. They depend on the file alone. */
public final class CadShapes {
    private final CadModel model;
    private final Healing healing;

    /** Heals a part. */
    public CadShapes(CadModel model) {
        this.model = model;
        healing = new Healing(model);
    }

    CadModel model() {
        return model;
    }

    Healing healing() {
        return healing;
    }

    /** Returns a mesh in which each surface with a face's number has that face's true shape, unless it is left out. */
    public Mesh attachTo(Mesh mesh, Set<Integer> leftOut) {
        List<Surface> surfaces = mesh.surfaces().stream()
                .map(surface -> surface.face().isPresent()
                                && !leftOut.contains(surface.face().getAsInt())
                        ? shape(model.faces().get(surface.face().getAsInt() - 1))
                                .attachTo(surface)
                        : surface)
                .toList();
        return Mesh.of(mesh.order(), mesh.coordinates(), mesh.elements(), mesh.surfaceIndices(), surfaces);
    }

    private TrueShape shape(CadFace face) {
        return new TrueShape(
                List.of(face.surface()::project),
                healing.outlines().getOrDefault(face, List.of()).stream()
                        .map(Coedge::edge)
                        .filter(edge -> !edge.isPole())
                        .distinct()
                        .<UnaryOperator<Vector3>>map(edge -> point -> edge.at(edge.nearest(point)))
                        .toList());
    }
}
