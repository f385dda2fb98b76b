package org.nsbim.io.mesh.formats;

import java.util.List;
import java.util.stream.Stream;

/**
 * A kind of element, with the order of its nodes in one format. A node beyond the corners is written as the corners that
 * it lies between: "01" is the middle of an edge, and "0123" the centre of a face.
 */
final class CellType {
    static final CellType TRIANGLE = new CellType(3, "012", "");
    static final CellType QUAD = new CellType(4, "0123", "");
    /** Any number of corners. */
    static final CellType POLYGON = new CellType(0, "", "");

    // Faces are wound outwards, and come in the order in which Abaqus numbers them.
    static final CellType TET = new CellType(4, "021 013 123 203", "");
    static final CellType PYRAMID = new CellType(5, "0321 014 124 234 304", "");
    static final CellType WEDGE = new CellType(6, "021 345 0143 1254 2035", "");
    static final CellType HEX = new CellType(8, "0321 4567 0154 1265 2376 3047", "");

    static final CellType TRIANGLE_6 = TRIANGLE.with("01 12 20");
    static final CellType QUAD_8 = QUAD.with("01 12 23 30");
    static final CellType QUAD_9 = QUAD_8.with("0123");

    // The order that VTK and Abaqus share.
    static final CellType TET_10 = TET.with("01 12 20 03 13 23");
    static final CellType PYRAMID_13 = PYRAMID.with("01 12 23 30 04 14 24 34");
    static final CellType WEDGE_15 = WEDGE.with("01 12 20 34 45 53 03 14 25");
    static final CellType HEX_20 = HEX.with("01 12 23 30 45 56 67 74 04 15 26 37");

    /** Stands for a node that an element does not have. */
    static final int NONE = -1;

    private final int corners;
    private final String faceText;
    private final String extraText;
    private final List<Integer> extras;
    /** For each face: its corners, the middles of its edges, and its centre. */
    private final int[][] faces;

    private CellType(int corners, String faceText, String extraText) {
        this.corners = corners;
        this.faceText = faceText;
        this.extraText = extraText;
        this.extras = words(extraText).map(CellType::mask).toList();
        this.faces = words(faceText).map(this::nodesOf).toArray(int[][]::new);
    }

    /** Returns this type with more nodes after its own. */
    CellType with(String nodes) {
        return new CellType(corners, faceText, extraText + " " + nodes);
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ")).filter(word -> !word.isEmpty());
    }

    private static int mask(String corners) {
        return corners.chars().map(c -> 1 << (c - '0')).sum();
    }

    private int[] nodesOf(String face) {
        int size = face.length();
        int[] nodes = new int[2 * size + 1];
        for (int i = 0; i < size; i++) {
            nodes[i] = face.charAt(i) - '0';
            nodes[size + i] = between((face + face).substring(i, i + 2));
        }
        nodes[2 * size] = between(face);
        return nodes;
    }

    private int between(String ends) {
        int index = extras.indexOf(mask(ends));
        return index < 0 ? NONE : corners + index;
    }

    int corners() {
        return corners;
    }

    int nodes() {
        return corners + extras.size();
    }

    boolean isPolygon() {
        return faces.length == 0;
    }

    boolean isSolid() {
        return faces.length > 1;
    }

    boolean isQuadratic() {
        return !extras.isEmpty();
    }

    int faceCount() {
        return faces.length;
    }

    /** Returns the places in the element of a face's corners, edge middles and centre, or {@link #NONE}. */
    int[] face(int face) {
        return faces[face];
    }
}
