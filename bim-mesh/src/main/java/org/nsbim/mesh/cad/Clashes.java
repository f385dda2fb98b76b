package org.nsbim.mesh.cad;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.geometry.Edges;
import org.nsbim.mesh.geometry.Element;
import org.nsbim.mesh.geometry.Pieces;
import org.nsbim.mesh.repair.Inspection;
import org.nsbim.mesh.repair.Intersections;
import org.nsbim.mesh.repair.Repair;

/**
 * What the checks of a solve would blame in a mesh.
 *
 * @param blamed the elements that fold over, and of each two that cut each other those that are most bent
 * @param haveCoincidentFaces whether two faces lie on each other, which no other elements would part
 */
record Clashes(List<Integer> blamed, boolean haveCoincidentFaces) {

    /** Returns what is wrong with a mesh. A part that is open itself may yet be called a sheet, so that is no fault. */
    static List<String> problems(Mesh mesh) {
        return Inspection.of(excused(mesh)).repair().findings().problems();
    }

    private static Mesh excused(Mesh mesh) {
        Edges edges = Edges.of(mesh);
        return IntStream.range(0, edges.sides()).allMatch(side -> edges.all(side).length > 1)
                ? mesh
                : Surfaces.assign(
                        mesh, mesh.surfaces().stream().map(Surface::asSheet).toList(), mesh.surfaceIndices());
    }

    static Clashes in(Mesh mesh, IntFunction<CadFace> faceOf) {
        Pieces pieces = Pieces.of(excused(mesh));
        Repair repair = Repair.of(pieces.mesh());
        Mesh small = repair.mesh();
        if (small.elementCount() == 0 || small.elementCount() != pieces.mesh().elementCount()) {
            return new Clashes(List.of(), false);
        }
        List<List<Integer>> pairs = Intersections.pairs(repair);
        if (pairs.stream()
                .anyMatch(pair -> coincide(
                        Element.of(small, pair.get(0)),
                        faceOf.apply(pieces.element(pair.get(0))),
                        faceOf.apply(pieces.element(pair.get(1)))))) {
            return new Clashes(List.of(), true);
        }
        IntToDoubleFunction bulge = piece -> Element.of(small, piece).bulge();
        IntStream folded = IntStream.range(0, small.elementCount())
                .filter(piece -> !(Element.of(small, piece).leastJacobian() > 1e-9));
        IntStream cutting = pairs.stream().flatMapToInt(pair -> {
            double most = Math.max(bulge.applyAsDouble(pair.get(0)), bulge.applyAsDouble(pair.get(1)));
            return pair.stream().mapToInt(piece -> piece).filter(piece -> bulge.applyAsDouble(piece) >= most / 2);
        });
        return new Clashes(
                IntStream.concat(folded, cutting).map(pieces::element).boxed().toList(), false);
    }

    private static boolean coincide(Element piece, CadFace own, CadFace other) {
        Vector3 point = own.surface().project(piece.center());
        Vector3 uv = other.surface().locate(point);
        return !own.equals(other)
                && other.surface().at(uv).minus(point).norm() < 1e-7 * piece.size()
                && other.contains(uv);
    }
}
