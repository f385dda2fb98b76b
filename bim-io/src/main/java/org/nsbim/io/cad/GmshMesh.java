package org.nsbim.io.cad;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Mesh;
import org.nsbim.api.Surface;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.MeshCheck;
import org.nsbim.mesh.cad.brep.CadFace;
import org.nsbim.mesh.cad.brep.CadModel;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.element.Surfaces;
import org.nsbim.mesh.element.Triangle;
import org.nsbim.mesh.smooth.EvenNodes;

/** Gmsh's own mesh of a part: for a script that sets one, and where our mesher gives up. */
final class GmshMesh {
    /** From this order on, elements are as large as the curvature and the edges allow. */
    private static final int HIGH = 5;

    /** The elements around a full circle, below that order and from it on. */
    private static final int[] PER_CIRCLE = {12, 10};

    /** A mesh that cuts itself is made again with elements of half the size, so that there are this many tries. */
    private static final int TRIES = 3;

    private static final String BY_FACE = """
        SetFactory("OpenCASCADE");
        Merge "whole.brep";
        tags() = Surface{:};
        For i In {0 : #tags() - 1}
          Physical Surface(Sprintf("face %g", i)) = {tags(i)};
        EndFor
        """;

    private GmshMesh() {}

    /** Meshes a script. */
    static Mesh of(GmshFolder folder, Path script, int order, double size) throws IOException {
        for (int attempt = 0; ; attempt++) {
            folder.run("mesh", arguments(script, order, size, attempt, folder.file("mesh.msh")), "mesh.msh");
            Mesh mesh = folder.mesh("mesh.msh");
            Mesh even = order > 2 ? EvenNodes.of(mesh) : mesh;
            MeshCheck check = MeshCheck.of(even);
            if (attempt + 1 == TRIES || check.problems().isEmpty() || !check.closed()) {
                return even;
            }
        }
    }

    private static List<String> arguments(Path script, int order, double size, int attempt, Path output) {
        List<String> line = new ArrayList<>(List.of(script.toString(), "-2", "-bin", "-o", output.toString()));
        line.addAll(List.of("-order", String.valueOf(order), "-clscale", String.valueOf(Math.scalb(1.0, -attempt))));
        line.addAll(
                List.of("-setnumber", "Mesh.MeshSizeFromCurvature", String.valueOf(PER_CIRCLE[order < HIGH ? 0 : 1])));
        if (order >= HIGH && attempt == 0) {
            line.addAll(List.of("-setnumber", "Mesh.MeshSizeFromPoints", "0"));
        }
        if (Double.isFinite(size)) {
            line.addAll(List.of("-clmax", String.valueOf(size)));
        }
        return line;
    }

    /** Meshes a model, and gives each surface the number and the names of the face that it lies on. */
    static Mesh of(GmshFolder folder, NamedFaces named, int order, double size) throws IOException {
        Files.writeString(folder.file("whole.brep"), named.model().text(), StandardCharsets.ISO_8859_1);
        Mesh mesh = of(folder, Files.writeString(folder.file("whole.geo"), BY_FACE), order, size);
        int[] surfaceOf = mesh.surfaceIndices();
        Map<Integer, List<Vector3>> centres = new TreeMap<>();
        for (int element = 0; element < surfaceOf.length; element++) {
            List<Vector3> own = centres.computeIfAbsent(surfaceOf[element], any -> new ArrayList<>());
            if (own.size() < 3) {
                own.add(Triangle.of(mesh, element, 1).centre());
            }
        }
        List<CadFace> faces = named.model().faces();
        if (centres.size() > faces.size()) {
            throw new InputException(folder.part() + ": Gmsh divides it into more faces than it has.");
        }
        Map<CadFace, Bounds> boxes = new HashMap<>();
        faces.forEach(face -> boxes.put(face, CadModel.bounds(List.of(face))));
        int[] matches = Matching.of(
                List.copyOf(centres.values()),
                faces,
                (points, face) -> distance(points, face, Objects.requireNonNull(boxes.get(face))));
        List<Surface> surfaces = new ArrayList<>();
        int[] renumbered = new int[mesh.surfaces().size()];
        int at = 0;
        for (int index : centres.keySet()) {
            CadFace face = faces.get(matches[at++]);
            Surface surface = named.surfaces().get(face);
            renumbered[index] = surface == null ? Surfaces.DROPPED : surfaces.size();
            if (surface != null) {
                surfaces.add(surface.withFace(face.number()));
            }
        }
        return Surfaces.assign(
                mesh,
                surfaces,
                IntStream.of(surfaceOf).map(index -> renumbered[index]).toArray());
    }

    /** A face whose box is far away needs no search. */
    private static double distance(List<Vector3> points, CadFace face, Bounds box) {
        double fromBox = points.get(0).minus(box.min()).norm();
        return fromBox > 2 * box.size()
                ? fromBox * points.size()
                : points.stream().mapToDouble(face::distanceTo).sum();
    }
}
