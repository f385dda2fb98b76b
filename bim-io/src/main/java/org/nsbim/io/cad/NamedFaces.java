package org.nsbim.io.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nsbim.api.Surface;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;

/**
 * The exact faces of a part, and what the file calls them.
 *
 * @param surfaces the surface of each face that is to be meshed
 * @param healings a line for each change that the conversion made
 */
record NamedFaces(CadModel model, Map<CadFace, Surface> surfaces, List<String> healings) {

    NamedFaces(CadModel model, Map<CadFace, Surface> surfaces) {
        this(model, surfaces, List.of());
    }

    NamedFaces with(List<String> others) {
        return new NamedFaces(model, surfaces, others);
    }
    /** Returns the name of a solid by its number. */
    static String volume(int solid) {
        return "solid_" + solid;
    }

    /** Puts all faces under one name. Several solids are volumes, each within its outer shell. */
    static NamedFaces of(CadModel model, String name) {
        Map<CadFace, List<String>> volumes = new HashMap<>();
        for (int solid = 1; solid <= model.solidCount() && model.solidCount() > 1; solid++) {
            for (CadFace face : model.outerShell(solid)) {
                volumes.computeIfAbsent(face, any -> new ArrayList<>()).add(volume(solid));
            }
        }
        Map<CadFace, Surface> surfaces = new LinkedHashMap<>();
        model.faces()
                .forEach(face ->
                        surfaces.put(face, Surface.smooth(name).withVolumes(volumes.getOrDefault(face, List.of()))));
        return new NamedFaces(model, surfaces);
    }
}
