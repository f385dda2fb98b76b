package org.nsbim.mesh.cad.brep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nsbim.api.InputException;
import org.nsbim.api.Vector3;
import org.nsbim.mesh.element.Bounds;
import org.nsbim.mesh.geometry.DisjointSets;

/** The faces and solids of a part. The faces are numbered solid by solid, each in the file's order, and loose ones last. */
public final class CadModel {
    private final String text;
    private final List<CadFace> faces = new ArrayList<>();
    private final int solidCount;
    private final double size;

    private CadModel(String text) {
        this.text = text;
        Instances found = new Instances(text);
        if (found.faces.isEmpty()) {
            throw new InputException("it has no faces.");
        }
        solidCount = found.solids.size();
        Map<Integer, List<Integer>> solidsOf = new LinkedHashMap<>();
        for (int solid = 0; solid < solidCount; solid++) {
            for (int index : found.solids.get(solid)) {
                solidsOf.computeIfAbsent(index, any -> new ArrayList<>()).add(solid + 1);
            }
        }
        IntStream.range(0, found.faces.size()).forEach(index -> solidsOf.putIfAbsent(index, List.of()));
        solidsOf.forEach((index, solids) -> {
            Instances.Found face = found.faces.get(index);
            faces.add(new CadFace(faces.size() + 1, solids, face.surface(), face.outline(), face.isReversed()));
        });
        size = bounds(faces).size();
    }

    /**
     * Reads the text of a BREP file.
     *
     * @throws InputException if it is malformed. The message names the line or the face, but not the file
     */
    public static CadModel read(String text) {
        return new CadModel(text);
    }

    /** Returns about the box around some faces. */
    public static Bounds bounds(List<CadFace> faces) {
        List<Vector3> points = new ArrayList<>();
        for (CadFace face : faces) {
            face.outline().forEach(coedge -> points.addAll(coedge.edge().samples()));
            Bounds box = face.surface().box();
            Vector3 extent = box.max().minus(box.min());
            for (int i = 1; i < 8 && !face.surface().isPlane(); i++) {
                for (int j = 1; j < 8; j++) {
                    Vector3 uv = box.min().plus(new Vector3(extent.x() * i / 8, extent.y() * j / 8, 0));
                    if (face.contains(uv)) {
                        points.add(face.surface().at(uv));
                    }
                }
            }
        }
        return Bounds.around(points);
    }

    /**
     * Returns the same part with its solids in another order.
     *
     * @param order the present number of each solid in its new turn
     * @throws InputException unless the text ends in a compound that starts with the solids, as Gmsh writes it
     */
    public CadModel reordered(List<Integer> order) {
        if (order.equals(order.stream().sorted().toList())) {
            return this;
        }
        int end = text.lastIndexOf('*');
        int start = text.lastIndexOf("\nCo", end);
        // After the kind and the flags, each part takes two words.
        String[] words = text.substring(start + 1, end).strip().split("\\s+");
        if (start < 0 || words.length < 2 + 2 * solidCount) {
            throw new InputException("its solids are not listed side by side.");
        }
        String[] moved = words.clone();
        for (int solid = 0; solid < solidCount; solid++) {
            System.arraycopy(words, 2 * order.get(solid), moved, 2 + 2 * solid, 2);
        }
        return new CadModel(text.substring(0, start + 1) + String.join(" ", moved) + " " + text.substring(end));
    }

    /** Returns the text that it was read from. */
    public String text() {
        return text;
    }

    /** Returns the faces, in the order of their numbers. */
    public List<CadFace> faces() {
        return Collections.unmodifiableList(faces);
    }

    /** Returns the faces that bound a solid, whose number counts from 1. */
    public List<CadFace> facesOf(int solid) {
        return faces.stream().filter(face -> face.solids().contains(solid)).toList();
    }

    /** Returns some faces in groups that are joined by edges. */
    public static List<List<CadFace>> shells(List<CadFace> faces) {
        DisjointSets joined = new DisjointSets(faces.size());
        Map<CadEdge, Integer> firstOn = new HashMap<>();
        IntStream.range(0, faces.size())
                .forEach(face -> faces.get(face)
                        .outline()
                        .forEach(coedge -> joined.join(face, firstOn.computeIfAbsent(coedge.edge(), any -> face))));
        Map<Integer, List<CadFace>> shells = new TreeMap<>();
        for (int face = 0; face < faces.size(); face++) {
            shells.computeIfAbsent(joined.find(face), any -> new ArrayList<>()).add(faces.get(face));
        }
        return List.copyOf(shells.values());
    }

    /** Returns the faces of a solid without those of its cavities. */
    public List<CadFace> outerShell(int solid) {
        List<List<CadFace>> shells = shells(facesOf(solid));
        return shells.size() == 1
                ? shells.get(0)
                : Collections.max(
                        shells,
                        Comparator.comparingDouble(shell -> bounds(shell).size()));
    }

    /** Returns the number of solids. */
    public int solidCount() {
        return solidCount;
    }

    /** Returns about the diagonal of the box around it. */
    public double size() {
        return size;
    }
}
