package org.nsbim.mesh.cad;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.Coedge;

/**
 * The cells of a CAD part, and the mesh that is made of them.
 *
 * @param cells whole triangles and quadrilaterals, face by face
 * @param mesh has a surface for each face, with the face's number and its true shape
 * @param healings a line for each change to the file's shape
 * @param problem why a solve would refuse the mesh, if smaller cells did not help. The part may well cut itself
 * @param isPartsFault whether it is certain that every mesh of the part has a problem
 */
public record CadMesh(
        List<CadCell> cells, Mesh mesh, List<String> healings, Optional<String> problem, boolean isPartsFault) {
    /** Cells that cut others are divided this many times at most. Each time brings a cubic 16 times nearer the surface. */
    private static final int MOST_DIVISIONS = 4;

    /** A size may ask for no more cells than this. */
    private static final int MOST_CELLS = 250_000;

    /** The mesher has given up on a face. Another may yet succeed. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        Failure(CadFace face) {
            super(face + " cannot be covered with sound cells");
        }
    }

    /**
     * Meshes a part.
     *
     * @param surfaces the surface that each face is in; a face that has none is left out
     * @param size the longest side of a cell, which may be infinite
     * @param steps no curve is longer than the part's diagonal over this
     * @throws Failure if a face cannot be meshed. The message gives its number and its place
     * @throws InputException if the size is far too small, or no face has an area
     */
    public static CadMesh of(CadShapes shapes, Map<CadFace, Surface> surfaces, int order, double size, int steps)
            throws Failure {
        Map<CadFace, List<Coedge>> outlines =
                new LinkedHashMap<>(shapes.healing().outlines());
        outlines.keySet().retainAll(surfaces.keySet());
        if (outlines.isEmpty()) {
            throw new InputException("it has no face with an area.");
        }
        checkSize(outlines, size);
        CadMesher mesher =
                CadMesher.settled(outlines, Fineness.of(shapes.model().size() / steps, order, size));
        Set<Integer> inexact = mesher.inexact().stream().map(CadFace::number).collect(Collectors.toSet());
        List<String> healings = Stream.concat(
                        shapes.healing().notes().stream(),
                        mesher.inexact().stream()
                                .map(face -> "spanned " + face
                                        + " between points on it, since its surface is too irregular to follow"))
                .toList();
        List<CadMesh> tries = new ArrayList<>();
        do {
            CellElements elements = new CellElements(mesher.cells());
            Mesh mesh = elements.mesh(
                    order, face -> Objects.requireNonNull(surfaces.get(face)).withFace(face.number()));
            CadMesh latest =
                    new CadMesh(mesher.cells(), shapes.attachTo(mesh, inexact), healings, problem(mesh), false);
            tries.add(latest);
            if (latest.problem.isEmpty()) {
                return latest;
            }
            Clashes clashes = Clashes.in(mesh, element -> elements.cell(element).face());
            if (clashes.haveCoincidentFaces()) {
                CadMesh first = tries.get(0);
                return new CadMesh(first.cells, first.mesh, healings, first.problem, true);
            }
            if (tries.size() > MOST_DIVISIONS
                    || !mesher.divide(clashes.blamed().stream()
                            .map(elements::cell)
                            .distinct()
                            .toList())) {
                break;
            }
        } while (mesher.settle().isEmpty());
        return tries.get(0);
    }

    private static void checkSize(Map<CadFace, List<Coedge>> outlines, double size) {
        double cells = outlines.entrySet().stream()
                .mapToDouble(face -> face.getKey().area() / size / size
                        + face.getValue().stream()
                                .mapToDouble(coedge -> coedge.edge().length() / size / 2)
                                .sum())
                .sum();
        if (cells > MOST_CELLS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "size asks for about %.2g cells, and the most is %d. Give a larger size.",
                    cells,
                    MOST_CELLS));
        }
    }

    /** Returns why a solve would refuse a mesh of a part, even with its openings declared as sheets. */
    public static Optional<String> problem(Mesh mesh) {
        return Clashes.problems(mesh).stream().findFirst();
    }
}
